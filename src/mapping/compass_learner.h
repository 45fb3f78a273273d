#pragma once

#include "src/formats/midi/midi_setup.h"

namespace halfmoon {

/// Learns a keyboard's device, channel and compass from its lowest and its highest key.
class CompassLearner {
public:
    /// Gives the zone with the second key.
    std::optional<Zone> take(const std::string& device, MidiBytes message, const KeyboardSpec& keyboard);
    bool hasOneEnd() const { return first_.has_value(); }

private:
    std::optional<Zone> first_;
};

} // namespace halfmoon
