#include "engine/dsp/moving_tap.h"

#include "engine/dsp/units.h"

namespace halfmoon {

float MovingTap::delayFrames(int frame) const {
    const auto [before, now, next] = points_;
    const double time = static_cast<double>(frame) / kTickFrames;
    return static_cast<float>(0.5 * (before + now) + time * (now - before + 0.5 * time * (next - 2 * now + before)));
}

Tick MovingTap::read(const DelayLine& line) const {
    const auto [before, now, next] = points_;
    const Sweep sweep{delayFrames(0), delayFrames(kTickFrames), static_cast<float>(next - 2 * now + before)};
    Tick heard;
    if (std::abs(sweep.toFrames - sweep.fromFrames) <= 1) {
        line.readSweep(sweep, heard);
    } else {
        for (int t = 0; t < kTickFrames; ++t) {
            heard[t] = line.read(delayFrames(t) + static_cast<float>(kTickFrames - 1 - t));
        }
    }
    return heard;
}

Tick MovingTap::readAhead(const DelayLine& line) const {
    MovingTap nearer = *this;
    for (double& point : nearer.points_) {
        point -= kTickFrames;
    }
    return nearer.read(line);
}

double dopplerSwingSeconds(double cents, double hz) {
    return (std::exp2(cents / 1200) - 1) / (kTwoPi * hz);
}

} // namespace halfmoon
