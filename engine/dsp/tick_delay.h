#pragma once

#include "engine/dsp/delay_line.h"

namespace halfmoon {

/// A fixed delay of whole frames, for lining a signal up with one that took longer.
class TickDelay {
public:
    explicit TickDelay(int frames) : frames_(frames), line_(frames) {}

    void reset() { line_.reset(); }

    void process(Tick& signal) {
        if (frames_ > 0) {
            line_.write(signal);
            line_.readWhole(frames_, signal);
        }
    }

    /// For a tick whose delayed form nobody wants.
    void keep(const Tick& signal) {
        if (frames_ > 0) {
            line_.write(signal);
        }
    }

private:
    int frames_;
    DelayLine line_;
};

} // namespace halfmoon
