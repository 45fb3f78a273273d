#pragma once

#include "src/instrument/host.h"
#include "src/instrument/notifier.h"
#include "src/instrument/registration_list.h"

#include <set>

namespace halfmoon {

class Instrument;

/// The supplied registrations and the user's own, and the preset keys that the user has rewired.
/// Each change is saved at once and can be undone; one that is refused throws InputError, and changes nothing.
class Registrations {
public:
    using Entry = RegistrationEntry;
    enum class Scope { panel, panelAndSound };
    enum class Operation { none, recall, store, rename, move, remove, rewire };

    /// `host` must outlive it.
    Registrations(Instrument& instrument, const InstrumentHost& host);
    /// The instrument calls this for each console that it builds.
    void followConsole();

    /// Those that have something to say to the playing console, bank by bank, the user's first.
    std::vector<Entry> playable() const;
    /// The last to be recalled or stored on this console.
    const std::optional<RegistrationKey>& current() const { return current_; }
    /// Whether a control or the split has moved away from the current registration. `values` are all the console's
    /// controls.
    bool differsFromCurrent(std::span<const float> values) const;

    void recall(const RegistrationKey& key);
    // These two recall what RegistrationList finds, if anything.
    void step(int steps);
    void recallNumbered(int number);
    /// Puts every control where the console starts, with the user's wiring, and forgets what could be undone.
    void returnToStart();

    /// Replaces one of the same name in that bank. `withSplit` adds the instrument's split and transpositions, or that
    /// it has none.
    void store(const std::string& bank, const std::string& name, std::span<const float> values, Scope scope,
               bool withSplit = false);
    void rename(const RegistrationKey& key, const std::string& bank, const std::string& name);
    /// Adds `members` as a bank, with a number after `name` if a different bank has that. Returns the bank's name.
    std::string addBank(const std::string& name, std::vector<Registration> members);
    void renameBank(const std::string& from, const std::string& to);
    /// Changes places with the next (1) or the one before (-1) in its bank.
    void move(const RegistrationKey& key, int direction);
    void remove(const RegistrationKey& key);

    /// Gives a preset key's set of drawbars these digits, or with none those of the description again.
    void rewire(const std::string& set, const std::optional<std::string>& digits);
    ControlTexts wiring() const;

    Operation lastOperation() const { return undo_.empty() ? Operation::none : undo_.back().first; }
    void undo();

    /// The list or the wiring.
    Notifier changed;
    /// current(), or lastOperation().
    Notifier currentChanged;

private:
    /// Takes out `removed`, then puts each of `inserted` in at its place in the user's list.
    struct Edit {
        std::vector<RegistrationKey> removed{};
        std::map<std::size_t, Registration> inserted{};
    };

    std::size_t placeOf(const RegistrationKey& key) const;
    void requireFree(const RegistrationKey& key) const;
    void edit(Operation operation, const Edit& change, const std::optional<RegistrationKey>& current);
    void apply(const Edit& change);
    void saveWiring(const std::string& console, const std::string& set, const std::optional<std::string>& digits);
    void send(const std::vector<Assignment>& assignments);
    void setCurrent(const std::optional<RegistrationKey>& key);
    void remember(Operation operation, std::function<void()> reverse);

    Instrument& instrument_;
    const InstrumentHost& host_;
    Document& file_;
    std::vector<Registration> own_;
    std::shared_ptr<const Description> console_;
    std::optional<RegistrationKey> current_;
    ControlTexts currentTexts_;
    std::vector<Assignment> currentValues_;
    /// Every control that a recall has set on this console. Undoing one leaves the others, such as the shoe, alone.
    std::set<int> recalledControls_;
    std::vector<std::pair<Operation, std::function<void()>>> undo_;
};

/// What a registration of `console` holds when its controls have `values`. Never the expression pedals, which are
/// under a foot, or the motor's switches.
ControlTexts captureRegistration(const Description& console, std::span<const float> values, Registrations::Scope scope);

} // namespace halfmoon
