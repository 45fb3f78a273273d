#include "src/mapping/compass_learner.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

/// Keys that are closer are a slip of the finger, or of the foot.
constexpr int kLeastSemitones = 7;

/// The smallest shift that lets the most keys play. Pedalboards line up at the bottom.
int octavesToFit(const Zone& zone, const KeyboardSpec& keyboard) {
    if (keyboard.kind == KeyboardKind::pedalboard) {
        return static_cast<int>(std::ceil((keyboard.lowestNote - zone.lowestNote - 5) / 12.0));
    }
    const auto playing = [&](int octaves) {
        return std::min(zone.highestNote + 12 * octaves, keyboard.highestNote) -
               std::max(zone.lowestNote + 12 * octaves, keyboard.lowestNote);
    };
    int best = 0;
    for (int size = 1; size <= 8; ++size) {
        for (const int octaves : {size, -size}) {
            best = playing(octaves) > playing(best) ? octaves : best;
        }
    }
    return best;
}

} // namespace

std::optional<Zone> CompassLearner::take(const std::string& device, MidiBytes message, const KeyboardSpec& keyboard) {
    if (kindOf(message) != MidiKind::noteOn) {
        return std::nullopt;
    }
    const int note = message[1];
    if (!first_ || first_->device != device) {
        first_ = {device, channelOf(message), note, note, keyboard.id};
    }
    if (first_->channel != channelOf(message) || std::abs(note - first_->lowestNote) < kLeastSemitones) {
        return std::nullopt;
    }
    Zone zone = *std::exchange(first_, std::nullopt);
    zone.lowestNote = std::min(zone.lowestNote, note);
    zone.highestNote = std::max(zone.highestNote, note);
    zone.octaves = octavesToFit(zone, keyboard);
    // A piano's bottom C must not press Cancel, where a clonewheel's reverse-coloured octave should.
    zone.presets = zone.lowestNote == kLowestPresetNote && zone.octaves == 0;
    return zone;
}

} // namespace halfmoon
