#pragma once

#include "src/live/organ.h"

#include <thread>

namespace halfmoon {

/// Plays a MIDI file on the live organ. Use it on the main thread; the notes come from a thread of its own.
class Player : public QObject {
    Q_OBJECT

public:
    Player(Organ& organ, Notices& notices);
    ~Player() override;

    /// A path, or "demo" for the console's own piece. Throws InputError, and what was playing plays on.
    void play(const std::string& path);
    /// Lets go of the piece's keys. Controls that a demo moved go back to where the player had them.
    void stop();
    bool isPlaying() const { return thread_.joinable(); }

signals:
    void playingChanged();
    /// The piece ran to its end.
    void finished();

private:
    Organ& organ_;
    Notices& notices_;
    /// The console that the piece is playing on.
    std::shared_ptr<const Description> description_;
    /// Counts pieces, so that the end of one cannot stop the next.
    int take_ = 0;
    std::jthread thread_;
};

} // namespace halfmoon
