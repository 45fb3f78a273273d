#include "src/mapping/files/parts.h"

#include "src/formats/text/input_error.h"
#include "src/formats/text/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

constexpr int kMiddleC = 60;
/// With fewer notes or chords than this, a part says too little to contradict its channel.
constexpr int kLeastOnsets = 4;
constexpr std::string_view kPartPrefix = "part";

/// The keyboards that the three staves of organ music go to. A small console has one keyboard for several.
struct Staves {
    int right = 0;
    int left = 0;
    int feet = 0;
    bool hasPedalboard = false;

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
        hasPedalboard = pedalboard.has_value();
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
    const auto found = std::ranges::find(console.keyboards, part.channel, &KeyboardSpec::midiChannel);
    return found != console.keyboards.end() ? std::optional(static_cast<int>(found - console.keyboards.begin()))
                                            : std::nullopt;
}

/// Guesses the keyboards of all parts but the drums.
class Arranger {
public:
    Arranger(std::vector<Part>& parts, const ConsoleSpec& console, const ChannelMap& chosen)
        : console_(console), chosen_(chosen), staves_(console.keyboards) {
        double longestSeconds = 0;
        for (Part& part : parts) {
            if (!part.isDrums) {
                voices_.push_back(&part);
                longestSeconds = std::max(longestSeconds, part.soundingSeconds);
            }
        }
        std::ranges::stable_sort(voices_, {}, &Part::meanBassNote);
        // A few strokes of a kettledrum are not the bass.
        const auto isSubstantial = [&](const Part* part) { return 20 * part->soundingSeconds >= longestSeconds; };
        lowest_ = voices_.empty() ? nullptr : *std::ranges::find_if(voices_, isSubstantial);
    }

    /// Returns whether the channels were believed.
    bool arrange() {
        const bool believesChannels = std::ranges::all_of(voices_, [&](const Part* part) { return fits(*part); }) &&
                                      !sharesOneChannel() && !leavesBassOnManual();
        for (Part* part : voices_) {
            const std::optional<int> named = believedName(*part);
            part->keyboard = named || !believesChannels ? named : keyboardByChannel(*part, console_);
            const auto choice = chosen_.find(part->channel);
            pedalsAreTaken_ =
                pedalsAreTaken_ || isPedalboard(choice != chosen_.end() ? choice->second : part->keyboard);
        }
        placeBass();
        placeOnManuals();
        return believesChannels;
    }

    /// After arrange(): the part whose lowest line the pedals should play as well, if there is one.
    const Part* partToDouble() const {
        if (lowest_ == nullptr || pedalsAreTaken_ || !staves_.hasPedalboard || chosen_.contains(lowest_->channel) ||
            lowest_->meanBassNote >= kMiddleC - 2) {
            return nullptr;
        }
        const bool wasMeantForPedals =
            isPedalboard(keyboardByName(*lowest_, console_)) || isPedalboard(keyboardByChannel(*lowest_, console_));
        return wasMeantForPedals || isHymn() ? lowest_ : nullptr;
    }

private:
    bool isPedalboard(std::optional<int> keyboard) const {
        return keyboard && console_.keyboards[*keyboard].kind == KeyboardKind::pedalboard;
    }

    bool isUnplayableByFeet(const Part& part) const {
        return part.meanNote > kMiddleC + 7 || (!part.isOneLine && part.onsetCount >= kLeastOnsets);
    }

    /// A name may put a tune in the pedals, as composers do.
    std::optional<int> believedName(const Part& part) const {
        const std::optional<int> keyboard = keyboardByName(part, console_);
        return isPedalboard(keyboard) && isUnplayableByFeet(part) ? std::nullopt : keyboard;
    }

    /// Whether the part's channel is one of the console's, and its notes do not contradict that.
    bool fits(const Part& part) const {
        const std::optional<int> keyboard = keyboardByChannel(part, console_);
        if (keyboard ? !isPedalboard(keyboard) : chosen_.contains(part.channel)) {
            return true;
        }
        if (!keyboard || isUnplayableByFeet(part)) {
            return false;
        }
        // Pedals sound an octave down, so in their own range they are the bass even above the left hand.
        const double marginSemitones = part.meanNote < kMiddleC - 12 ? 7 : lowest_->isOneLine ? 1 : 3;
        const bool isBass = part.meanNote <= kMiddleC && part.meanBassNote <= lowest_->meanBassNote + marginSemitones;
        return isBass || (part.onsetCount < kLeastOnsets && !part.choosesProgram && voices_.size() <= 3);
    }

    /// Notation programs put all staves on one.
    bool sharesOneChannel() const {
        const auto isOnIt = [&](const Part* part) { return part->channel == lowest_->channel; };
        return voices_.size() >= 3 && std::ranges::all_of(voices_, isOnIt);
    }

    bool leavesBassOnManual() const {
        const auto isOnPedals = [&](const Part* part) { return isPedalboard(keyboardByChannel(*part, console_)); };
        return staves_.hasPedalboard && voices_.size() >= 3 && isBassLine(*lowest_) &&
               lowest_->onsetCount >= kLeastOnsets && std::ranges::none_of(voices_, isOnPedals);
    }

    bool isBassLine(const Part& part) const {
        // The lower voice of a duet may be a tenor.
        const double highestMean = voices_.size() >= 3 ? kMiddleC : kMiddleC - 7;
        return voices_.size() > 1 && part.isOneLine && part.meanNote < highestMean && part.highestNote <= kMiddleC + 12;
    }

    /// Three to six voices that mostly move together.
    bool isHymn() const {
        const auto shareOf = [](std::int64_t count, const Part& part) {
            return static_cast<double>(count) / static_cast<double>(part.onsetCount);
        };
        if (voices_.size() == 1) {
            return lowest_->onsetCount >= 2 * kLeastOnsets && std::abs(lowest_->meanVoices - 3.9) < 0.4 &&
                   shareOf(lowest_->noteCount, *lowest_) > 2.5 && lowest_->highestNote >= kMiddleC + 7;
        }
        double voiceCount = 0;
        for (const Part* part : voices_) {
            voiceCount += part->meanVoices;
        }
        return lowest_->onsetCount >= kLeastOnsets && voiceCount > 2.75 && voiceCount < 6.5 &&
               shareOf(lowest_->sharedOnsetCount, *lowest_) > 0.7 &&
               shareOf(voices_.back()->sharedOnsetCount, *voices_.back()) > 0.55;
    }

    /// The lowest line that has no keyboard yet, or its doubling an octave higher if that fits the pedals better.
    Part* bassLine() const {
        const auto isFree = [&](const Part* part) { return !part->keyboard && isBassLine(*part); };
        const auto bass = std::ranges::find_if(voices_, [&](const Part* part) {
            const double above = part->meanBassNote - lowest_->meanBassNote;
            return isFree(part) && above >= 0 && above <= 2;
        });
        if (bass == voices_.end()) {
            return nullptr;
        }
        const auto doubling = std::ranges::find_if(voices_, [&](const Part* part) {
            return isFree(part) && part->noteCount == (*bass)->noteCount &&
                   part->lowestNote == (*bass)->lowestNote + 12 && part->highestNote == (*bass)->highestNote + 12;
        });
        const bool goesBelowPedals = (*bass)->lowestNote < console_.keyboards[staves_.feet].lowestNote;
        return goesBelowPedals && doubling != voices_.end() ? *doubling : *bass;
    }

    void placeBass() {
        Part* bass = pedalsAreTaken_ ? nullptr : bassLine();
        if (bass == nullptr) {
            return;
        }
        pedalsAreTaken_ = true;
        std::vector<const Part*> placed;
        const auto place = [&](Part& part) {
            part.keyboard = staves_.feet;
            placed.push_back(&part);
        };
        place(*bass);
        // Each verse or movement may have tracks of its own.
        for (Part* part : voices_) {
            const auto overlaps = [&](const Part* other) {
                return part->firstSeconds + kTogetherSeconds < other->lastSeconds &&
                       other->firstSeconds + kTogetherSeconds < part->lastSeconds;
            };
            if (!part->keyboard && isBassLine(*part) && part->meanNote < bass->meanNote + 4 &&
                std::ranges::none_of(placed, overlaps)) {
                place(*part);
            }
        }
    }

    /// A trio's hands get a manual each, and a hymn's voices share one. Anything else goes by its range.
    void placeOnManuals() {
        std::vector<Part*> open = voices_;
        std::erase_if(open, [](const Part* part) { return part->keyboard.has_value(); });
        std::ranges::stable_sort(open, {}, &Part::meanNote);
        const bool isTrio = voices_.size() == 3 && open.size() == 2 && pedalsAreTaken_;
        const bool areFewLines = open.size() <= 4 && std::ranges::all_of(open, &Part::isOneLine);
        const bool shareManual = !open.empty() && (open.size() == 1 || areFewLines || isHymn());
        for (Part* part : open) {
            const bool isRightHand = isTrio ? part == open.back() : shareManual || part->meanNote >= kMiddleC;
            part->keyboard = isRightHand ? staves_.right : staves_.left;
        }
    }

    const ConsoleSpec& console_;
    const ChannelMap& chosen_;
    Staves staves_;
    /// From the lowest up.
    std::vector<Part*> voices_;
    const Part* lowest_ = nullptr;
    bool pedalsAreTaken_ = false;
};

/// A part for the lowest line of the one in that place. It is left out if the player has seen to the bass otherwise.
Part bassLinePart(const MidiFile& file, const std::vector<Part>& parts, int place, const ConsoleSpec& console) {
    const Part& source = parts[place];
    const int pedalboard = Staves(console.keyboards).feet;
    const bool isWanted = source.keyboard && std::ranges::count(parts, std::optional(pedalboard), &Part::keyboard) == 0;
    return {.track = source.track,
            .channel = source.channel,
            .noteCount = std::ssize(bassLineOf(file, source)),
            .keyboard = isWanted ? std::optional(pedalboard) : std::nullopt,
            .bassLineOf = place};
}

void decidePresetKeys(const MidiFile& file, const ConsoleSpec& console, const PartChoices& choices,
                      bool believesChannels, std::vector<Part>& parts) {
    const auto couldPress = [&](const Part& part) {
        return part.lowNoteCount > 0 && part.keyboard && console.keyboards[*part.keyboard].presetControl &&
               !console.keyboards[*part.keyboard].has(kLowestPresetNote);
    };
    if (std::ranges::none_of(parts, couldPress)) {
        return;
    }
    const std::vector<LowNotes> verdicts = judgeLowNotes(file, parts);
    for (std::size_t place = 0; place < parts.size(); ++place) {
        Part& part = parts[place];
        if (couldPress(part)) {
            const bool suitsConsole = believesChannels && !part.choosesProgram &&
                                      part.highestNote <= console.keyboards[*part.keyboard].highestNote;
            const bool isLikely = choices.isFromConsole ? verdicts[place] != LowNotes::music
                                                        : suitsConsole && verdicts[place] == LowNotes::taps;
            part.pressesPresets = choices.presetKeys.value_or(isLikely);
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

std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const PartChoices& choices) {
    std::vector<Part> parts = surveyParts(file);
    Arranger arranger(parts, console, choices.channels);
    const bool believesChannels = arranger.arrange();
    const Part* doubled = arranger.partToDouble();

    // Choices come last, so that leaving out the bass does not put the tenor on the pedals.
    const auto chosenOr = [](const std::map<int, std::optional<int>>& chosen, int key, std::optional<int> guess) {
        return chosen.contains(key) ? chosen.at(key) : guess;
    };
    for (int place = 0; place < std::ssize(parts); ++place) {
        Part& part = parts[place];
        const std::optional<int> guess = part.isDrums ? keyboardByChannel(part, console) : part.keyboard;
        part.keyboard = chosenOr(choices.parts, place, chosenOr(choices.channels, part.channel, guess));
    }
    decidePresetKeys(file, console, choices, believesChannels, parts);
    if (doubled != nullptr) {
        Part bass = bassLinePart(file, parts, static_cast<int>(doubled - parts.data()), console);
        bass.keyboard = chosenOr(choices.parts, static_cast<int>(parts.size()), bass.keyboard);
        parts.push_back(std::move(bass));
    }
    if (!choices.parts.empty() && choices.parts.rbegin()->first >= std::ssize(parts)) {
        throw InputError(
            fmt::format("there is no part {}; the file has {}", choices.parts.rbegin()->first + 1, parts.size()));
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
