#pragma once

#include "src/live/organ.h"
#include "src/state/registrations_file.h"
#include "src/state/stored_file.h"

#include <set>

namespace halfmoon {

/// The supplied registrations and the user's own, and the preset keys that the user has rewired. It needs no window.
/// Each change is saved at once and can be undone; one that is refused throws InputError, and changes nothing.
class Registrations : public QObject {
    Q_OBJECT

public:
    struct Entry {
        RegistrationKey key;
        /// As shown: the supplied ones are translated.
        QString bank;
        QString name;
        ControlTexts values;
    };
    enum class Scope { panel, panelAndSound };
    enum class Deed { none, recall, store, rename, move, remove, rewire };

    Registrations(Organ& organ, Notices& notices);

    /// Those that have something to say to the playing console, bank by bank, the user's first.
    std::vector<Entry> playable() const;
    /// The last to be recalled or stored on this console.
    const std::optional<RegistrationKey>& current() const { return current_; }
    /// Whether a control has moved away from the current registration. `values` are all the console's controls.
    bool differsFromCurrent(std::span<const float> values) const;

    void recall(const RegistrationKey& key);
    /// Recalls the next (1) or the one before (-1), across banks and round the ends.
    void step(int steps);
    /// Recalls the user's own whose name begins with this number, as "5 Gospel" does; the current bank's goes first.
    void recallNumbered(int number);
    /// Puts every control where the console starts, with the user's wiring, and forgets what could be undone.
    void returnToStart();

    /// Replaces one of the same name in that bank.
    void store(const QString& bank, const QString& name, std::span<const float> values, Scope scope);
    void rename(const RegistrationKey& key, const QString& bank, const QString& name);
    /// Adds `members` as a bank, with a number after `name` if a different bank has that. Returns the bank's name.
    QString addBank(const QString& name, std::vector<Registration> members);
    void renameBank(const QString& from, const QString& to);
    /// Changes places with the next (1) or the one before (-1) in its bank.
    void move(const RegistrationKey& key, int direction);
    void remove(const RegistrationKey& key);

    /// Gives a preset key's set of drawbars these digits, or with none those of the description again.
    void rewire(const std::string& set, const std::optional<std::string>& digits);
    ControlTexts wiring() const;

    Deed lastDeed() const { return undo_.empty() ? Deed::none : undo_.back().first; }
    void undo();

    /// While this is off, as in a kiosk, everything but a recall is refused.
    void setSaving(bool saving);

signals:
    /// The list or the wiring.
    void changed();
    /// current(), or lastDeed().
    void currentChanged();

private:
    /// Takes out `removed`, then puts each of `inserted` in at its place in the user's list.
    struct Edit {
        std::vector<RegistrationKey> removed{};
        std::map<std::size_t, Registration> inserted{};
    };

    static std::string tidyName(const QString& typed);
    std::size_t placeOf(const RegistrationKey& key) const;
    void requireSaving() const;
    void requireFree(const RegistrationKey& key) const;
    void edit(Deed deed, const Edit& change, const std::optional<RegistrationKey>& current);
    void apply(const Edit& change);
    void saveWiring(const std::string& console, const std::string& set, const std::optional<std::string>& digits);
    std::vector<Assignment> wiredValues() const;
    void followConsole();
    void send(const std::vector<Assignment>& assignments);
    void setCurrent(const std::optional<RegistrationKey>& key);
    void remember(Deed deed, std::function<void()> reverse);

    Organ& organ_;
    Notices& notices_;
    StoredFile file_;
    std::vector<Registration> own_;
    std::shared_ptr<const Description> console_;
    std::optional<RegistrationKey> current_;
    std::vector<Assignment> currentValues_;
    /// Every control that a recall has set on this console. Undoing one leaves the others, such as the shoe, alone.
    std::set<int> recalledControls_;
    std::vector<std::pair<Deed, std::function<void()>>> undo_;
    bool saving_ = true;
};

/// What a registration of `console` holds when its controls have `values`. Never the expression pedals, which are
/// under a foot, or the motor's switches.
ControlTexts captureRegistration(const Description& console, std::span<const float> values, Registrations::Scope scope);

/// The ids of the sets of drawbars of a keyboard's preset keys, in order. Empty for the cancel key.
Words presetSetsOf(const ControlTable& controls, int presetControl);

} // namespace halfmoon
