#include "engine/pipes/key_router.h"

#include <algorithm>

namespace halfmoon {
namespace {

// Apart, so that a finger which trembles on the spring does not make the second touch chatter.
constexpr float kSecondTouchMakes = 0.6F;
constexpr float kSecondTouchBreaks = 0.45F;

NoteSet shifted(const NoteSet& notes, int semitones) {
    return semitones >= 0 ? notes << semitones : notes >> -semitones;
}

NoteSet picked(const NoteSet& notes, CoupledKeys keys) {
    if (keys == CoupledKeys::all || notes.none()) {
        return notes;
    }
    int note = keys == CoupledKeys::lowest ? 0 : kNoteCount - 1;
    while (!notes[note]) {
        note += keys == CoupledKeys::lowest ? 1 : -1;
    }
    return NoteSet().set(note);
}

} // namespace

int crescendoStepAt(float position) {
    return static_cast<int>(std::lround(position * kCrescendoSteps));
}

bool acts(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values) {
    return values[knob.control] > 0 || (knob.inTutti && values[controls.tutti] > 0) ||
           (knob.crescendoStep > 0 && crescendoStepAt(values[controls.crescendo]) >= knob.crescendoStep);
}

KeyRouter::KeyRouter(const PipeOrganSpec& organ)
    : organ_(organ), divisionNotes_(organ.divisions.size()), rankNotes_(organ.ranks.size()) {
    int keyboardCount = 0;
    for (const DivisionSpec& division : organ.divisions) {
        keyboardCount = std::max(keyboardCount, division.keyboard + 1);
    }
    held_.resize(keyboardCount);
    transferred_.resize(keyboardCount);
}

bool KeyRouter::take(const Event& event) {
    if (event.keyboard >= held_.size()) {
        return false;
    }
    Touches& touches = held_[event.keyboard];
    const Touches before = touches;
    if (event.type == EventType::keyDepth) {
        touches[1][event.note] = event.value >= (touches[1][event.note] ? kSecondTouchBreaks : kSecondTouchMakes);
    } else {
        touches[0][event.note] = event.type == EventType::keyDown;
        touches[1][event.note] = false;
    }
    return touches != before;
}

void KeyRouter::route(std::span<const float> values) {
    std::ranges::fill(transferred_, Touches{});
    for (int keyboard = 0; keyboard < std::ssize(held_); ++keyboard) {
        const auto transfer = std::ranges::find(organ_.transfers, keyboard, &TransferSpec::keyboard);
        const int played = transfer == organ_.transfers.end()
                               ? keyboard
                               : transfer->keyboards[static_cast<int>(values[transfer->control])];
        transferred_[played][0] |= held_[keyboard][0];
        transferred_[played][1] |= held_[keyboard][1];
    }
    const auto keysOf = [&](const DivisionSpec& division) {
        return transferred_[division.keyboard][division.secondTouch ? 1 : 0];
    };

    for (std::size_t index = 0; index < divisionNotes_.size(); ++index) {
        const DivisionSpec& division = organ_.divisions[index];
        const bool unisonOff =
            division.unisonOffControl && values[*division.unisonOffControl] > 0 && values[organ_.controls.tutti] == 0;
        divisionNotes_[index] = unisonOff ? NoteSet() : keysOf(division);
    }
    // Couplers read keys and never each other's notes, so they do not chain.
    for (const CouplerSpec& coupler : organ_.couplers) {
        if (acts(coupler.knob, organ_.controls, values)) {
            const NoteSet keys = picked(keysOf(organ_.divisions[coupler.to]), coupler.keys);
            divisionNotes_[coupler.from] |= shifted(keys, coupler.semitones);
        }
    }
    std::ranges::fill(rankNotes_, NoteSet());
    for (const StopSpec& stop : organ_.stops) {
        const NoteSet& keys = divisionNotes_[stop.division];
        if (keys.any() && acts(stop.knob, organ_.controls, values)) {
            const NoteSet notes = shifted(keys >> stop.lowestKey, stop.lowestKey + stop.semitones);
            for (const int rank : stop.ranks) {
                rankNotes_[rank] |= notes;
            }
        }
    }
}

} // namespace halfmoon
