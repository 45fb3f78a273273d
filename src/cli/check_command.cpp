#include "engine/engine.h"
#include "src/cli/command.h"
#include "src/formats/description/compound_file.h"
#include "src/formats/description/description.h"
#include "src/formats/midi/profile.h"
#include "src/formats/scala_file.h"
#include "src/formats/setbfree/files.h"
#include "src/formats/sound/impulse_response.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/files/part_survey.h"
#include "src/mapping/route.h"
#include "src/voicing/sets/organ_set.h"

#include <fmt/format.h>

#include <filesystem>

namespace halfmoon {
namespace {

std::string checkMidiFile(const std::string& path) {
    const MidiFile file = MidiFile::read(path);
    const std::vector<Part> parts = surveyParts(file);
    std::int64_t notes = 0;
    for (const Part& part : parts) {
        notes += part.noteCount;
    }
    return fmt::format("a MIDI file of {:.1f} s, with {} in {}", file.seconds(), counted(notes, "note"),
                       counted(std::ssize(parts), "part"));
}

std::string checkDescription(const std::string& nameOrPath) {
    const Description description = loadDescription(nameOrPath);
    const ConsoleSpec& console = description.spec;
    try {
        const EngineSetup setup;
        Words warnings;
        const Engine engine(withSoundsLoaded(console, setup.sampleRate, &warnings), setup);
        std::ranges::for_each(warnings, printError);
        MidiFile::read(description.demo);
    } catch (const std::exception& error) {
        throw InputError({nameOrPath}, error.what());
    }
    return fmt::format("the console '{}', with {} and {}", description.name,
                       counted(std::ssize(console.keyboards), "keyboard"),
                       counted(std::ranges::count_if(console.buses, &BusSpec::isOutput), "output"));
}

/// Says what the profile holds, and what in it `console` has no control for.
std::string checkProfile(const std::string& nameOrPath, const ConsoleSpec& console) {
    const Node file = readToml(builtInProfiles().locate(nameOrPath));
    const Profile profile = readProfile(file);
    Words known = wordsOf(console.controls.all(), &ControlSpec::id);
    std::ranges::move(wordsOf(console.controls.groups(), &ControlGroup::id), std::back_inserter(known));
    std::ranges::copy(kMidiCommandNames, std::back_inserter(known));

    std::string skipped;
    for (const Node& table : file.itemsOf("bindings")) {
        const Binding binding = readBinding(table);
        table.blame([&] { checkValues(binding, console.controls); });
        if (routesOf(binding, console.controls).empty()) {
            skipped += fmt::format("\n  line {}: skipped on a console without '{}'{}", table.place.line, binding.to,
                                   suggestion(binding.to, known));
        }
    }
    return fmt::format("the controller profile '{}', with {}{}", profile.name,
                       counted(profile.bindings.size(), "binding"), skipped);
}

std::string checkOrganSet(const std::string& path) {
    const OrganSet set = openOrganSet({path});
    const Words missing = set.missingSamples();
    std::string text = fmt::format("the organ '{}', with {}", set.organ.name, set.contents());
    if (!set.samples().empty()) {
        text += fmt::format(" and {}; {} missing", counted(set.samples().size(), "sample"), missing.size());
    }
    if (!missing.empty()) {
        text += ", such as " + plainName(missing.front());
    }
    for (const std::string& line : set.organ.leftOut) {
        text += "\n  an import leaves out: " + line;
    }
    return text;
}

/// Tells one kind of TOML file from the others.
bool hasAnyKey(const BuiltInFolder& kind, const std::string& nameOrPath, const Words& keys) {
    try {
        const Node file = readToml(kind.locate(nameOrPath));
        return std::ranges::any_of(keys, [&](const std::string& key) { return file.find(key) != nullptr; });
    } catch (const InputError&) {
        return false;
    }
}

/// Says what the file holds. Throws InputError.
std::string checkFile(const std::string& path) {
    if (isOrganSet(path)) {
        return checkOrganSet(path);
    }
    if (setbfree::isItsFile(path)) {
        return setbfree::summaryOf(setbfree::readFile(path));
    }
    if (isScalaFile(path)) {
        const ScalaScale scale = readScala(path);
        return fmt::format("the scale '{}', of {} in {:.3f} cents", scale.description,
                           counted(scale.stepCents.size(), "note"), scale.stepCents.back());
    }
    if (hasAnyKey(builtInProfiles(), path, {"bindings", "channels"})) {
        return checkProfile(path, loadDescription(kDefaultConsole).spec);
    }
    if (hasAnyKey(builtInRanks(), path, {"ranks"})) {
        const CompoundVoice compound = readCompound(readToml(builtInRanks().locate(path)));
        return fmt::format("the compound stop '{}', of up to {}", compound.name,
                           counted(compound.pipesToAKey(), "rank"));
    }
    if (hasAnyKey(builtInRanks(), path, {"harmonics_db", "kind", "credit", "attack"})) {
        return fmt::format("the rank '{}'", loadRank(path).name);
    }
    return endsInOneOf(path, kMidiEndings) ? checkMidiFile(path) : checkDescription(path);
}

/// Czech or Turkish letters pass for Western ones, so only the writer can tell whether the guess was right.
void reportCodePage(const std::string& path) {
    if (std::error_code error; !std::filesystem::is_regular_file(path, error) || isOrganSet(path)) {
        return;
    }
    if (const auto line = firstCodePageLine(readBytes(path, MidiFile::kMostBytes))) {
        printError(Place{path, *line}.text() +
                   ": read as Windows-1252; if the names look wrong, save the file as UTF-8");
    }
}

int check(const Arguments& arguments) {
    int status = 0;
    for (const std::string& path : arguments.operands) {
        try {
            fmt::print("{}: ok, {}\n", path, checkFile(path));
            reportCodePage(path);
        } catch (const InputError& error) {
            printError(error.what());
            status = 1;
        }
    }
    return status;
}

} // namespace

Command checkCommand() {
    return {"check",
            "FILE...",
            "Look for errors in consoles, ranks, profiles, MIDI and Scala files, and what import takes.",
            {},
            check};
}

} // namespace halfmoon
