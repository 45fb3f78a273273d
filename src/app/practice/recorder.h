#pragma once

#include "src/app/notices.h"
#include "src/devices/task_queue.h"
#include "src/instrument/instrument.h"

#include <condition_variable>
#include <thread>

namespace halfmoon {

class History;
class Take;

/// Records what the organ plays. Use it on the main thread; the files are written by a thread of its own.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(Instrument& instrument, Notices& notices);
    ~Recorder() override;

    /// Starts the console afresh, which is what lets `render` repeat the take sample for sample; keys and controls
    /// stay. A change of console or audio format begins the next take. `soundSuffix` is one that SoundWriter knows, or
    /// empty for MIDI alone. Problems become notices.
    void start(const std::string& folder, const std::string& soundSuffix);
    /// Returns the files that it has finished.
    QStringList stop();
    bool isRecording() const { return recording_; }
    double seconds() const { return seconds_; }

    /// Saves the last ten minutes as a MIDI file, and returns its path unless that failed.
    QStringList keepThat(const std::string& folder);

signals:
    void recordingChanged();
    /// The MIDI file comes first.
    void saved(const QStringList& paths);

private:
    struct Pending {
        std::shared_ptr<const LiveConsole> console;
        std::unique_ptr<Take> take;
    };

    void expectConsole();
    void post(const QString& text);

    // With the mutex held.
    void collect();
    void collectSound();
    void turnTo(int console);
    QStringList finish(std::unique_ptr<Take>& take);
    void report(const Words& causes);

    Instrument& instrument_;
    Notices& notices_;
    bool recording_ = false;
    std::string folder_;
    std::string soundSuffix_;
    std::atomic<double> seconds_ = 0;

    std::mutex mutex_;
    /// Consoles that were handed to the audio thread, and have not been heard of yet.
    std::map<int, Pending> pending_;
    int console_ = 0;
    std::unique_ptr<Take> take_;
    std::unique_ptr<History> history_;
    /// Of the last console on which anything was played.
    std::unique_ptr<History> earlierHistory_;
    TaskQueue mainThread_;
    std::jthread thread_;
};

} // namespace halfmoon
