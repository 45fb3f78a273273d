#include "src/practice/parts.h"

#include "src/files/input_error.h"
#include "src/files/words.h"
#include "src/midi/track_name.h"

#include <fmt/core.h>

#include <algorithm>

namespace halfmoon {
namespace {

constexpr int kMiddleC = 60;
/// A line that lies higher than this on average is no bass.
constexpr double kHighestBassMean = 53;

struct Tally {
    Part part;
    std::array<int, 128> held{};
    int heldCount = 0;

    void count(MidiBytes message) {
        const MidiKind kind = kindOf(message);
        const int note = message[1];
        part.choosesProgram = part.choosesProgram || kind == MidiKind::program;
        if (kind == MidiKind::noteOn) {
            part.meanNote += (note - part.meanNote) / static_cast<double>(++part.noteCount);
            part.lowestNote = std::min(part.lowestNote, note);
            part.highestNote = std::max(part.highestNote, note);
            part.chordNoteCount += heldCount > 0 ? 1 : 0;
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
            tallies[{event.track, channelOf(event.bytes)}].count(event.bytes);
        }
    }
    std::vector<Part> parts;
    for (auto& [place, tally] : tallies) {
        std::tie(tally.part.track, tally.part.channel) = place;
        tally.part.name = names[place.first];
        for (std::size_t note = 0; note < tally.held.size(); ++note) {
            tally.part.unbalanced[note] = tally.held[note] > 0;
        }
        if (tally.part.noteCount > 0) {
            parts.push_back(std::move(tally.part));
        }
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

/// For the parts of a file that was written for other instruments.
void assignByRange(const std::vector<Part*>& parts, const ConsoleSpec& console, bool bassIsTaken) {
    const Staves staves(console.keyboards);
    const auto isOneLine = [](const Part* part) { return part->chordNoteCount * 4 < part->noteCount; };
    const bool isHymn = parts.size() <= 5 && std::ranges::all_of(parts, isOneLine);
    const double lowestMean = std::ranges::min(parts, {}, &Part::meanNote)->meanNote;
    for (Part* part : parts) {
        const bool isBass = part->meanNote < kHighestBassMean && isOneLine(part) && part->highestNote <= kMiddleC + 12;
        if (isBass && !bassIsTaken && parts.size() > 1 && (part->meanNote == lowestMean || part->meanNote < 48)) {
            part->keyboard = staves.feet;
        } else {
            part->keyboard = isHymn || parts.size() == 1 || part->meanNote >= kMiddleC ? staves.right : staves.left;
        }
    }
}

} // namespace

std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const ChannelMap& chosen) {
    std::vector<Part> parts = survey(file);
    const bool fitsConsole = std::ranges::all_of(parts, [&](const Part& part) {
        return chosen.contains(part.channel) || part.isDrums() || keyboardByChannel(part, console);
    });
    std::vector<Part*> undecided;
    for (Part& part : parts) {
        // One name says nothing about the several channels of one track.
        const bool hasOwnTrack = std::ranges::count(parts, part.track, &Part::track) == 1;
        const auto byName = hasOwnTrack && !part.isDrums() ? keyboardByName(part, console) : std::nullopt;
        if (chosen.contains(part.channel)) {
            part.keyboard = chosen.at(part.channel);
        } else if (byName) {
            part.keyboard = byName;
        } else if (fitsConsole || part.isDrums()) {
            part.keyboard = keyboardByChannel(part, console);
        } else {
            undecided.push_back(&part);
        }
        if (part.keyboard && fitsConsole && !part.choosesProgram) {
            const KeyboardSpec& keyboard = console.keyboards[*part.keyboard];
            part.pressesPresets = keyboard.presetControl && part.lowestNote >= kLowestPresetNote &&
                                  part.highestNote <= keyboard.highestNote;
        }
    }
    if (!undecided.empty()) {
        const std::optional<int> feet = Staves(console.keyboards).feet;
        assignByRange(undecided, console, std::ranges::count(parts, feet, &Part::keyboard) > 0);
    }
    return parts;
}

ChannelMap::value_type parseChannelMapping(std::string_view text, const ConsoleSpec& console) {
    const Words sides = split(text, '=');
    if (sides.size() != 2) {
        throw InputError(fmt::format("'{}' is not of the form CHANNEL=KEYBOARD, as in 4=pedal", text));
    }
    const double channel = parseNumber(sides[0]);
    if (channel < 1 || channel > kMidiChannelCount || channel != static_cast<int>(channel)) {
        throw InputError(fmt::format("MIDI channels run from 1 to 16, and '{}' is none of them", sides[0]));
    }
    Words names = wordsOf(console.keyboards, &KeyboardSpec::id);
    names.emplace_back("off");
    const auto keyboard = findWord(names, sides[1]);
    if (!keyboard) {
        throw InputError(fmt::format("there is no keyboard '{}'{}", sides[1], suggestion(sides[1], names)));
    }
    return {static_cast<int>(channel), *keyboard < std::ssize(console.keyboards) ? keyboard : std::nullopt};
}

} // namespace halfmoon
