#include "src/formats/description/description.h"

#include "engine/action/event.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/readers.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostKeyboards = 16;
constexpr std::size_t kMostSources = 32;
constexpr std::size_t kMostChoices = 128;

struct SourceType {
    const char* name;
    std::shared_ptr<const SourcePlan> (*read)(const Node&, Description&);
};
constexpr std::array kSourceTypes{SourceType{"tonewheels", readTonewheels}, SourceType{"additive", readAdditive},
                                  SourceType{"pipes", readChest}};

std::span<const Node> someEntries(const Node& table, std::size_t most) {
    if (table.entries().empty() || table.entries().size() > most) {
        table.fail(fmt::format("a console has 1 to {} {}, not {}", most, table.key, table.entries().size()));
    }
    return table.entries();
}

KeyboardSpec readKeyboard(const Node& entry, int place) {
    entry.allowKeys({"label", "kind", "notes", "channel"});
    KeyboardSpec keyboard{checkedName(entry), entry.textOr("label", entry.key)};
    keyboard.kind = entry.choiceOr("kind", {"manual", "pedalboard"}, keyboard.kind);
    keyboard.highestNote = keyboard.kind == KeyboardKind::manual ? 96 : 60;
    if (const Node* notes = entry.find("notes")) {
        keyboard.lowestNote = notes->items(2)[0].whole(0, kNoteCount - 1);
        keyboard.highestNote = notes->items(2)[1].whole(keyboard.lowestNote, kNoteCount - 1);
    }
    keyboard.midiChannel = entry.wholeOr("channel", 1, 16, place + 1);
    return keyboard;
}

bool declaresControl(const Node& entry) {
    return entry.find("kind") != nullptr || entry.find("choices") != nullptr;
}

void declareControl(const Node& entry, ControlTable& controls) {
    if (entry.key.empty() ||
        entry.key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_.") != std::string::npos) {
        entry.fail(fmt::format("the id '{}' may have only small letters, digits, '.', '-' and '_'", entry.key));
    }
    ControlSpec control = switchControl(entry.key, entry.key, false);
    if (entry.choiceOr("kind", {"switch", "choice"}, 1) == 1) {
        Words choices;
        for (const Node& choice : entry.at("choices").items()) {
            if (findWord(choices, choice.text())) {
                choice.fail(fmt::format("the choice '{}' stands twice", choice.text()));
            }
            choices.emplace_back(trimmed(choice.text()));
        }
        if (choices.size() < 2 || choices.size() > kMostChoices) {
            entry.at("choices").fail(fmt::format("'choices' must list 2 to {} words", kMostChoices));
        }
        control = choiceControl(entry.key, entry.key, std::move(choices), 0);
    }
    entry.blame([&] { return controls.add(control); });
}

void amendControl(const Node& entry, ControlTable& controls) {
    if (entry.inherited && !controls.find(entry.key)) {
        return;
    }
    const int index = entry.blame([&] { return controlNamed(controls, entry.key); });
    controls.setLabel(index, entry.textOr("label", controls[index].label));
    if (const Node* range = entry.find("range")) {
        const std::array ends{range->items(2)[0].spelled(), range->items(2)[1].spelled()};
        const Range narrowed = range->blame([&] {
            return Range{parseValue(controls[index], ends[0]), parseValue(controls[index], ends[1])};
        });
        if (narrowed.minimum >= narrowed.maximum) {
            range->fail("'range' must go from the lower value to the higher");
        }
        controls.narrow(index, narrowed);
    }
}

void applyDefault(const Node& entry, ControlTable& controls) {
    const std::string text = entry.spelled();
    try {
        for (const Assignment& assignment : parseAssignment(controls, entry.key, text)) {
            controls.setInitial(assignment.control, assignment.value);
        }
    } catch (const InputError& error) {
        // What a lower layer says of a control that is gone, or has changed, no longer applies.
        if (!entry.inherited) {
            entry.fail(error.what());
        }
    }
}

/// The format has a description name its swell shoes "NAME.swell". One pedal works the Swell's, or without a Swell all.
void declareExpression(ControlTable& controls) {
    const char* ending = controls.find("swell.swell") ? "swell.swell" : ".swell";
    for (int index = 0; index < controls.size(); ++index) {
        if (controls[index].id.ends_with(ending) && controls[index].kind == ControlKind::continuous) {
            controls.setRole(index, ControlRole::expression);
        }
    }
}

std::string demoPath(const Node& file) {
    static const BuiltInFolder demos{"demo", ":/consoles/demos", ".mid"};
    const Node* demo = file.find("demo");
    if (demo == nullptr) {
        return demos.locate("blues");
    }
    const std::string& name = demo->text();
    return demo->blame([&] { return demos.locate(name, demo->place.file); });
}

std::string stemOf(const std::string& path) {
    const std::string name = path.substr(path.rfind('/') + 1);
    return name.substr(0, name.rfind('.'));
}

std::string idOf(const std::string& path) {
    return isBuiltIn(path) ? stemOf(path) : canonicalPath(path);
}

} // namespace

const std::string& checkedName(const Node& entry) {
    if (entry.key.empty() ||
        entry.key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos) {
        entry.fail(fmt::format("the name '{}' may have only small letters, digits, '-' and '_'", entry.key));
    }
    return entry.key;
}

int keyboardNamed(const std::string& name, const Node& node, const ConsoleSpec& spec) {
    if (const auto keyboard = spec.findKeyboard(name)) {
        return *keyboard;
    }
    node.fail(
        fmt::format("there is no keyboard '{}'{}", name, suggestion(name, wordsOf(spec.keyboards, &KeyboardSpec::id))));
}

const BuiltInFolder& builtInConsoles() {
    static const BuiltInFolder folder{"console", ":/consoles"};
    return folder;
}

Description loadDescription(const std::string& nameOrPath) {
    const std::string path = builtInConsoles().locate(nameOrPath);
    const Layers layers = readLayers(path);
    const Node& file = layers.merged;

    Description console;
    console.id = idOf(path);
    console.organId = idOf(layers.organFile);
    console.name = file.textOr("name", stemOf(path));
    console.summary = file.textOr("summary", "");
    console.files = layers.files;
    console.demo = demoPath(file);

    ConsoleSpec& spec = console.spec;
    for (const Node& entry : someEntries(file.at("keyboards"), kMostKeyboards)) {
        spec.keyboards.push_back(readKeyboard(entry, static_cast<int>(spec.keyboards.size())));
    }
    readPipeOrgan(file, console);
    for (const Node& entry : someEntries(file.at("sources"), kMostSources)) {
        const SourceType& type = kSourceTypes[entry.at("type").choice(wordsOf(kSourceTypes, &SourceType::name))];
        const std::string& name = checkedName(entry);
        spec.sources.push_back({name, type.read(entry, console)});
    }
    for (const Node& entry : file.entriesOf("controls")) {
        if (std::ranges::any_of(entry.entries(), &Node::isTable)) {
            entry.fail("an id with a dot needs quotes here, as in [controls.\"upper.vibrato\"]");
        }
        entry.allowKeys({"label", "kind", "choices", "range"});
        if (declaresControl(entry)) {
            declareControl(entry, spec.controls);
        }
    }
    readRouting(file, spec);
    declareExpression(spec.controls);
    for (const Node& entry : file.entriesOf("controls")) {
        amendControl(entry, spec.controls);
    }
    for (const Node& entry : layers.defaults) {
        applyDefault(entry, spec.controls);
    }
    readPanel(file, console);
    return console;
}

} // namespace halfmoon
