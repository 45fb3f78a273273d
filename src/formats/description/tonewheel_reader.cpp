#include "engine/dsp/units.h"
#include "engine/tonewheel/additive_plan.h"
#include "engine/tonewheel/tonewheel_plan.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/readers.h"

#include <fmt/format.h>

#include <numeric>

#include <cmath>

namespace halfmoon {
namespace {

constexpr std::size_t kMostDrawbars = 16;
constexpr std::size_t kMostDivisions = 16;
constexpr double kUsualOhms = 24;

/// A number for all, or a table of numbers by wheel or by key.
std::map<int, double> readPoints(const Node& node, int lastPlace, Bounds bounds) {
    if (!node.isTable()) {
        return {{1, node.number(bounds.minimum, bounds.maximum)}};
    }
    std::map<int, double> points;
    for (const Node& entry : node.entries()) {
        points[entry.keyNumber(1, lastPlace)] = entry.number(bounds.minimum, bounds.maximum);
    }
    if (points.empty()) {
        node.fail(fmt::format("'{}' needs at least one value", node.key));
    }
    return points;
}

/// Straight lines between the wheels that are given.
WheelValues readCurve(const Node& node, Bounds bounds) {
    const std::map<int, double> points = readPoints(node, kWheelCount, bounds);
    WheelValues values{};
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        const auto above = points.lower_bound(wheel);
        const auto below = above == points.begin() ? above : std::prev(above);
        double value = below->second;
        if (above != points.end() && above != below) {
            value = std::lerp(value, above->second, double(wheel - below->first) / (above->first - below->first));
        }
        values[wheel] = static_cast<float>(value);
    }
    return values;
}

Busbar readBusbar(const Node& entry) {
    entry.allowKeys({"semitones", "ohms", "choke_hz"});
    Busbar busbar{entry.key, {}, {kUsualOhms}};
    for (const Node& semitones : entry.at("semitones").items()) {
        busbar.semitones.push_back(semitones.whole(-48, 72));
    }
    if (const Node* ohms = entry.find("ohms")) {
        const std::map<int, double> fromKey = readPoints(*ohms, kNoteCount, {1, 10'000});
        busbar.ohms.assign(fromKey.rbegin()->first, fromKey.begin()->second);
        for (const auto& [key, value] : fromKey) {
            std::fill(busbar.ohms.begin() + key - 1, busbar.ohms.end(), value);
        }
    }
    busbar.chokeHz = entry.numberOr("choke_hz", 0, 10'000, busbar.chokeHz);
    return busbar;
}

int busbarNamed(const std::string& name, const Node& node, const Wiring& wiring) {
    return node.blame([&] { return requireWord(wordsOf(wiring.busbars, &Busbar::name), name, "busbar"); });
}

Drawbar readDrawbar(const Node& entry, const Wiring& wiring) {
    static const Words colours{"brown", "white", "black"};
    entry.allowKeys({"colour", "number", "mix_db"});
    const int next = wiring.drawbars.empty() ? 1 : wiring.drawbars.back().number + 1;
    Drawbar drawbar{entry.key, colours[entry.choiceOr("colour", colours, 1)], entry.wholeOr("number", next, 99, next)};
    if (entry.find("mix_db") == nullptr) {
        drawbar.gains[busbarNamed(entry.key, entry, wiring)] = 1;
    }
    for (const Node& part : entry.entriesOf("mix_db")) {
        drawbar.gains[busbarNamed(part.key, part, wiring)] = static_cast<float>(gainFromDb(part.number(-80, 24)));
    }
    return drawbar;
}

Wiring readWiring(const Node& entry) {
    entry.allowKeys({"wheels", "foldback", "busbars", "drawbars"});
    Wiring wiring;
    if (const Node* wheels = entry.find("wheels")) {
        // Foldback needs a whole octave to fold into.
        wiring.lowestWheel = wheels->items(2)[0].whole(1, kWheelCount - 11);
        wiring.highestWheel = wheels->items(2)[1].whole(wiring.lowestWheel + 11, kWheelCount);
    }
    wiring.foldback = entry.flagOr("foldback", true);
    std::size_t contacts = 0;
    for (const Node& busbar : entry.at("busbars").entries()) {
        wiring.busbars.push_back(readBusbar(busbar));
        contacts += wiring.busbars.back().semitones.size();
        if (wiring.busbars.size() > kMostBusbars || contacts > kMostContactsPerKey) {
            busbar.fail(fmt::format("a key has at most {} contacts on {} busbars", kMostContactsPerKey, kMostBusbars));
        }
    }
    for (const Node& drawbar : entry.at("drawbars").entries()) {
        wiring.drawbars.push_back(readDrawbar(drawbar, wiring));
    }
    if (wiring.drawbars.empty() || wiring.drawbars.size() > kMostDrawbars) {
        entry.at("drawbars").fail(fmt::format("a set has 1 to {} drawbars", kMostDrawbars));
    }
    return wiring;
}

void readPreset(const Node& entry, const Division& division, Description& console) {
    entry.allowKeys({"label", "drawbars"});
    const std::string id = division.name + "." + entry.key + ".drawbars";
    const Node& drawbars = entry.at("drawbars");
    const std::string digits = drawbars.spelled();
    for (const Assignment& bar : drawbars.blame([&] { return parseAssignment(console.spec.controls, id, digits); })) {
        console.spec.controls.setInitial(bar.control, bar.value);
    }
    console.panel.presetNames[id] = entry.textOr("label", "");
}

void addFaces(const Division& division, Description& console) {
    Words setIds(division.drawbarSets.size());
    for (const ControlGroup& group : console.spec.controls.groups()) {
        if (const auto set = std::ranges::find(division.drawbarSets, group.members);
            set != division.drawbarSets.end()) {
            setIds[set - division.drawbarSets.begin()] = group.id;
            for (std::size_t bar = 0; bar < group.members.size(); ++bar) {
                const Drawbar& drawbar = division.wiring.drawbars[bar];
                console.panel.drawbars[group.id].push_back({group.members[bar], drawbar.label, drawbar.colour});
            }
        }
    }
    // Where two divisions share a keyboard, it shows the one with preset keys, or else the first.
    Words& shown = console.spec.keyboards[division.keyboard].drawbarSets;
    console.spec.keyboards[division.keyboard].hasMoreThanDrawbars |= !shown.empty();
    shown = setIds.size() > 1 || shown.empty() ? setIds : shown;
}

Division readDivision(const Node& entry, const Node& wirings, Description& console) {
    entry.allowKeys({"keyboard", "wiring", "presets"});
    ConsoleSpec& spec = console.spec;
    const int keyboard = keyboardNamed(entry.textOr("keyboard", entry.key), entry, spec);
    const Node& wiring = wirings.entries()[entry.at("wiring").choice(wordsOf(wirings.entries(), &Node::key))];
    Division division{checkedName(entry), keyboard, spec.keyboards[keyboard], readWiring(wiring)};
    if (division.name == "percussion" || hasId(spec.controls, division.name + ".drawbars")) {
        entry.fail(
            fmt::format("the name '{}' is taken; give this division another, and name its 'keyboard'", entry.key));
    }
    const Node* presets = entry.find("presets");
    entry.blame([&] { division.declareControls(spec.controls, presets != nullptr); });
    addFaces(division, console);
    if (presets != nullptr) {
        presets->allowKeys({kPresetKeys.begin() + 1, kPresetKeys.begin() + kLeftSetKey});
        for (const Node& preset : presets->entries()) {
            readPreset(preset, division, console);
        }
        spec.keyboards[keyboard].presetControl = division.presetControl;
    }
    return division;
}

std::vector<Division> readDivisions(const Node& source, Description& console) {
    const Node& entries = source.at("divisions");
    if (entries.entries().empty() || entries.entries().size() > kMostDivisions) {
        entries.fail(fmt::format("a source has 1 to {} divisions", kMostDivisions));
    }
    return transformed<std::vector<Division>>(
        entries.entries(), [&](const Node& entry) { return readDivision(entry, source.at("wiring"), console); });
}

PercussionPlan readPercussion(const Node& entry, const std::vector<Division>& divisions, ControlTable& controls) {
    PercussionPlan plan;
    plan.settings = readSettings(entry, Percussion::settings(), {"division", "second", "third", "trigger"});
    plan.division = entry.at("division").choice(wordsOf(divisions, &Division::name));
    const auto busbar = [&](const char* key) {
        return busbarNamed(entry.at(key).text(), entry.at(key), divisions[plan.division].wiring);
    };
    plan.secondBusbar = busbar("second");
    plan.thirdBusbar = busbar("third");
    plan.triggerBusbar = busbar("trigger");
    entry.blame([&] { plan.declareControls(controls); });
    return plan;
}

/// The controls from the place `first` up to the last that has been declared.
SourcePart partFrom(int first, std::string label, const ControlTable& controls) {
    SourcePart part{std::move(label), std::vector<int>(controls.size() - first)};
    std::iota(part.controls.begin(), part.controls.end(), first);
    return part;
}

/// Takes `smaller` parts out of the generator's controls, and notes them all.
void noteParts(SourcePart generator, const std::vector<SourcePart>& smaller, Panel& panel) {
    for (const SourcePart& part : smaller) {
        std::erase_if(generator.controls, [&](int control) { return std::ranges::count(part.controls, control) > 0; });
    }
    panel.sourceParts.push_back(std::move(generator));
    std::ranges::copy(smaller, std::back_inserter(panel.sourceParts));
}

} // namespace

std::shared_ptr<const SourcePlan> readTonewheels(const Node& source, Description& console) {
    auto plan = std::make_shared<TonewheelPlan>();
    GeneratorPlan& generator = plan->generator;
    generator.settings =
        readSettings(source, TonewheelPlan::settingSpecs(),
                     {"type", "millivolts", "source_ohms", "trim_db", "wiring", "divisions", "percussion"});
    generator.millivolts = readCurve(source.at("millivolts"), {0, 1000});
    generator.sourceOhms = readCurve(source.at("source_ohms"), {0, 1000});
    for (const Node& trim : source.entriesOf("trim_db")) {
        generator.millivolts[trim.keyNumber(1, kWheelCount)] *= static_cast<float>(gainFromDb(trim.number(-120, 24)));
    }
    plan->divisions = readDivisions(source, console);
    ControlTable& controls = console.spec.controls;
    std::vector<SourcePart> parts;
    if (const Node* percussion = source.find("percussion")) {
        const int first = controls.size();
        plan->percussion = readPercussion(*percussion, plan->divisions, controls);
        parts.push_back(partFrom(first, "Percussion", controls));
        console.spec.keyboards[plan->divisions[plan->percussion->division].keyboard].hasMoreThanDrawbars = true;
    }
    const int first = controls.size();
    source.blame([&] { plan->declareControls(source.key, controls); });
    const auto& own = plan->controls;
    parts.push_back({"Contacts", {own.bounce, own.click, own.clickColour, own.aftertouch}});
    for (const auto& sustain : plan->sustains) {
        parts.push_back(
            {plan->divisions[sustain.division].compass.label, {sustain.enabledControl, sustain.decayControl}});
    }
    noteParts(partFrom(first, source.key, controls), parts, console.panel);
    return plan;
}

std::shared_ptr<const SourcePlan> readAdditive(const Node& source, Description& console) {
    auto plan = std::make_shared<AdditivePlan>();
    plan->settings = readSettings(source, AdditivePlan::settingSpecs(), {"type", "wiring", "divisions"});
    plan->divisions = readDivisions(source, console);
    const int first = console.spec.controls.size();
    source.blame([&] { plan->declareControls(source.key, console.spec.controls); });
    noteParts(partFrom(first, source.key, console.spec.controls), {}, console.panel);
    return plan;
}

} // namespace halfmoon
