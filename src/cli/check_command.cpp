#include "engine/engine.h"
#include "src/audio/sound_file.h"
#include "src/cli/command.h"
#include "src/description/description.h"
#include "src/description/rank_file.h"
#include "src/files/code_page.h"
#include "src/files/endings.h"
#include "src/files/input_error.h"
#include "src/midi/profile.h"
#include "src/midi/setbfree/files.h"
#include "src/practice/parts.h"

#include <fmt/core.h>

#include <filesystem>

namespace halfmoon {
namespace {

std::string counted(std::int64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string checkMidiFile(const std::string& path) {
    const MidiFile file = MidiFile::read(path);
    const std::vector<Part> parts = partsOf(file, loadDescription(kDefaultConsole).spec);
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
        const Engine engine(withSoundsLoaded(console, setup.sampleRate), setup);
        MidiFile::read(description.demo);
    } catch (const std::exception& error) {
        throw InputError({nameOrPath}, error.what());
    }
    return fmt::format("the console '{}', with {} and {}", description.name,
                       counted(std::ssize(console.keyboards), "keyboard"),
                       counted(std::ranges::count_if(console.buses, &BusSpec::isOutput), "output"));
}

/// Says what the file holds. Throws InputError.
std::string checkFile(const std::string& path) {
    if (setbfree::isItsFile(path)) {
        return setbfree::summaryOf(setbfree::readFile(path));
    }
    if (isProfile(path)) {
        return checkProfile(path, loadDescription(kDefaultConsole).spec);
    }
    if (isRank(path)) {
        return fmt::format("the rank '{}'", loadRank(path).name);
    }
    return endsInOneOf(path, midiEndings()) ? checkMidiFile(path) : checkDescription(path);
}

/// Czech or Turkish letters pass for Western ones, so only the writer can tell whether the guess was right.
void tellOfCodePage(const std::string& path) {
    if (std::error_code error; !std::filesystem::is_regular_file(path, error)) {
        return;
    }
    if (const auto line = firstCodePageLine(readBytes(path, MidiFile::kMostBytes))) {
        tell(Place{path, *line}.text() + ": read as Windows-1252; if the names look wrong, save the file as UTF-8");
    }
}

int check(const Arguments& arguments) {
    int status = 0;
    for (const std::string& path : arguments.operands) {
        try {
            fmt::print("{}: ok, {}\n", path, checkFile(path));
            tellOfCodePage(path);
        } catch (const InputError& error) {
            tell(error.what());
            status = 1;
        }
    }
    return status;
}

} // namespace

Command checkCommand() {
    return {"check",
            "FILE...",
            "Look for errors in consoles, ranks, profiles, MIDI files and setBfree's files.",
            {},
            check};
}

} // namespace halfmoon
