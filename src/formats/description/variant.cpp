#include "src/formats/description/variant.h"

#include "engine/mixer/effect_slot.h"
#include "src/formats/description/readers.h"
#include "src/formats/text/file_copies.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

#include <cmath>
#include <filesystem>
#include <utility>

namespace halfmoon {
namespace {

constexpr const char* kVariantHeading =
    "# Written by Halfmoon's Sound page. If you add comments, the page extends this file and leaves it alone.\n";
constexpr double kLoudestInputDb = 40;
constexpr double kFaintestInputDb = -120;

bool includes(const Words& words, const std::string& word) {
    return std::ranges::count(words, word) > 0;
}

Node listOfTexts(const Words& texts) {
    return Node::ofList(transformed<std::vector<Node>>(texts, Node::ofText));
}

Node listOfChannels(const std::vector<int>& channels) {
    return Node::ofList(transformed<std::vector<Node>>(channels, [](int index) { return Node::ofNumber(index + 1); }));
}

bool isWrittenAlike(const Node& one, const Node& other) {
    const auto written = [](const Node& value) {
        Node table;
        table.set("value", value);
        return tomlText(table);
    };
    return written(one) == written(other);
}

double toTenths(double db) {
    return std::round(db * 10) / 10;
}

/// The entries of an output's `inputs` that take from one signal.
std::vector<Node> inputsFrom(const Node& output, const std::string& signal) {
    std::vector<Node> inputs;
    std::ranges::copy_if(output.itemsOf("inputs"), std::back_inserter(inputs), [&](const Node& input) {
        return findWord({signal}, (input.isTable() ? input.at("from") : input).text()).has_value();
    });
    return inputs;
}

double gainDbOf(const Node& input) {
    return input.isTable() ? input.numberOr("gain_db", kFaintestInputDb, kLoudestInputDb, 0) : 0;
}

Node raisedBy(double db, Node input) {
    if (db == 0) {
        return input;
    }
    const double gainDb = toTenths(gainDbOf(input) + db);
    if (!input.isTable()) {
        Node from = std::exchange(input, {});
        input.set("from", std::move(from));
    }
    input.set("gain_db", Node::ofNumber(gainDb));
    if (gainDb == 0) {
        input.remove("gain_db");
    }
    return input.entries().size() == 1 ? input.at("from") : input;
}

void requirePlace(int place, std::size_t count, const std::string& bus) {
    if (place < 0 || place >= static_cast<int>(count)) {
        throw InputError(fmt::format("the chain of '{}' has no place {}", bus, place + 1));
    }
}

/// A second effect of one type answers to the handles that the first has on the panel, as two Leslies do to one
/// half-moon. It keeps its own switch.
Node linksToPanel(const EffectType& type, const Description& console) {
    Node links;
    for (const BusSpec& bus : console.spec.buses) {
        for (const EffectSpec& other : bus.chain) {
            for (std::size_t place = 0; other.type == &type && place < type.controls.size(); ++place) {
                const ControlSpec& own = type.controls[place];
                if (!own.consoleWide && links.find(own.id) == nullptr &&
                    console.panel.hasHandleFor(other.controls[place])) {
                    links.set(own.id, Node::ofText(console.spec.controls[other.controls[place]].id));
                }
            }
        }
    }
    return links;
}

void dropEmptyTables(Node& table) {
    for (Node& entry : table.children()) {
        if (entry.isTable()) {
            dropEmptyTables(entry);
        }
    }
    std::erase_if(table.children(), [](const Node& entry) { return entry.isTable() && entry.entries().empty(); });
}

} // namespace

OutputWiring OutputWiring::of(const BusSpec& output) {
    OutputWiring wiring{output.label, {}, output.channels};
    for (const SendSpec& send : output.inputs) {
        if (std::ranges::count(wiring.inputs, send.from, &Input::from) == 0) {
            wiring.inputs.push_back({send.from, toTenths(20 * std::log10(send.gain))});
        }
    }
    return wiring;
}

Words possibleInputs(const ConsoleSpec& console, const std::string& output) {
    Words fedByIt{output};
    Words inputs;
    // Each bus stands after those that feed it.
    for (const BusSpec& bus : console.buses) {
        const bool loops = bus.name == output || std::ranges::any_of(bus.inputs, [&](const SendSpec& send) {
                               return includes(fedByIt, send.from);
                           });
        (loops ? fedByIt : inputs).push_back(bus.name);
    }
    for (const SourceSpec& source : console.sources) {
        inputs.push_back(source.name);
        const std::vector<PortSpec> ports = source.plan->ports();
        for (const PortSpec& port : ports.size() > 1 ? ports : std::vector<PortSpec>()) {
            inputs.push_back(source.name + "." + port.name);
        }
    }
    return inputs;
}

const SettingSpec* soundFileSetting(const EffectType& type) {
    const auto found = std::ranges::find(type.settings, SettingKind::soundFile, &SettingSpec::kind);
    return found == type.settings.end() ? nullptr : &*found;
}

Variant::Variant(std::string path, const Description& original, const std::string& name, const std::string& summary)
    : path_(std::move(path)), original_(original.id), below_(readLayers(original.files.front()).merged) {
    own_.set("format", Node::ofNumber(kDescriptionFormat));
    own_.set("extends", Node::ofText(isBuiltIn(original.files.front()) ? original.id : relativePath(original.id)));
    own_.set("variant", Node::ofFlag(true));
    setName(name);
    own_.set("summary", Node::ofText(summary));
}

Variant::Variant(std::string path, Node own) : path_(std::move(path)), own_(std::move(own)) {
    const std::string& extended = own_.at("extends").text();
    const std::string file = builtInConsoles().locate(extended, path_);
    original_ = isBuiltIn(file) ? extended : canonicalPath(file);
    below_ = readLayers(file).merged;
}

std::optional<Variant> Variant::ifUntouched(const std::string& path, const std::string& text) {
    if (!text.starts_with(kVariantHeading)) {
        return std::nullopt;
    }
    Node own = parseToml(text, path);
    // Anything but a whole output that is taken away would hide a part of what this is compared with.
    const bool removesOnlyOutputs = std::ranges::all_of(own.itemsOf("remove"), [](const Node& removed) {
        const Words parts = split(removed.text(), '.');
        return parts.size() == 2 && parts.front() == "outputs";
    });
    if (!own.flagOr("variant", false) || !removesOnlyOutputs || kVariantHeading + tomlText(own) != text) {
        return std::nullopt;
    }
    return Variant(path, std::move(own));
}

std::optional<Node> Variant::merged(const std::string& section, const std::string& name) const {
    const Node* below = below_.section(section).find(name);
    const Node* own = own_.section(section).find(name);
    if (includes(wordsOf(own_.itemsOf("remove"), &Node::text), section + "." + name)) {
        below = nullptr;
    }
    if (below == nullptr && own == nullptr) {
        return std::nullopt;
    }
    Node table = below != nullptr ? *below : Node();
    for (const Node& entry : own_.section(section).entriesOf(name)) {
        table.set(entry.key, entry);
    }
    return table;
}

Words Variant::namesIn(const std::string& section) const {
    Words names;
    for (const Node* file : {&below_, &own_}) {
        for (const Node& entry : file->entriesOf(section)) {
            if (!includes(names, entry.key) && merged(section, entry.key)) {
                names.push_back(entry.key);
            }
        }
    }
    return names;
}

std::string Variant::sectionOf(const std::string& bus) const {
    for (const char* section : {"buses", "outputs"}) {
        if (merged(section, bus)) {
            return section;
        }
    }
    throw InputError(fmt::format("there is no bus or output '{}'", bus));
}

Words Variant::chainOf(const std::string& bus) const {
    const Node table = merged(sectionOf(bus), bus).value_or(Node());
    return wordsOf(table.itemsOf("chain"), [](const Node& name) { return lowerCase(trimmed(name.text())); });
}

Words Variant::effectsInUse() const {
    Words names;
    for (const char* section : {"buses", "outputs"}) {
        for (const std::string& bus : namesIn(section)) {
            std::ranges::move(chainOf(bus), std::back_inserter(names));
        }
    }
    return names;
}

bool Variant::isRoutedAs(const ConsoleSpec& console) const {
    return namesIn("buses").size() + namesIn("outputs").size() == console.buses.size() &&
           std::ranges::all_of(console.buses, [this](const BusSpec& bus) {
               return merged(bus.isOutput() ? "outputs" : "buses", bus.name) &&
                      chainOf(bus.name) == wordsOf(bus.chain, &EffectSpec::name);
           });
}

void Variant::set(const std::string& section, const std::string& name, const std::string& key, Node value,
                  const Node& usual) {
    const Node* below = below_.section(section).section(name).find(key);
    Node& table = own_.table(section).table(name);
    if (isWrittenAlike(value, below != nullptr ? *below : usual)) {
        table.remove(key);
    } else {
        table.set(key, std::move(value));
    }
}

void Variant::setChain(const std::string& bus, const Words& chain) {
    set(sectionOf(bus), bus, "chain", listOfTexts(chain), Node::ofList());
}

std::string Variant::nameForEffect(const EffectType& type, const ControlTable& controls) const {
    const Words inUse = effectsInUse();
    // One of the original's that was taken out comes back with its settings and its handles.
    for (const Node& declared : below_.entriesOf("effects")) {
        if (!includes(inUse, declared.key) && findWord({type.name}, declared.textOr("type", declared.key))) {
            return declared.key;
        }
    }
    for (int number = 1;; ++number) {
        std::string name = number == 1 ? type.name : fmt::format("{}-{}", type.name, number);
        // A control that another effect was linked to outlives its own effect, and is no obstacle to its return.
        const bool clashes = std::ranges::any_of(slotControls(type), [&](const ControlSpec& control) {
            const auto taken = controls.find(name + "." + control.id);
            return taken && controls[*taken].kind != control.kind;
        });
        if (!clashes && !includes(inUse, name) && !merged("effects", name)) {
            return name;
        }
    }
}

std::string Variant::addEffect(const std::string& bus, int place, const EffectType& type, const Description& console) {
    Words chain = chainOf(bus);
    requirePlace(place, chain.size() + 1, bus);
    std::string name = nameForEffect(type, console.spec.controls);
    if (!merged("effects", name)) {
        set("effects", name, "type", Node::ofText(type.name), Node::ofText(name));
        Node links = linksToPanel(type, console);
        std::erase_if(links.children(), [&](const Node& link) { return link.text() == name + "." + link.key; });
        set("effects", name, "links", std::move(links));
    }
    chain.insert(chain.begin() + place, name);
    setChain(bus, chain);
    return name;
}

void Variant::removeEffect(const std::string& bus, int place) {
    Words chain = chainOf(bus);
    requirePlace(place, chain.size(), bus);
    chain.erase(chain.begin() + place);
    setChain(bus, chain);
}

void Variant::moveEffect(const std::string& bus, int from, int to) {
    Words chain = chainOf(bus);
    requirePlace(from, chain.size(), bus);
    requirePlace(to, chain.size(), bus);
    const std::string moved = chain[from];
    chain.erase(chain.begin() + from);
    chain.insert(chain.begin() + to, moved);
    setChain(bus, chain);
}

std::string Variant::relativePath(const std::string& file) const {
    const std::filesystem::path folder = std::filesystem::path(path_).parent_path();
    const std::filesystem::path relative = std::filesystem::path(file).lexically_relative(folder);
    // What lies in its own folder can be moved to another computer with it.
    return relative.empty() || *relative.begin() == ".." || !relative.has_extension() ? file : relative.string();
}

void Variant::setSoundFile(const std::string& effect, const EffectType& type, const std::string& file) {
    const SettingSpec* setting = soundFileSetting(type);
    if (setting == nullptr) {
        throw InputError(fmt::format("the effect '{}' takes no sound file", effect));
    }
    own_.table("effects").table(effect).set(setting->key, Node::ofText(relativePath(file)));
    set("effects", effect, "normalise", Node::ofFlag(true));
    // What was said of the channels of another file need not be true of this one.
    set("effects", effect, "layout", Node::ofText("auto"), Node::ofText("auto"));
}

std::string Variant::addOutput(const OutputWiring& wiring) {
    const auto isTaken = [this](const std::string& name) {
        return std::ranges::any_of(Words{"sources", "buses", "outputs"}, [&](const std::string& section) {
            return below_.section(section).find(name) != nullptr || merged(section, name);
        });
    };
    std::size_t number = namesIn("outputs").size() + 1;
    while (isTaken(fmt::format("output-{}", number))) {
        ++number;
    }
    std::string name = fmt::format("output-{}", number);
    own_.table("outputs").table(name);
    rewireOutput(name, wiring);
    return name;
}

void Variant::rewireOutput(const std::string& name, const OutputWiring& wiring) {
    const std::optional<Node> output = merged("outputs", name);
    if (!output) {
        throw InputError(fmt::format("there is no output '{}'", name));
    }
    Node inputs = Node::ofList();
    for (const OutputWiring::Input& wanted : wiring.inputs) {
        std::vector<Node> entries = inputsFrom(*output, wanted.from);
        if (entries.empty()) {
            entries = inputsFrom(below_.section("outputs").section(name), wanted.from);
        }
        if (entries.empty()) {
            entries = {Node::ofText(wanted.from)};
        }
        const double changeDb = toTenths(wanted.gainDb - toTenths(gainDbOf(entries.front())));
        std::ranges::transform(entries, std::back_inserter(inputs.children()), std::bind_front(raisedBy, changeDb));
    }
    set("outputs", name, "label", Node::ofText(wiring.label), Node::ofText(name));
    set("outputs", name, "inputs", std::move(inputs));
    set("outputs", name, "channels", listOfChannels(wiring.channels), listOfChannels({0, 1}));
}

void Variant::removeOutput(const std::string& name) {
    if (!merged("outputs", name)) {
        throw InputError(fmt::format("there is no output '{}'", name));
    }
    own_.table("outputs").remove(name);
    if (below_.section("outputs").find(name) != nullptr) {
        Words removed = wordsOf(own_.itemsOf("remove"), &Node::text);
        removed.push_back("outputs." + name);
        own_.set("remove", listOfTexts(removed));
    }
}

void Variant::setDefaults(const ControlTexts& values) {
    Node defaults;
    for (const Node& entry : dottedEntries(own_.section("defaults"))) {
        defaults.set(entry.key, entry);
    }
    for (const auto& [id, text] : values) {
        defaults.set(id, Node::ofText(text));
    }
    own_.set("defaults", std::move(defaults));
}

Description Variant::finish() {
    const Words inUse = effectsInUse();
    std::erase_if(own_.table("effects").children(), [&](const Node& effect) { return !includes(inUse, effect.key); });
    dropEmptyTables(own_);
    if (own_.find("defaults") != nullptr) {
        setDefaults({});
        Node defaults = own_.at("defaults");
        own_.remove("defaults");
        const ControlTable controls = describe().spec.controls;
        std::erase_if(defaults.children(), [&](const Node& entry) { return !hasId(controls, entry.key); });
        own_.set("defaults", std::move(defaults));
        dropEmptyTables(own_);
    }
    return describe();
}

Description Variant::describe() const {
    FileCopies copies{{std::filesystem::path(path_).lexically_normal(), text()}};
    const ReadThroughCopies reading(copies, ReadThroughCopies::Mode::collect);
    return loadDescription(path_);
}

std::string Variant::text() const {
    return kVariantHeading + tomlText(own_);
}

} // namespace halfmoon
