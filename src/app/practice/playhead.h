#pragma once

#include "src/mapping/files/score.h"

#include <cmath>

namespace halfmoon {

struct PracticeSettings {
    static constexpr double kSlowestTempo = 0.25;
    static constexpr double kFastestTempo = 2;
    static constexpr int kWidestTransposition = 12;

    /// Against the file's own.
    double tempo = 1;
    int semitones = 0;
    /// Those that are left to the player.
    std::set<int> mutedParts{};
    /// The first and the last, from 1.
    std::optional<std::pair<int, int>> loopBars{};
    bool countsIn = false;
    /// The other parts pause until the player's notes are down.
    bool waits = false;
    /// Each clean pass raises the tempo a step, up to the file's own.
    bool speedsUp = true;

    /// Within the limits, and the score's bars.
    PracticeSettings fittedTo(const Score& score) const;
};

/// From `clockSeconds` on, the piece moves on from `seconds` at `tempo`, which is 0 while it is held.
struct Pace {
    double clockSeconds = 0;
    double seconds = 0;
    double tempo = 1;
};

/// Where a piece is played to. Times are seconds on the playhead's clock, and never decrease.
class PlayheadOutput {
public:
    virtual ~PlayheadOutput() = default;

    virtual void send(double clockSeconds, const Event& event) = 0;
    /// Every beat of the piece, and of the bar that counts it in.
    virtual void beat(double clockSeconds, bool isFirst, bool isCountIn) = 0;
    /// While it plays, each time that the place jumps or the tempo may have changed. A count leads up to its bar.
    virtual void paced(const Pace& /*pace*/) {}
    /// Of the loop or the piece, before it goes back or stops.
    virtual void reachedEnd() {}
};

/// Moves through a score. It has no thread and reads no clock; whatever is asked of it happens at the time last given
/// to runTo(). Its keys are all up whenever it is not playing.
class Playhead {
public:
    /// `values` are all the controls' before the piece moves any. `console` and `output` must outlive it.
    Playhead(Score score, const ConsoleSpec& console, std::vector<float> values, PlayheadOutput& output);

    void runTo(double clockSeconds);

    void play();
    void pause();
    /// Controls that the piece moves go to where it has them at that moment, and notes that are held then sound.
    void seek(double seconds);
    void change(const PracticeSettings& settings);
    /// It will stand still there, before the notes that begin there, until goOnTo().
    void holdAt(double seconds) { holdSeconds_ = seconds; }
    /// If it is held, it goes on as from `clockSeconds`, which may have passed. If it has not come as far as `seconds`,
    /// it hurries there.
    void goOnTo(double seconds, double clockSeconds);

    bool isPlaying() const { return playing_; }
    bool isHeld() const { return heldSinceSeconds_.has_value(); }
    bool isCounting() const { return count_.has_value(); }
    double seconds() const { return seconds_; }
    /// Of the loop, or else of the piece.
    double endSeconds() const;
    double clockSeconds() const { return clockSeconds_; }
    const Score& score() const { return score_; }
    const PracticeSettings& settings() const { return settings_; }

private:
    /// The clicks that lead into a bar.
    struct Count {
        int beatsPerBar = 0;
        double beatSeconds = 0;
        double lengthSeconds = 0;
        int nextBeat = 0;
        double seconds = 0;
    };

    double tempo() const;
    void reportPace();
    void hold();
    Count countInto(int bar) const;
    /// Moves on to `seconds`, or as far as it gets by `clockSeconds`. Returns whether it has arrived.
    bool advance(double& position, double seconds, double clockSeconds);
    void countIn(double clockSeconds);
    void take(const Score::Step& step);
    void press(int note);
    void release(int note);
    std::optional<int> keyOf(int note) const;
    void matchKeys();
    void matchControls();

    Score score_;
    const ConsoleSpec& console_;
    std::vector<float> firstValues_;
    PlayheadOutput& output_;
    PracticeSettings settings_;

    bool playing_ = false;
    double clockSeconds_ = 0;
    double seconds_ = 0;
    std::size_t nextStep_ = 0;
    std::size_t nextBeat_ = 0;
    /// The key that each sounding note holds.
    std::map<int, int> held_;
    std::optional<Count> count_;
    double holdSeconds_ = HUGE_VAL;
    /// On the clock.
    std::optional<double> heldSinceSeconds_;
    std::optional<double> hurryToSeconds_;
};

} // namespace halfmoon
