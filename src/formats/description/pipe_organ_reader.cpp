#include "engine/pipes/chest.h"
#include "src/formats/description/pipe_reading.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostPipeDivisions = 32;
constexpr std::size_t kMostTremulants = 16;

bool holdsPipes(const Node& source) {
    return findWord({"pipes"}, source.at("type").text()).has_value();
}

void declareDivision(const Node& entry, PipeReading& reading) {
    entry.allowKeys({"label", "keyboard", "touch", "chest", "jamb", "stops", "pistons"});
    if (reading.organ.divisions.size() == kMostPipeDivisions) {
        entry.fail(fmt::format("an organ has at most {} divisions", kMostPipeDivisions));
    }
    ConsoleSpec& spec = reading.console.spec;
    const Node* keyboard = entry.find("keyboard");
    // A console that drops a keyboard need not list the second touch that goes with it.
    if (entry.inherited && keyboard != nullptr && !spec.findKeyboard(keyboard->text())) {
        return;
    }
    const DivisionSpec division{checkedName(entry),
                                keyboardNamed(entry.textOr("keyboard", entry.key), keyboard ? *keyboard : entry, spec),
                                entry.choiceOr("touch", {"first", "second"}, 0) == 1};
    spec.keyboards[division.keyboard].hasSecondTouch |= division.secondTouch;
    const Jamb jamb = entry.choiceOr("jamb", {"left", "right"}, static_cast<Jamb>(reading.organ.divisions.size() % 2));
    reading.panel().divisions.push_back({entry.textOr("label", entry.key), jamb});
    reading.organ.divisions.push_back(division);
    reading.divisionTables.push_back(&entry);
    reading.divisionScopes.emplace_back();
}

void declareChest(const Node& source, PipeReading& reading) {
    source.allowKeys(withFinishKeys({"type", "tremulants", "ranks", "traps"}));
    if (source.entriesOf("tremulants").size() > kMostTremulants) {
        source.at("tremulants").fail(fmt::format("a chest has at most {} tremulants", kMostTremulants));
    }
    reading.organ.chests.push_back({checkedName(source)});
    reading.chestTables.push_back(&source);
}

/// One that is named after a division stands among its stops. Those of one name on several chests share their controls.
TremulantSpec readTremulant(const Node& entry, PipeReading& reading) {
    entry.allowKeys({"label", "rate_hz", "cents", "db"});
    const auto division = findWord(wordsOf(reading.organ.divisions, &DivisionSpec::id), checkedName(entry));
    const std::string id = entry.key + ".tremulant";
    const double cents = entry.numberOr("cents", 0, 60, 8);
    const double db = entry.numberOr("db", 0, 6, 1.3);
    for (const ChestSpec& chest : reading.organ.chests) {
        for (const TremulantSpec& earlier : chest.tremulants) {
            if (reading.controls()[earlier.control].id == id) {
                return {earlier.control, earlier.rateControl, earlier.depthControl, cents, db};
            }
        }
    }
    const std::string owner = entry.textOr("label", division ? reading.panel().divisions[*division].label : entry.key);
    const std::string label = owner + " Tremulant";
    const int control = reading.declareSwitch(entry, id, label, division);
    if (division) {
        reading.panel().divisions[*division].stops.push_back({control, "Tremulant"});
    } else {
        reading.panel().tremulants.push_back({control, owner});
    }
    const auto rateHz = static_cast<float>(entry.numberOr("rate_hz", 2, 10, 5.2));
    return {control, reading.declare(entry, rangeControl(id + ".rate", label + ": rate", {2, 10}, rateHz, "Hz")),
            reading.declare(entry, amountControl(id + ".depth", label + ": depth", 0.5F)), cents, db};
}

void declareStop(const Node& entry, int division, StopReading& stop, PipeReading& reading) {
    PipeOrganSpec& organ = reading.organ;
    stop.face.control = reading.declareSwitch(entry, "stop." + stop.id, stop.label, division);
    reading.controls().setRole(stop.face.control, ControlRole::stop);
    reading.controls().setOwner(stop.face.control, organ.divisions[division].id);
    const BlindSwitch knob{stop.face.control, 0, entry.flagOr("tutti", stop.inTutti)};
    for (const StopSpec& part : stop.parts) {
        organ.stops.emplace_back(part).knob = knob;
    }
    if (stop.trap) {
        organ.trapStops.emplace_back(*stop.trap).knob = knob;
    }
}

/// A description may have had a stop of this name before the console that it extends got one. If it gives pipes and
/// pitch itself, the stop is its own, and takes nothing from the addition but its place.
Node withoutNamesakesKeys(Node stop) {
    const auto gives = [&](const char* key) { return stop.find(key) != nullptr && !stop.find(key)->inherited; };
    if (isAddition(stop) && (gives("rank") || (gives("voice") && (gives("feet") || gives("breaks"))))) {
        std::erase_if(stop.children(), [](const Node& key) { return key.inherited && key.key != "addition"; });
    }
    return stop;
}

/// Stops stand on the jambs as they are written, and additions are numbered last.
void readStops(PipeReading& reading) {
    struct Written {
        Node entry;
        int division;
        StopReading stop;
    };
    std::vector<Written> stops;
    for (int division = 0; division < std::ssize(reading.divisionTables); ++division) {
        for (const Node& merged : reading.divisionTables[division]->entriesOf("stops")) {
            Node entry = withoutNamesakesKeys(merged);
            if (std::optional<StopReading> stop = readStop(entry, division, reading)) {
                stops.push_back({std::move(entry), division, std::move(*stop)});
            }
        }
    }
    for (const bool additions : {false, true}) {
        for (Written& written : stops) {
            if (isAddition(written.entry) == additions) {
                declareStop(written.entry, written.division, written.stop, reading);
            }
        }
    }
    for (const Written& written : stops) {
        reading.panel().divisions[written.division].stops.push_back(written.stop.face);
    }
}

/// Each manual can stand in for any other, so that one or two real keyboards reach them all.
void declareTransfers(PipeReading& reading) {
    const std::vector<KeyboardSpec>& keyboards = reading.console.spec.keyboards;
    std::vector<int> manuals;
    Words names;
    for (int keyboard = 0; keyboard < std::ssize(keyboards); ++keyboard) {
        if (keyboards[keyboard].kind == KeyboardKind::manual &&
            std::ranges::count(reading.organ.divisions, keyboard, &DivisionSpec::keyboard) > 0) {
            manuals.push_back(keyboard);
            names.push_back(keyboards[keyboard].id);
        }
    }
    for (int place = 0; manuals.size() > 1 && place < std::ssize(manuals); ++place) {
        const KeyboardSpec& keyboard = keyboards[manuals[place]];
        const ControlSpec control =
            choiceControl(keyboard.id + ".plays", keyboard.label + " keyboard plays", names, place);
        reading.organ.transfers.push_back({reading.declare(reading.file, control), manuals[place], manuals});
    }
}

} // namespace

int PipeReading::declare(const Node& node, ControlSpec control) const {
    if (controls().find(control.id)) {
        node.fail(fmt::format("two controls would have the id '{}'; give one of them another name", control.id));
    }
    return controls().add(std::move(control));
}

int PipeReading::declareSwitch(const Node& node, const std::string& id, const std::string& label,
                               std::optional<int> division) {
    if (organ.switches.size() == kMostSwitches) {
        node.fail(fmt::format("an organ has at most {} stops, couplers, tremulants and ventils", kMostSwitches));
    }
    if (division) {
        divisionScopes[*division].set(organ.switches.size());
    }
    return organ.switches.emplace_back(declare(node, switchControl(id, label, false)));
}

std::vector<BlindSwitch*> PipeReading::knobs() {
    std::vector<BlindSwitch*> all;
    const auto add = [&](BlindSwitch& knob) { all.push_back(&knob); };
    std::ranges::for_each(organ.stops, add, &StopSpec::knob);
    std::ranges::for_each(organ.trapStops, add, &TrapStopSpec::knob);
    std::ranges::for_each(organ.couplers, add, &CouplerSpec::knob);
    return all;
}

bool isAddition(const Node& entry) {
    return entry.flagOr("addition", false);
}

void readPipeOrgan(const Node& file, Description& console) {
    PipeReading reading{file, console};
    for (const Node& source : file.entriesOf("sources")) {
        if (holdsPipes(source)) {
            declareChest(source, reading);
        }
    }
    if (reading.organ.chests.empty()) {
        for (const char* key : {"divisions", "couplers", "ventils", "pipes"}) {
            if (const Node* table = file.find(key); table != nullptr && !table->inherited) {
                table->fail(fmt::format("[{}] needs a source with type = \"pipes\"", key));
            }
        }
        return;
    }
    reading.options().allowKeys({"style", "generals", "crescendo", "divisionals_move_couplers", "temperaments"});
    console.pipePanel.style = reading.options().choiceOr("style", {"drawknobs", "horseshoe"}, StopStyle::drawknobs);
    for (const Node& entry : file.entriesOf("divisions")) {
        declareDivision(entry, reading);
    }
    for (int chest = 0; chest < std::ssize(reading.chestTables); ++chest) {
        for (const Node& entry : reading.chestTables[chest]->entriesOf("ranks")) {
            readUnitRank(entry, chest, reading);
        }
        for (const Node& entry : reading.chestTables[chest]->entriesOf("traps")) {
            readTrap(entry, chest, reading);
        }
    }
    readStops(reading);
    if (reading.organ.stops.empty()) {
        reading.chestTables.front()->fail("pipes need at least one stop, under [divisions.NAME.stops]");
    }
    for (std::size_t chest = 0; chest < reading.chestTables.size(); ++chest) {
        for (const Node& entry : reading.chestTables[chest]->entriesOf("tremulants")) {
            reading.organ.chests[chest].tremulants.push_back(readTremulant(entry, reading));
        }
    }
    readCouplers(reading);
    readVentils(reading);
    declareTransfers(reading);
    readCombinations(reading);
    readTuningAndVoicing(reading);
    reading.organ.controlCount = console.spec.controls.size();
    console.spec.pipeOrgan = std::make_shared<const PipeOrganSpec>(std::move(reading.organ));
}

std::shared_ptr<const SourcePlan> readChest(const Node& source, Description& console) {
    const std::shared_ptr<const PipeOrganSpec>& organ = console.spec.pipeOrgan;
    return chestPlan(organ, *findWord(wordsOf(organ->chests, &ChestSpec::name), source.key));
}

} // namespace halfmoon
