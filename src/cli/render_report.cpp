#include "src/cli/render_report.h"

#include "src/cli/command.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// Below the last bit of a CD.
constexpr float kAudiblePeak = 1e-5F;

std::string originOf(const Part& part) {
    const std::string notes = counted(part.noteCount, "note");
    if (part.bassLineOf) {
        return fmt::format("the bass line of part{}, {}", *part.bassLineOf + 1, notes);
    }
    return fmt::format("channel {}, {}{}", part.channel, part.name.empty() ? "" : "\"" + part.name + "\", ", notes);
}

std::string remarkOn(const Part& part, const ConsoleSpec& console) {
    if (!part.keyboard) {
        return part.isDrums ? ": drums, left out" : ": left out";
    }
    if (part.pressesPresets) {
        return fmt::format(": {} taken for preset keys, unless --preset-keys off is given",
                           counted(part.lowNoteCount, "low note"));
    }
    const KeyboardSpec& keyboard = console.keyboards[*part.keyboard];
    if (part.lowNoteCount > 0 && keyboard.presetControl) {
        return fmt::format(": {} played as music, unless --preset-keys on is given",
                           counted(part.lowNoteCount, "low note"));
    }
    return {};
}

const char* reasonFor(Silence silence) {
    switch (silence) {
    case Silence::noStop:
        return "no stop is drawn for it";
    case Silence::cancelKey:
        return "its cancel key is down";
    case Silence::drawbarsIn:
        break;
    }
    return "all its drawbars are pushed in";
}

} // namespace

void reportParts(const std::vector<Part>& parts, const ConsoleSpec& console) {
    std::string text = parts.empty() ? "the file has no notes" : "where the parts go; --map changes that";
    for (int place = 0; place < std::ssize(parts); ++place) {
        const Part& part = parts[place];
        const std::string mapping =
            fmt::format("part{}={}", place + 1, part.keyboard ? console.keyboards[*part.keyboard].id : "off");
        text += fmt::format("\n  {:<13} {}{}", mapping, originOf(part), remarkOn(part, console));
    }
    printError(text);
}

bool reportSilence(const std::vector<Part>& parts, const PerformanceFeed& feed, const ConsoleSpec& console,
                   float peak) {
    const bool isSilent = !parts.empty() && peak < kAudiblePeak;
    const std::map<int, Silence> keyboards = feed.silentKeyboards();
    for (const auto& [index, silence] : keyboards) {
        if (isSilent || !maySoundAnyway(silence, console.keyboards[index])) {
            printError(
                fmt::format("'{}' is played and is silent: {}", console.keyboards[index].id, reasonFor(silence)));
        }
    }
    if (isSilent) {
        const bool anyIsPlayed = std::ranges::any_of(parts, [](const Part& part) { return part.keyboard.has_value(); });
        printError(!anyIsPlayed ? "nothing sounded, because every part is left out"
                   : keyboards.empty()
                       ? "nothing sounded, though stops or drawbars are drawn: the notes are too short or "
                         "beyond the ranks, or a motor, a volume or an effect silences them"
                       : "nothing sounded; --set or --registration can draw stops and drawbars");
    }
    return !isSilent;
}

} // namespace halfmoon
