#include "src/mapping/files/parts.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

constexpr int kMiddleC = 60;
/// A line that lies higher than this on average is no bass, unless three more voices lie above it.
constexpr double kHighestBassMean = 53;
constexpr std::string_view kPartPrefix = "part";

struct Tally {
    Part part;
    std::array<int, 128> held{};
    int heldCount = 0;
    double lastSeconds = 0;
    double soundingSeconds = 0;
    double chordSeconds = 0;

    void count(const MidiFileEvent& event) {
        const double passedSeconds = event.seconds - std::exchange(lastSeconds, event.seconds);
        soundingSeconds += heldCount > 0 ? passedSeconds : 0;
        chordSeconds += heldCount > 1 ? passedSeconds : 0;
        const MidiKind kind = kindOf(event.bytes);
        const int note = event.bytes[1];
        part.choosesProgram = part.choosesProgram || kind == MidiKind::program;
        if (kind == MidiKind::noteOn) {
            part.meanNote += (note - part.meanNote) / static_cast<double>(++part.noteCount);
            part.lowestNote = std::min(part.lowestNote, note);
            part.highestNote = std::max(part.highestNote, note);
            ++held[note];
            ++heldCount;
        } else if (kind == MidiKind::noteOff && held[note] > 0) {
            --held[note];
            --heldCount;
        }
    }
};

std::vector<Part> survey(const MidiFile& file) {
    std::map<std::pair<int, int>, Tally> tallies;
    std::map<int, std::string> names;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event);) {
        if (event.isMeta && event.meta == MetaType::trackName) {
            names.emplace(event.track, decodeTrackName(event.text()));
        } else if (!event.isMeta && kindOf(event.bytes) != MidiKind::system) {
            tallies[{event.track, channelOf(event.bytes)}].count(event);
        }
    }
    std::vector<Part> parts;
    std::map<int, int> partsInTrack;
    for (auto& [place, tally] : tallies) {
        std::tie(tally.part.track, tally.part.channel) = place;
        // By time and not by notes, since in legato every note begins before the last has ended.
        tally.part.isOneLine = 4 * tally.chordSeconds <= tally.soundingSeconds;
        for (std::size_t note = 0; note < tally.held.size(); ++note) {
            tally.part.unbalanced[note] = tally.held[note] > 0;
        }
        if (tally.part.noteCount > 0) {
            ++partsInTrack[place.first];
            parts.push_back(std::move(tally.part));
        }
    }
    for (Part& part : parts) {
        part.name = partsInTrack[part.track] == 1 ? names[part.track] : "";
    }
    return parts;
}

/// The keyboards that the three staves of organ music go to. A small console has one keyboard for several.
struct Staves {
    int right = 0;
    int left = 0;
    int feet = 0;

    explicit Staves(const std::vector<KeyboardSpec>& keyboards) {
        std::vector<int> manuals;
        std::optional<int> pedalboard;
        for (int index = 0; index < std::ssize(keyboards); ++index) {
            if (keyboards[index].kind == KeyboardKind::manual) {
                manuals.push_back(index);
            } else if (!pedalboard) {
                pedalboard = index;
            }
        }
        std::ranges::stable_sort(manuals, {}, [&](int index) { return keyboards[index].midiChannel; });
        if (!manuals.empty()) {
            right = manuals[0];
            left = manuals[manuals.size() > 1 ? 1 : 0];
        }
        feet = pedalboard.value_or(left);
    }
};

std::optional<int> keyboardByName(const Part& part, const ConsoleSpec& console) {
    std::string name = lowerCase(part.name);
    // The bytes of letters beyond ASCII are all 128 or more.
    std::ranges::replace_if(
        name, [](unsigned char letter) { return letter < 'a' || (letter > 'z' && letter < 128); }, ' ');
    const Words words = split(name, ' ');
    const auto named = [&](const Words& wanted) { return std::ranges::find_first_of(words, wanted) != words.end(); };
    for (int index = 0; index < std::ssize(console.keyboards); ++index) {
        if (named({console.keyboards[index].id})) {
            return index;
        }
    }
    const Staves staves(console.keyboards);
    if (named({"ped", "pedal", "pedals", "pedale", "pédale", "pédalier", "pedaal", "feet", "ペダル"})) {
        return staves.feet;
    }
    if (named({"right", "rh", "upper", "rechts", "rechte", "droite", "右手"})) {
        return staves.right;
    }
    if (named({"left", "lh", "lower", "links", "linke", "gauche", "左手"})) {
        return staves.left;
    }
    return std::nullopt;
}

std::optional<int> keyboardByChannel(const Part& part, const ConsoleSpec& console) {
    for (int index = 0; index < std::ssize(console.keyboards); ++index) {
        const KeyboardSpec& keyboard = console.keyboards[index];
        const bool tooHigh = keyboard.kind == KeyboardKind::pedalboard && part.meanNote > kMiddleC + 7;
        if (keyboard.midiChannel == part.channel && !tooHigh) {
            return index;
        }
    }
    return std::nullopt;
}

using Voices = std::vector<Part*>;

/// A choir's or a band's channels may be the console's by chance, and notation programs put all staves on one.
bool channelsMislead(const Voices& voices, const ConsoleSpec& console) {
    if (voices.size() < 3) {
        return false;
    }
    const Part& lowest = *std::ranges::min(voices, {}, &Part::meanNote);
    const auto sharesItsChannel = [&](const Part* part) { return part->channel == lowest.channel; };
    const auto takesItsPedals = [&](const Part* part) {
        const std::optional<int> keyboard = keyboardByChannel(*part, console);
        return !sharesItsChannel(part) && keyboard && console.keyboards[*keyboard].kind == KeyboardKind::pedalboard;
    };
    const bool foreign = voices.size() > 3 || std::ranges::any_of(voices, &Part::choosesProgram);
    return std::ranges::all_of(voices, sharesItsChannel) ||
           (foreign && lowest.isOneLine && std::ranges::any_of(voices, takesItsPedals));
}

/// For those without a keyboard, in a file that was written for other instruments.
void assignByRange(const Voices& voices, const Staves& staves, bool bassIsTaken) {
    Voices open = voices;
    std::erase_if(open, [](const Part* part) { return part->keyboard.has_value(); });
    std::ranges::stable_sort(open, {}, &Part::meanNote);
    const bool allAreLines = std::ranges::all_of(open, &Part::isOneLine);
    const bool isTrio = allAreLines && voices.size() == 3 && open.size() == 3;
    const bool isHymn = allAreLines && open.size() <= 5 && !isTrio;
    const double highestBassMean = isHymn && open.size() >= 4 ? kMiddleC : kHighestBassMean;
    for (Part* part : open) {
        // Above the lowest, only a doubling of the bass lies so low.
        const bool isLow = part->meanNote < (part == open.front() ? highestBassMean : kMiddleC - 12);
        const bool isBass = isLow && part->isOneLine && part->highestNote <= kMiddleC + 12;
        if (isBass && !bassIsTaken && voices.size() > 1) {
            part->keyboard = staves.feet;
        } else if (isTrio) {
            part->keyboard = part == open.back() ? staves.right : staves.left;
        } else {
            part->keyboard = isHymn || open.size() == 1 || part->meanNote >= kMiddleC ? staves.right : staves.left;
        }
    }
}

/// Both sides of "NUMBER=KEYBOARD", with no keyboard for "off".
std::pair<double, std::optional<int>> parseMapping(std::string_view text, const ConsoleSpec& console) {
    const Words sides = split(text, '=');
    if (sides.size() != 2) {
        throw InputError(fmt::format("'{}' is not of the form CHANNEL=KEYBOARD, as in 4=pedal", text));
    }
    Words names = wordsOf(console.keyboards, &KeyboardSpec::id);
    names.emplace_back("off");
    const int keyboard = requireWord(names, sides[1], "keyboard");
    return {parseNumber(sides[0]), keyboard < std::ssize(console.keyboards) ? std::optional(keyboard) : std::nullopt};
}

bool countsUpTo(double number, double most) {
    return number >= 1 && number <= most && number == std::floor(number);
}

} // namespace

std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const ChannelMap& chosenChannels,
                          const PartMap& chosenParts) {
    std::vector<Part> parts = survey(file);
    Voices voices;
    for (Part& part : parts) {
        if (part.isDrums()) {
            part.keyboard = keyboardByChannel(part, console);
        } else {
            voices.push_back(&part);
        }
    }
    const auto hasItsKeyboard = [&](const Part* part) {
        return chosenChannels.contains(part->channel) || keyboardByChannel(*part, console);
    };
    const bool fitsConsole = std::ranges::all_of(voices, hasItsKeyboard) && !channelsMislead(voices, console);
    const Staves staves(console.keyboards);
    bool bassIsTaken = false;
    for (Part* part : voices) {
        const std::optional<int> byName = keyboardByName(*part, console);
        part->keyboard = byName || !fitsConsole ? byName : keyboardByChannel(*part, console);
        const auto chosen = chosenChannels.find(part->channel);
        bassIsTaken = bassIsTaken || (chosen != chosenChannels.end() ? chosen->second : byName) == staves.feet;
    }
    // Choices come last, so that leaving out the bass does not put the tenor on the pedals.
    assignByRange(voices, staves, bassIsTaken);
    for (Part& part : parts) {
        part.keyboard = chosenChannels.contains(part.channel) ? chosenChannels.at(part.channel) : part.keyboard;
    }
    for (const auto& [place, keyboard] : chosenParts) {
        if (place >= std::ssize(parts)) {
            throw InputError(fmt::format("there is no part {}; the file has {}", place + 1, parts.size()));
        }
        parts[place].keyboard = keyboard;
    }
    for (Part& part : parts) {
        if (part.keyboard && fitsConsole && !part.choosesProgram) {
            const KeyboardSpec& keyboard = console.keyboards[*part.keyboard];
            part.pressesPresets = keyboard.presetControl && part.lowestNote >= kLowestPresetNote &&
                                  part.highestNote <= keyboard.highestNote;
        }
    }
    return parts;
}

ChannelMap::value_type parseChannelMapping(std::string_view text, const ConsoleSpec& console) {
    const auto [channel, keyboard] = parseMapping(text, console);
    if (!countsUpTo(channel, kMidiChannelCount)) {
        throw InputError(fmt::format("MIDI channels run from 1 to 16, and '{}' is none of them", channel));
    }
    return {static_cast<int>(channel), keyboard};
}

std::optional<PartMap::value_type> parsePartMapping(std::string_view text, const ConsoleSpec& console) {
    if (!lowerCase(text).starts_with(kPartPrefix)) {
        return std::nullopt;
    }
    const auto [part, keyboard] = parseMapping(text.substr(kPartPrefix.size()), console);
    if (!countsUpTo(part, MidiFile::kMostTracks * kMidiChannelCount)) {
        throw InputError(fmt::format("parts are counted from 1, and '{}' is none of them", part));
    }
    return {{static_cast<int>(part) - 1, keyboard}};
}

} // namespace halfmoon
