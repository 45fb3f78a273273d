#pragma once

#include "engine/dsp/glide.h"
#include "engine/dsp/units.h"

namespace halfmoon {

/// Mixes in a sound that is not in phase with the dry one, such as a reverb, keeping the loudness within 0.6 dB.
/// A mix of 0 is exactly `dry`, and 1 exactly `wet`.
inline void mixAtEvenPower(Tick& dry, const Tick& wet, const Tick& mix) {
    for (int t = 0; t < kTickFrames; ++t) {
        dry[t] = (1 - mix[t] * mix[t]) * dry[t] + mix[t] * (2 - mix[t]) * wet[t];
    }
}

/// Within 0.0001 dB, in a form that the compiler can vectorise. For -700 to 700 dB.
inline Tick gainsFromDb(const Tick& db) {
    Tick gains;
    for (int t = 0; t < kTickFrames; ++t) {
        const float octaves = db[t] * static_cast<float>(std::numbers::ln10 / 20 / std::numbers::ln2);
        const auto exponent = static_cast<std::int32_t>(octaves + 127.5F);
        const float rest = (octaves - static_cast<float>(exponent - 127)) * std::numbers::ln2_v<float>;
        float series = 1;
        for (const float term : {6.0F, 5.0F, 4.0F, 3.0F, 2.0F, 1.0F}) {
            series = 1 + series * (rest * (1 / term));
        }
        gains[t] = series * std::bit_cast<float>(exponent << 23);
    }
    return gains;
}

inline Tick gainsFromDb(const Glide& db) {
    return gainsFromDb(db.frames());
}

/// A gain that is set once a tick and moves in straight lines between.
class RampedGain {
public:
    void jumpTo(double gain) { gain_ = static_cast<float>(gain); }

    Tick rampTo(double gain) {
        const float from = gain_;
        jumpTo(gain);
        return ramp(from, gain_);
    }

private:
    float gain_ = 0;
};

/// Adds a mono sound to a stereo one at a place from -1 (left) to 1 (right). The middle is `gain` in each channel,
/// and the power is the same everywhere.
class Panner {
public:
    void jumpTo(double place, double gain) {
        left_.jumpTo(gain * sideGain(-place));
        right_.jumpTo(gain * sideGain(place));
    }

    /// Glides during the tick to the new place and gain.
    void addTo(Tick& left, Tick& right, const Tick& sound, double place, double gain) {
        add(left, sound, left_.rampTo(gain * sideGain(-place)));
        add(right, sound, right_.rampTo(gain * sideGain(place)));
    }

private:
    static double sideGain(double toward) { return (1 + toward) / std::sqrt(1 + toward * toward); }

    RampedGain left_;
    RampedGain right_;
};

} // namespace halfmoon
