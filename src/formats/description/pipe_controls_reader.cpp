#include "engine/action/event.h"
#include "src/formats/description/pipe_reading.h"
#include "src/formats/scala_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostPistons = 32;
constexpr std::size_t kUsualGenerals = 8;

ControlSpec wholeControl(std::string id, std::string label, Range range, int initial) {
    ControlSpec control = stepControl(std::move(id), std::move(label), static_cast<int>(range.maximum), initial);
    control.minimum = range.minimum;
    return control;
}

int declareSetUp(const PipeReading& reading, ControlSpec control) {
    control.setUp = true;
    return reading.declare(reading.file, std::move(control));
}

std::span<const Node> pistonList(const Node& table, std::string_view key) {
    if (table.itemsOf(key).size() > kMostPistons) {
        table.at(key).fail(fmt::format("'{}' may list at most {} pistons", key, kMostPistons));
    }
    return table.itemsOf(key);
}

void readGenerals(PipeReading& reading) {
    const Combination all = Combination().set() >> (kMostSwitches - reading.organ.switches.size());
    const std::span<const Node> presets = pistonList(reading.options(), "generals");
    const std::size_t count = reading.options().find("generals") != nullptr ? presets.size() : kUsualGenerals;
    for (std::size_t index = 0; index < count; ++index) {
        const ControlSpec control = pistonControl(fmt::format("general.{}", index + 1),
                                                  fmt::format("General {}", index + 1), ControlRole::generalPiston);
        reading.organ.pistons.push_back(
            {reading.declare(reading.file, control), all,
             presets.empty() ? Combination() : readCombination(presets[index], "", all, reading)});
    }
    reading.organ.generalCount = static_cast<int>(count);
}

void readDivisionals(const Node& table, int division, PipeReading& reading) {
    DivisionFace& face = reading.panel().divisions[division];
    const Combination& scope = reading.divisionScopes[division];
    for (const Node& preset : pistonList(table, "pistons")) {
        const std::size_t number = face.pistons.size() + 1;
        face.pistons.push_back(reading.declare(preset, pistonControl(fmt::format("divisional.{}.{}", table.key, number),
                                                                     fmt::format("{} {}", face.label, number))));
        reading.organ.pistons.push_back(
            {face.pistons.back(), scope, readCombination(preset, table.key + ".", scope, reading)});
    }
}

/// Its stages are spread evenly over the shoe's steps.
void readCrescendo(PipeReading& reading) {
    const std::span<const Node> stages = reading.options().itemsOf("crescendo");
    for (int stage = static_cast<int>(stages.size()) - 1; stage >= 0; --stage) {
        for (BlindSwitch* knob : readKnobs(stages[stage], reading)) {
            knob->crescendoStep = 1 + stage * (kCrescendoSteps - 1) / std::max(static_cast<int>(stages.size()) - 1, 1);
        }
    }
}

TrimControls declareTrim(const PipeReading& reading, const std::string& prefix, const std::string& label) {
    return {
        declareSetUp(reading, rangeControl(prefix + "level", label + ": level", {-24, 12}, 0, "dB")),
        declareSetUp(reading, rangeControl(prefix + "tuning", label + ": tuning", {-50, 50}, 0, "cents")),
        declareSetUp(reading, rangeControl(prefix + "brightness", label + ": brightness", {-4, 4}, 0, "dB/octave"))};
}

/// Twelve cents from C, or the path of a Scala file.
Temperament readTemperament(const Node& entry, Description& console) {
    Temperament temperament{checkedName(entry)};
    if (entry.kind() == Node::Kind::text) {
        const std::string path = pathBeside(entry.place.file, entry.text());
        temperament.keyCents = entry.blame([&] { return readScala(path); }).keyCents();
        console.files.push_back(path);
    } else {
        std::ranges::transform(entry.items(temperament.cents.size()), temperament.cents.begin(),
                               [](const Node& cents) { return cents.number(-100, 100); });
    }
    return temperament;
}

/// One that has the name of a built-in one takes its place. Only equal temperament stays, as tunings count from it.
void readTemperaments(PipeReading& reading) {
    std::vector<Temperament>& temperaments = reading.organ.temperaments;
    temperaments = historicalTemperaments();
    for (const Node& entry : reading.options().entriesOf("temperaments")) {
        const auto namesake = std::ranges::find(temperaments, entry.key, &Temperament::name);
        if (namesake == temperaments.begin()) {
            entry.fail(fmt::format("the temperament '{}' is built in; give yours another name", entry.key));
        }
        (namesake != temperaments.end() ? *namesake : temperaments.emplace_back()) =
            readTemperament(entry, reading.console);
    }
}

void declareKeyTunings(PipeReading& reading) {
    PipeOrganControls& controls = reading.organ.controls;
    const Words notes{"c", "c#", "d", "d#", "e", "f", "f#", "g", "g#", "a", "a#", "b"};
    controls.root = declareSetUp(reading, choiceControl("tuning.root", "Root note", notes, 0));
    for (int key = 0; key < kNoteCount; ++key) {
        ControlSpec control = rangeControl(fmt::format("tuning.key.{}", key), "Tuning of one key",
                                           {-kWidestKeyCents, kWidestKeyCents}, 0, "cents");
        control.role = ControlRole::keyTuning;
        controls.keyTunings.push_back(declareSetUp(reading, std::move(control)));
    }
}

} // namespace

Combination readCombination(const Node& node, const std::string& prefix, const Combination& scope,
                            const PipeReading& reading) {
    Words names;
    Words inScope;
    for (const int control : reading.organ.switches) {
        const ControlSpec& spec = reading.controls()[control];
        names.push_back(spec.role == ControlRole::plain ? spec.id : spec.id.substr(spec.id.find('.') + 1));
        if (scope[names.size() - 1]) {
            inScope.push_back(names.back().substr(names.back().starts_with(prefix) ? prefix.size() : 0));
        }
    }
    std::string text = node.text();
    std::ranges::replace_if(
        text, [](char letter) { return letter == '\n' || letter == '\t' || letter == ','; }, ' ');
    Combination combination;
    for (const std::string& word : split(text, ' ')) {
        const auto own = findWord(names, prefix + word);
        const auto found = own ? own : findWord(names, word);
        if (found && scope[*found]) {
            combination.set(*found);
        } else if (!word.empty() && !node.inherited) {
            node.fail(fmt::format("'{}' is nothing that this can move{}", word, suggestion(word, inScope)));
        }
    }
    return combination;
}

std::vector<BlindSwitch*> readKnobs(const Node& node, PipeReading& reading) {
    const std::vector<int>& switches = reading.organ.switches;
    const auto placeOf = [&](const BlindSwitch* knob) {
        return static_cast<std::size_t>(std::ranges::find(switches, knob->control) - switches.begin());
    };
    std::vector<BlindSwitch*> knobs = reading.knobs();
    Combination scope;
    for (const BlindSwitch* knob : knobs) {
        scope.set(placeOf(knob));
    }
    const Combination named = readCombination(node, "", scope, reading);
    std::erase_if(knobs, [&](const BlindSwitch* knob) { return !named[placeOf(knob)]; });
    return knobs;
}

ControlSpec pistonControl(std::string id, std::string label, ControlRole role) {
    ControlSpec control = switchControl(std::move(id), std::move(label), false);
    control.momentary = true;
    control.role = role;
    return control;
}

void readCombinations(PipeReading& reading) {
    readGenerals(reading);
    for (int division = 0; division < std::ssize(reading.divisionTables); ++division) {
        readDivisionals(*reading.divisionTables[division], division, reading);
    }
    readCrescendo(reading);

    const auto declare = [&](ControlSpec control) { return reading.declare(reading.file, std::move(control)); };
    PipeOrganControls& controls = reading.organ.controls;
    controls.set = declare(pistonControl("set", "Set", ControlRole::setter));
    controls.cancel = declare(pistonControl("cancel", "General cancel"));
    controls.tutti = declare(switchControl("tutti", "Tutti", false));
    controls.crescendo = declare(amountControl("crescendo", "Crescendo", 0));
    controls.level = declareSetUp(reading, wholeControl("memory.level", "Memory level", {1, kMemoryLevels}, 1));
    controls.levelDown = declare(pistonControl("memory.down", "Memory level down"));
    controls.levelUp = declare(pistonControl("memory.up", "Memory level up"));
    controls.step =
        declareSetUp(reading, stepControl("stepper.position", "Last general", reading.organ.generalCount, 0));
    controls.previous = declare(pistonControl("stepper.previous", "Previous general"));
    controls.next = declare(pistonControl("stepper.next", "Next general"));
}

void readTuningAndVoicing(PipeReading& reading) {
    readTemperaments(reading);
    PipeOrganSpec& organ = reading.organ;
    PipeOrganControls& controls = organ.controls;
    controls.temperament = declareSetUp(
        reading, choiceControl("temperament", "Temperament", wordsOf(organ.temperaments, &Temperament::name), 0));
    controls.pitch = declareSetUp(reading, rangeControl("pitch", "Pitch of A", {392, 494}, 440, "Hz"));
    controls.transposer = declareSetUp(reading, wholeControl("transposer", "Transposer", {-7, 7}, 0));
    controls.sag = declareSetUp(reading, amountControl("wind.sag", "Wind sag", 0.3F));

    controls.voicedRank =
        declareSetUp(reading, choiceControl("voicing.rank", "Rank to voice", wordsOf(organ.ranks, &RankSpec::id), 0));
    controls.voicedNote = declareSetUp(reading, stepControl("voicing.note", "Pipe to voice", kNoteCount - 1, 60));
    controls.pipeTrim = declareTrim(reading, "voicing.", "Pipe");
    for (const int control : controls.pipeTrim) {
        reading.controls().setRole(control, ControlRole::pipeTrim);
    }
    for (RankSpec& rank : organ.ranks) {
        rank.trimControls = declareTrim(reading, "voicing." + rank.id + ".", rank.label);
    }
    declareKeyTunings(reading);
}

} // namespace halfmoon
