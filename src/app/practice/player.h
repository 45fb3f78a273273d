#pragma once

#include "src/app/notices.h"
#include "src/app/practice/key_queue.h"
#include "src/app/practice/metronome.h"
#include "src/app/practice/rehearsal.h"
#include "src/devices/task_queue.h"
#include "src/instrument/instrument.h"
#include "src/mapping/silence.h"

#include <QTimer>

#include <condition_variable>
#include <thread>

namespace halfmoon {

/// Plays a MIDI file and the metronome on the live organ, and listens to whoever plays along. Use it on the main
/// thread; notes and clicks come from a thread of its own.
class Player : public QObject, private PlayheadOutput {
    Q_OBJECT

public:
    /// Where the piece is at one moment, as it is heard.
    struct Progress {
        /// During a count it lies before the bar.
        double seconds = 0;
        double passFromSeconds = 0;
        bool isWaiting = false;
        /// Among the chart's chords, the one that the piece is going to wait for.
        std::optional<std::size_t> awaitedChord{};
    };

    /// No other thread may send to `instrument` while it is made or destroyed.
    Player(Instrument& instrument, Notices& notices);
    ~Player() override;

    /// A path, or kDemoPiece. Throws InputError, and what was playing plays on.
    void open(const std::string& path);
    /// Opens and plays.
    void play(const std::string& path);
    /// Stops, and leaves no piece open.
    void close();
    /// Pauses the piece and plays another file once, after which the controls go back to where they were. Whatever
    /// moves or stops the piece ends it. Throws InputError.
    void audition(const std::string& path);
    void resume();
    void pause();
    /// Pauses, and the tuning goes back to the player's, as do all controls that a demo moved.
    void stop();
    void seek(double seconds);
    void change(const PracticeSettings& settings);
    /// Puts one of the score's parts on another keyboard, or leaves it out.
    void place(int part, std::optional<int> keyboard);
    /// Whether the piece's notes 24 to 35 press preset keys.
    void setPresetKeys(bool pressed);
    void setMetronome(const MetronomeSettings& settings);
    /// From a key to the ear, for judging.
    void setLatencySeconds(double seconds);

    /// The piece or an audition.
    bool isPlaying() const { return playing_; }
    bool isAuditioning() const { return auditioning_; }
    /// It plays, and is not waiting for the player.
    bool isMoving() const { return playing_ && !progress().isWaiting; }
    double seconds() const;
    Progress progress(LiveClock::time_point time = LiveClock::now()) const;
    const std::string& path() const { return path_; }
    bool isDemo() const { return path_ == kDemoPiece; }
    /// Null until a piece is open. It lasts until the next scoreChanged().
    const Score* score() const { return rehearsal_ ? &rehearsal_->playhead().score() : nullptr; }
    /// Both are null until a piece is open.
    const MidiFile* file() const { return file_ ? &*file_ : nullptr; }
    std::shared_ptr<const KeyChart> chart() const { return rehearsal_ ? rehearsal_->chart() : nullptr; }
    PracticeSettings settings() const;
    const MetronomeSettings& metronome() const { return metronome_; }

signals:
    void playingChanged();
    /// The piece ran to its end.
    void finished();
    void scoreChanged();
    /// After the scoreChanged() of a file that was opened.
    void opened();
    void settingsChanged();
    /// The place has jumped, or the piece has begun or ceased to wait, or waits for another chord.
    void progressed();
    /// Half a second after a pass in which the player took part.
    void judged(const halfmoon::RunResult& result);

private:
    void send(double clockSeconds, const Event& event) override;
    void beat(double clockSeconds, bool isFirst, bool isCountIn) override;
    LiveClock::time_point timeOf(double clockSeconds) const;

    double clockSecondsOf(LiveClock::time_point time) const;

    /// Runs `work` with the thread held off and all brought up to date, and announces what came of it.
    void whileHeldOff(const std::function<void()>& work);
    /// The same if a piece is open, after ending an audition.
    void withPiece(const std::function<void()>& work);
    void endAudition();
    void layOut(bool keepsPlace);
    void followConsole();
    /// Says so if the piece is holding keys that cannot sound.
    void watchForSilence();
    void run(const std::stop_token& stopped);
    void advance();
    void advancePiece();
    void advanceAudition();

    Instrument& instrument_;
    Notices& notices_;
    std::string path_;
    std::optional<MidiFile> file_;
    PartChoices choices_;
    bool playing_ = false;
    bool auditioning_ = false;
    /// The piece's own tuning was undone by stop().
    bool needsItsTuning_ = false;
    QTimer silenceWatch_;
    std::map<int, Silence> silentKeyboards_;

    mutable std::mutex mutex_;
    std::condition_variable_any wake_;
    const LiveClock::time_point origin_ = LiveClock::now();
    double clockSeconds_ = 0;
    std::shared_ptr<const LiveConsole> console_;
    std::optional<Rehearsal> rehearsal_;
    std::optional<Playhead> audition_;
    double latencySeconds_ = 0;
    KeyQueue keys_;
    /// Where the player had each control that the piece has moved.
    std::map<int, float> controlsBefore_;
    std::map<int, float> controlsBeforeAudition_;
    /// As it was last announced.
    std::pair<bool, std::optional<std::size_t>> waiting_;
    MetronomeSettings metronome_;
    double nextClickSeconds_ = 0;
    int clickCount_ = 0;
    TaskQueue mainThread_;
    std::jthread thread_;
};

} // namespace halfmoon
