#pragma once

#include "engine/dsp/units.h"
#include "engine/tonewheel/switched_line.h"

namespace halfmoon {

/// How a contact takes up its current. Part of it flows from the first touch, which is the click; the rest follows as
/// the spring presses through the film on the busbar.
class KeyClick {
public:
    explicit KeyClick(double sampleRate) : edge_(kSlowestPressSeconds, sampleRate) {}

    /// Both run from 0 to 1. `level` sets the share of the first touch, and `colour` how sudden it is.
    void set(float level, float colour) {
        if (level == level_ && colour == colour_) {
            return;
        }
        level_ = level;
        colour_ = colour;
        edge_.reshape(geometricLerp(kSlowestPressSeconds, kQuickestPressSeconds, level), std::pow(level, 4),
                      geometricLerp(kDullestTouchSeconds, kBrightestTouchSeconds, colour * (2 - colour)));
    }

    const Edge& edge() const { return edge_; }

private:
    static constexpr double kSlowestPressSeconds = 0.004;
    static constexpr double kQuickestPressSeconds = 0.0006;
    static constexpr double kDullestTouchSeconds = 0.0004;
    // Any shorter, and the edge would not be band-limited at 44.1 kHz.
    static constexpr double kBrightestTouchSeconds = 0.000075;

    Edge edge_;
    float level_ = -1;
    float colour_ = -1;
};

} // namespace halfmoon
