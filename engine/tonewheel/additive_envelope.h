#pragma once

#include "engine/dsp/tick.h"

namespace halfmoon {

/// Straight lines: up to 1, down to a sustain level, and to 0 from wherever it is when the key rises.
class AdditiveEnvelope {
public:
    struct Shape {
        float attackFrames;
        float decayFrames;
        float sustain;
        float releaseFrames;
    };

    explicit AdditiveEnvelope(const Shape& shape) : shape_(shape) {}

    // Within a tick: setKey() in frame order, then advance(), then read.

    void setKey(bool down, int frameInTick) {
        fillTo(frameInTick);
        stage_ = down ? Stage::attack : Stage::release;
        steady_ = false;
    }

    void advance() {
        if (steady_) {
            return;
        }
        steady_ = filled_ == 0 && stage_ == Stage::rest;
        fillTo(kTickFrames);
        filled_ = 0;
    }

    /// The whole tick is at level().
    bool steady() const { return steady_; }
    float level() const { return level_; }
    const Tick& frames() const { return frames_; }

private:
    enum class Stage { attack, decay, release, rest };

    void fillTo(int frame) {
        while (filled_ < frame) {
            if (stage_ == Stage::attack) {
                moveToward(1, 1 / shape_.attackFrames, Stage::decay, frame);
            } else if (stage_ == Stage::decay) {
                moveToward(shape_.sustain, (shape_.sustain - 1) / shape_.decayFrames, Stage::rest, frame);
            } else if (stage_ == Stage::release) {
                moveToward(0, -1 / shape_.releaseFrames, Stage::rest, frame);
            } else {
                std::fill(&frames_[filled_], frames_.data() + frame, level_);
                filled_ = frame;
            }
        }
    }

    void moveToward(float goal, float slope, Stage next, int frame) {
        const float framesLeft = level_ == goal ? 0 : (goal - level_) / slope;
        const int count = static_cast<int>(std::min(framesLeft, static_cast<float>(frame - filled_)));
        for (int step = 0; step < count; ++step) {
            frames_[filled_ + step] = level_ + slope * static_cast<float>(step + 1);
        }
        level_ += slope * static_cast<float>(count);
        filled_ += count;
        if (filled_ < frame) {
            level_ = goal;
            stage_ = next;
        }
    }

    Tick frames_{};
    Shape shape_;
    Stage stage_ = Stage::rest;
    float level_ = 0;
    int filled_ = 0;
    bool steady_ = true;
};

} // namespace halfmoon
