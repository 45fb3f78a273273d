#pragma once

#include "src/formats/description/description.h"
#include "src/formats/registrations_file.h"

namespace halfmoon {

/// What an output plays, and where.
struct OutputWiring {
    struct Input {
        /// A source, a port or a bus.
        std::string from;
        double gainDb = 0;

        bool operator==(const Input&) const = default;
    };

    std::string label;
    /// Each signal once, however many switches lead it in.
    std::vector<Input> inputs;
    /// From 0.
    std::vector<int> channels;

    static OutputWiring of(const BusSpec& output);
    bool operator==(const OutputWiring&) const = default;
};

/// The signals that can feed `output` without making a loop. A source with one port stands for that port too.
Words possibleInputs(const ConsoleSpec& console, const std::string& output);

/// The setting by which an effect takes a sound file, or null.
const SettingSpec* soundFileSetting(const EffectType& type);

/// A description that holds only how its effects and outputs differ from those of the one it extends. It is changed in
/// memory, and writes nothing. All of it throws InputError.
class Variant {
public:
    /// One that changes nothing yet, and is to be saved as `path`.
    Variant(std::string path, const Description& original, const std::string& name, const std::string& summary);
    /// Nothing unless `text` is just what text() would make of it, so that rewriting it cannot lose a comment.
    static std::optional<Variant> ifUntouched(const std::string& path, const std::string& text);

    /// Whether it has the same buses and chains.
    bool isRoutedAs(const ConsoleSpec& console) const;

    /// `console` is what it describes so far. Returns the effect's name.
    std::string addEffect(const std::string& bus, int place, const EffectType& type, const Description& console);
    void removeEffect(const std::string& bus, int place);
    void moveEffect(const std::string& bus, int from, int to);
    /// An impulse response, which is to sound as loud as what goes into it.
    void setSoundFile(const std::string& effect, const EffectType& type, const std::string& file);

    /// Returns its name.
    std::string addOutput(const OutputWiring& wiring);
    /// An input that stays keeps the switch that opens it.
    void rewireOutput(const std::string& name, const OutputWiring& wiring);
    void removeOutput(const std::string& name);

    void setName(const std::string& name) { own_.set("name", Node::ofText(name)); }
    void setDefaults(const ControlTexts& values);

    /// Drops what the changes have left unused, and reads the result as loadDescription() would from the saved file.
    Description finish();
    std::string text() const;
    const std::string& path() const { return path_; }
    /// The built-in name or the path of what it extends.
    const std::string& original() const { return original_; }

private:
    Variant(std::string path, Node own);

    /// The table `name` under `section`, with this file laid over the original. Nothing if there is none.
    std::optional<Node> merged(const std::string& section, const std::string& name) const;
    Words namesIn(const std::string& section) const;
    std::string sectionOf(const std::string& bus) const;
    Words chainOf(const std::string& bus) const;
    Words effectsInUse() const;
    std::string nameForEffect(const EffectType& type, const ControlTable& controls) const;
    /// Leaves the key out where the original, or else `usual`, has that value already.
    void set(const std::string& section, const std::string& name, const std::string& key, Node value,
             const Node& usual = {});
    void setChain(const std::string& bus, const Words& chain);
    std::string relativePath(const std::string& file) const;
    Description describe() const;

    std::string path_;
    std::string original_;
    Node own_;
    /// The original with all that it extends.
    Node below_;
};

} // namespace halfmoon
