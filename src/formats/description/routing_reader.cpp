#include "engine/dsp/units.h"
#include "engine/mixer/effect_slot.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/readers.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostBuses = 128;
constexpr std::size_t kMostInputs = 128;
constexpr std::size_t kMostEffectsInChain = 32;
constexpr int kMostChannels = 64;

Words effectTypeNames() {
    return wordsOf(effectTypes(), &EffectType::name);
}

const EffectType& typeOf(const Node& entry) {
    if (const Node* type = entry.find("type")) {
        return effectTypes()[type->choice(effectTypeNames())];
    }
    const EffectType* type = findEffectType(entry.key);
    if (type == nullptr) {
        entry.fail(fmt::format("the effect '{}' needs a 'type', or the name of one{}", entry.key,
                               suggestion(entry.key, effectTypeNames())));
    }
    return *type;
}

/// `entry` is the effect's table under [effects], or an empty one of its name.
EffectSpec readEffect(const Node& entry, ControlTable& controls) {
    const EffectType& type = typeOf(entry);
    const Words controlIds = wordsOf(slotControls(type), &ControlSpec::id);
    for (const Node& key : entry.entries()) {
        if (std::ranges::count(controlIds, key.key) > 0) {
            key.fail(
                fmt::format("'{0}' is a control; give its value under [defaults], as {1}.{0}", key.key, entry.key));
        }
    }
    std::map<std::string, std::string> links;
    entry.section("links").allowKeys(controlIds);
    for (const Node& link : entry.entriesOf("links")) {
        links[link.key] = link.text();
    }
    Settings settings = readSettings(entry, type.settings, {"type", "links"});
    const std::string& name = checkedName(entry);
    EffectSpec effect = entry.blame([&] { return declareEffect(type, name, controls, links); });
    effect.settings = std::move(settings);
    return effect;
}

class RoutingReader {
public:
    RoutingReader(const Node& file, ConsoleSpec& spec) : file_(file), spec_(spec), signals_(spec.signalNames()) {}

    void read() {
        if (file_.at("outputs").entries().empty()) {
            file_.at("outputs").fail("a console needs at least one output");
        }
        for (const Node& entry : file_.entriesOf("buses")) {
            addBus(entry, false);
        }
        for (const Node& entry : file_.entriesOf("outputs")) {
            addBus(entry, true);
        }
        // Gates come after all chains, since any effect's control can be one.
        for (Bus& bus : buses_) {
            readInputs(bus);
        }
        for (Bus& bus : buses_) {
            placeAfterItsInputs(bus);
        }
        // An effect that no chain uses may still hold a slip that its writer would want to hear of.
        for (const Node& entry : file_.entriesOf("effects")) {
            ControlTable unused;
            readEffect(entry, unused);
        }
    }

private:
    enum class Progress { waiting, begun, placed };
    struct Bus {
        const Node* entry;
        BusSpec spec;
        Progress progress = Progress::waiting;
    };

    void addBus(const Node& entry, bool isOutput) {
        entry.allowKeys(isOutput ? Words{"label", "inputs", "chain", "channels"} : Words{"label", "inputs", "chain"});
        if (std::ranges::count(signals_, checkedName(entry)) > 0) {
            entry.fail(fmt::format("the name '{}' is taken by a source, bus or output", entry.key));
        }
        if (buses_.size() == kMostBuses || entry.itemsOf("chain").size() > kMostEffectsInChain) {
            entry.fail(fmt::format("a console has at most {} buses and outputs, each with at most {} effects",
                                   kMostBuses, kMostEffectsInChain));
        }
        BusSpec bus{.name = entry.key, .label = entry.textOr("label", entry.key)};
        for (const Node& name : entry.itemsOf("chain")) {
            bus.chain.push_back(effectNamed(name));
        }
        if (isOutput) {
            bus.channels = readChannels(entry);
        }
        signals_.push_back(entry.key);
        buses_.push_back({&entry, std::move(bus)});
    }

    static std::vector<int> readChannels(const Node& output) {
        const Node* list = output.find("channels");
        if (list == nullptr) {
            return {0, 1};
        }
        std::vector<int> channels;
        for (const Node& item : list->items()) {
            const int channel = item.whole(1, kMostChannels) - 1;
            if (std::ranges::count(channels, channel) > 0) {
                item.fail(fmt::format("channel {} stands twice", channel + 1));
            }
            channels.push_back(channel);
        }
        if (channels.empty()) {
            list->fail("an output needs at least one channel");
        }
        return channels;
    }

    EffectSpec effectNamed(const Node& name) {
        const std::span<const Node> declared = file_.entriesOf("effects");
        Words names = wordsOf(declared, &Node::key);
        std::ranges::move(effectTypeNames(), std::back_inserter(names));
        const int index = name.reference(names, "effect");
        Node plain;
        plain.key = names[index];
        plain.place = name.place;
        return readEffect(index < std::ssize(declared) ? declared[index] : plain, spec_.controls);
    }

    void readInputs(Bus& bus) {
        const Node& inputs = bus.entry->at("inputs");
        if (inputs.items().empty() || inputs.items().size() > kMostInputs) {
            inputs.fail(fmt::format("'inputs' must list 1 to {} signals", kMostInputs));
        }
        for (const Node& input : inputs.items()) {
            const Node& from = input.isTable() ? input.at("from") : input;
            bus.spec.inputs.push_back({signals_[from.reference(signals_, "source, port or bus")]});
            if (input.isTable()) {
                readSend(input, bus.spec.inputs.back());
            }
        }
    }

    void readSend(const Node& input, SendSpec& send) const {
        input.allowKeys({"from", "gain_db", "when", "is"});
        if (const Node* gain = input.find("gain_db")) {
            send.gain = static_cast<float>(gainFromDb(gain->number(-120, 40)));
        }
        if (input.find("when") == nullptr && input.find("is") == nullptr) {
            return;
        }
        const Node& when = input.at("when");
        const std::string& id = when.text();
        send.gate = when.blame([&] { return controlNamed(spec_.controls, id); });
        for (const Node& value : input.at("is").items()) {
            const std::string text = value.spelled();
            send.openAt.push_back(value.blame([&] { return parseValue(spec_.controls[*send.gate], text); }));
        }
    }

    void placeAfterItsInputs(Bus& bus) {
        if (bus.progress == Progress::begun) {
            bus.entry->at("inputs").fail(fmt::format("'{}' feeds itself, through its inputs", bus.spec.name));
        }
        if (bus.progress == Progress::placed) {
            return;
        }
        bus.progress = Progress::begun;
        for (const SendSpec& send : bus.spec.inputs) {
            for (Bus& other : buses_) {
                if (other.spec.name == send.from) {
                    placeAfterItsInputs(other);
                }
            }
        }
        bus.progress = Progress::placed;
        spec_.buses.push_back(bus.spec);
    }

    const Node& file_;
    ConsoleSpec& spec_;
    Words signals_;
    std::vector<Bus> buses_;
};

} // namespace

void readRouting(const Node& file, ConsoleSpec& spec) {
    RoutingReader(file, spec).read();
}

} // namespace halfmoon
