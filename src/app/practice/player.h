#pragma once

#include "src/app/notices.h"
#include "src/app/practice/metronome.h"
#include "src/app/practice/playhead.h"
#include "src/devices/task_queue.h"
#include "src/instrument/instrument.h"
#include "src/mapping/silence.h"

#include <QTimer>

#include <condition_variable>
#include <thread>

namespace halfmoon {

/// Plays a MIDI file and the metronome on the live organ. Use it on the main thread; notes and clicks come from a
/// thread of its own.
class Player : public QObject, private PlayheadOutput {
    Q_OBJECT

public:
    Player(Instrument& instrument, Notices& notices);

    /// A path, or kDemoPiece. Throws InputError, and what was playing plays on.
    void open(const std::string& path);
    /// Opens and plays.
    void play(const std::string& path);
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

    bool isPlaying() const { return playing_; }
    double seconds() const;
    const std::string& path() const { return path_; }
    bool isDemo() const { return path_ == kDemoPiece; }
    /// Null until a piece is open. It lasts until the next scoreChanged().
    const Score* score() const { return playhead_ ? &playhead_->score() : nullptr; }
    PracticeSettings settings() const { return playhead_ ? playhead_->settings() : PracticeSettings{}; }
    const MetronomeSettings& metronome() const { return metronome_; }

signals:
    void playingChanged();
    /// The piece ran to its end.
    void finished();
    void scoreChanged();

private:
    void send(double clockSeconds, const Event& event) override;
    void beat(double clockSeconds, bool isFirst, bool isCountIn) override;
    LiveClock::time_point timeOf(double clockSeconds) const;

    /// Runs `work` with the thread held off, and with the playhead brought up to date.
    void withPlayhead(const std::function<void()>& work);
    void layOut(bool keepsPlace);
    void followConsole();
    /// Says so if the piece is holding keys that cannot sound.
    void watchForSilence();
    void run(const std::stop_token& stopped);
    void advance();

    Instrument& instrument_;
    Notices& notices_;
    std::string path_;
    std::optional<MidiFile> file_;
    PartChoices choices_;
    bool playing_ = false;
    /// The piece's own tuning was undone by stop().
    bool needsItsTuning_ = false;
    QTimer silenceWatch_;
    std::map<int, Silence> silentKeyboards_;

    mutable std::mutex mutex_;
    std::condition_variable_any wake_;
    const LiveClock::time_point origin_ = LiveClock::now();
    double clockSeconds_ = 0;
    std::shared_ptr<const LiveConsole> console_;
    std::optional<Playhead> playhead_;
    /// Where the player had each control that the piece has moved.
    std::map<int, float> controlsBefore_;
    MetronomeSettings metronome_;
    double nextClickSeconds_ = 0;
    int clickCount_ = 0;
    TaskQueue mainThread_;
    std::jthread thread_;
};

} // namespace halfmoon
