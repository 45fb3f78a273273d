#include "src/mapping/tuning_message.h"

#include <algorithm>
#include <array>

namespace halfmoon {
namespace {

constexpr std::uint8_t kNonRealTime = 0x7E;
constexpr std::uint8_t kRealTime = 0x7F;
constexpr std::uint8_t kTuningStandard = 0x08;
/// F0, one of the two above, the device, the standard's number, and the kind of message.
constexpr std::size_t kHeadBytes = 5;
constexpr std::size_t kNameBytes = 16;

enum class TuningData {
    allKeys,      ///< a pitch of three bytes for each
    someKeys,     ///< a count, then a key and its pitch for each
    coarseOctave, ///< a byte for each of C to B, in cents from 64
    fineOctave,   ///< two bytes for each, over a semitone either way
};

struct TuningForm {
    std::uint8_t kind;
    TuningData data;
    /// Of bank, program, name or channels.
    std::size_t bytesBeforeData;
};

constexpr std::array kTuningForms{TuningForm{0x01, TuningData::allKeys, 1 + kNameBytes},
                                  TuningForm{0x02, TuningData::someKeys, 1},
                                  TuningForm{0x04, TuningData::allKeys, 2 + kNameBytes},
                                  TuningForm{0x05, TuningData::coarseOctave, 2 + kNameBytes},
                                  TuningForm{0x06, TuningData::fineOctave, 2 + kNameBytes},
                                  TuningForm{0x07, TuningData::someKeys, 2},
                                  TuningForm{0x08, TuningData::coarseOctave, 3},
                                  TuningForm{0x09, TuningData::fineOctave, 3}};

/// For each key, from equal temperament; nothing for one that stays as it is.
using KeyCents = std::array<std::optional<float>, kNoteCount>;

/// A note and 14 bits of the semitone above it. All ones stand for no change.
std::optional<float> centsOfPitch(int key, MidiBytes pitch) {
    if (std::ranges::count(pitch, 0x7F) == 3) {
        return std::nullopt;
    }
    return 100 * (static_cast<float>(pitch[0] - key) + static_cast<float>(pitch[1] << 7 | pitch[2]) / 16384);
}

/// Empty if `data` is cut short. Dumps end in a checksum, which makers work out in different ways, so it is not read.
KeyCents keyCentsIn(TuningData form, MidiBytes data) {
    KeyCents cents;
    if (form == TuningData::someKeys) {
        const std::size_t count = !data.empty() && data.size() > std::size_t{4} * data[0] ? data[0] : 0;
        for (std::size_t change = 0; change < count; ++change) {
            const int key = data[1 + 4 * change] % kNoteCount;
            cents[key] = centsOfPitch(key, data.subspan(2 + 4 * change, 3));
        }
        return cents;
    }
    for (std::size_t key = 0; key < cents.size(); ++key) {
        const std::size_t step = key % 12;
        if (form == TuningData::allKeys && data.size() >= 3 * cents.size()) {
            cents[key] = centsOfPitch(static_cast<int>(key), data.subspan(3 * key, 3));
        } else if (form == TuningData::coarseOctave && data.size() >= 12) {
            cents[key] = static_cast<float>(data[step] - 64);
        } else if (form == TuningData::fineOctave && data.size() >= 24) {
            cents[key] = static_cast<float>((data[2 * step] << 7 | data[2 * step + 1]) - 8192) * 100 / 8192;
        }
    }
    return cents;
}

} // namespace

void addTuningEvents(MidiBytes message, const ConsoleSpec& console, std::vector<Event>& events) {
    if (!console.pipeOrgan || console.pipeOrgan->controls.keyTunings.empty() || message.size() <= kHeadBytes ||
        message[0] != 0xF0 || (message[1] != kNonRealTime && message[1] != kRealTime) ||
        message[3] != kTuningStandard) {
        return;
    }
    const auto form = std::ranges::find(kTuningForms, message[4], &TuningForm::kind);
    if (form == kTuningForms.end() || message.size() <= kHeadBytes + form->bytesBeforeData) {
        return;
    }
    const MidiBytes withoutEnd = message.first(message.size() - 1);
    const KeyCents cents = keyCentsIn(form->data, withoutEnd.subspan(kHeadBytes + form->bytesBeforeData));
    if (std::ranges::none_of(cents, &KeyCents::value_type::has_value)) {
        return;
    }
    // The message's pitches count from equal temperament.
    const PipeOrganControls& controls = console.pipeOrgan->controls;
    events.push_back(Event::set(controls.temperament, 0));
    events.push_back(Event::set(*controls.root, 0));
    for (std::size_t key = 0; key < cents.size(); ++key) {
        if (cents[key]) {
            events.push_back(Event::set(controls.keyTunings[key], *cents[key]));
        }
    }
}

} // namespace halfmoon
