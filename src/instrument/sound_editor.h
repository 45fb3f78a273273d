#pragma once

#include "src/formats/description/variant.h"
#include "src/instrument/instrument.h"

namespace halfmoon {

/// Changes the effects and outputs of the playing console. Each change is saved in a Variant, which is then loaded as
/// any description is, so what sounds is always what the file says. A file that someone wrote is extended, never
/// rewritten. A change that is refused throws InputError, and leaves both sound and file as they were.
class SoundEditor {
public:
    enum class Operation { none, add, remove, move, response, output, knobs, rename, discard };
    /// Makes a built-in name or a path the playing console, at once or soon after. Throws InputError.
    using Load = std::function<void(const std::string&)>;

    /// New variants go into `folder`. `instrument` and `policy` must outlive it.
    SoundEditor(Instrument& instrument, const KioskPolicy& policy, const std::string& folder, Load load);

    /// Only an effect that takes a sound file needs `response`.
    void addEffect(const std::string& bus, int place, const std::string& type, const std::string& response = {});
    void removeEffect(const std::string& bus, int place);
    void moveEffect(const std::string& bus, int from, int to);
    /// The file is copied into responseFolder(), so that the console still opens when a memory stick has gone.
    void setResponse(const std::string& effect, const std::string& response);
    std::string responseFolder() const { return folder_ + "/responses"; }

    /// Returns its name.
    std::string addOutput(OutputWiring wiring);
    void rewireOutput(const std::string& name, OutputWiring wiring);
    void removeOutput(const std::string& name);

    /// The controls of sources and effects that have no handle on the panel, and stand away from their starting values.
    ControlTexts movedKnobs() const;
    /// Makes those the starting values.
    void saveKnobs();
    void rename(const std::string& name);
    /// Whether the playing console is a variant that changes go into, and that can be discarded.
    bool isOnOwnVariant() const;
    /// Goes back to the original, and deletes the variant.
    void discard();

    /// What undo() would take back. Nothing while another console plays than the one that the change made.
    Operation lastOperation() const;
    void undo();

    /// Puts back the controls that a change of description would have moved. Call it once the new console plays.
    void restoreControls();

private:
    /// A console that plays, and what the variant's file holds meanwhile, if it exists.
    struct State {
        std::string console;
        std::optional<std::string> text;
    };
    struct Step {
        Operation operation;
        std::string path;
        State before;
        State after;
        /// Of all controls, as they stood before.
        ControlTexts values;
    };

    const Description& playing() const { return *instrument_.console()->description; }
    std::optional<Variant> ownVariant() const;
    Variant variantToChange() const;
    void commit(Operation operation, const Variant& variant);
    void take(Step step);
    void pass(const std::string& path, const State& from, const State& to, const ControlTexts& returningValues);
    std::string keptCopyOf(const std::string& response, const EffectType& type) const;
    ControlTexts presentValues() const;
    static void requireSound(const OutputWiring& wiring);

    Instrument& instrument_;
    const KioskPolicy& policy_;
    std::string folder_;
    Load load_;
    std::vector<Step> steps_;

    struct Arrival {
        std::string console;
        std::shared_ptr<const Description> left;
        ControlTexts valuesLeft;
        ControlTexts returningValues;
    };
    std::optional<Arrival> arrival_;
};

} // namespace halfmoon
