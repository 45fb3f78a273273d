#pragma once

#include "src/app/practice/judge.h"

#include <deque>

namespace halfmoon {

/// A playhead that listens to the player: it waits for their notes if asked to, judges each pass, and raises the tempo
/// after a clean one. Like the playhead, it has no thread and reads no clock.
class Rehearsal : private PlayheadOutput {
public:
    static constexpr double kTempoStep = 0.05;
    /// On the clock. The player's next notes are lit from so far ahead, and a waiting piece accepts them.
    static constexpr double kForesightSeconds = 2;

    /// As Playhead's.
    Rehearsal(Score score, const ConsoleSpec& console, std::vector<float> values, PlayheadOutput& output);
    Rehearsal(const Rehearsal&) = delete;
    Rehearsal& operator=(const Rehearsal&) = delete;

    /// The playhead runs ahead of the time that it is, so that its events are never late.
    void runTo(double clockSeconds, double aheadSeconds = 0);
    /// A key of the player's goes down or up. Times must not decrease, and lie before the next runTo()'s.
    void hear(double clockSeconds, const Event& event);
    /// From a key to the ear.
    void setLatencySeconds(double seconds) { latencySeconds_ = seconds; }

    void play();
    void pause();
    void seek(double seconds);
    void change(const PracticeSettings& settings);

    const Playhead& playhead() const { return playhead_; }
    /// Another one for each transposition and choice of parts.
    const std::shared_ptr<const KeyChart>& chart() const { return chart_; }
    /// The place that is played at a time near the present. During a count it lies before the bar.
    double secondsAt(double clockSeconds) const;
    /// Where the present pass began, or would begin.
    double passFromSeconds() const { return isInPass() ? passes_.back().fromSeconds : playhead_.seconds(); }
    /// The piece stands still until the player's notes are down.
    bool isWaiting() const;
    /// The place among the chart's chords of the one that the piece is going to wait for.
    std::optional<std::size_t> awaitedChord() const;
    /// A pass is running, or has yet to be judged.
    bool isBusy() const { return !passes_.empty(); }
    /// Of the passes that were judged since the last call.
    std::vector<RunResult> takeResults() { return std::exchange(results_, {}); }

private:
    void send(double clockSeconds, const Event& event) override { output_.send(clockSeconds, event); }
    void beat(double clockSeconds, bool isFirst, bool isCountIn) override {
        output_.beat(clockSeconds, isFirst, isCountIn);
    }
    void paced(const Pace& pace) override;
    void reachedEnd() override { endPass(false); }

    bool isInPass() const { return !passes_.empty() && !passes_.back().isOver(); }
    void endPass(bool isBrokenOff);
    void await(std::size_t chord);
    /// Lets the piece go on if all of the awaited chord is down.
    bool acceptChord(double clockSeconds);
    void judgeFirstPass();

    const ConsoleSpec& console_;
    PlayheadOutput& output_;
    Playhead playhead_;
    std::shared_ptr<const KeyChart> chart_;
    double clockSeconds_ = 0;
    double latencySeconds_ = 0;
    std::deque<Pass> passes_;
    std::vector<Stroke> strokes_;
    std::size_t chord_ = 0;
    std::vector<RunResult> results_;
};

} // namespace halfmoon
