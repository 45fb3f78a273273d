#pragma once

#include "engine/live/journal.h"
#include "src/app/practice/take_writer.h"
#include "src/formats/sound/sound_file.h"
#include "src/instrument/live_console.h"

#include <set>

namespace halfmoon {

/// One recording of one console from its start: a MIDI file, and a sound file if one is wanted.
/// If one of them can no longer be written, the other goes on.
class Take {
public:
    /// `stem` is the path without its ending, and `soundSuffix` is such as ".wav", or empty. Throws InputError.
    Take(std::shared_ptr<const LiveConsole> console, const std::string& stem, const std::string& soundSuffix);

    void add(const Journal::Entry& entry);
    void add(const Journal::Sound& sound);
    /// Puts all that was added safely on the disk. Returns the cause of each failure since the last call.
    Words flush();
    /// Lets go of the keys that are still down, and flushes.
    Words finish();

    bool hasFailed() const { return !midi_ && !sound_; }
    double seconds() const { return static_cast<double>(frame_) / console_->sampleRate; }
    const Words& paths() const { return paths_; }

private:
    std::shared_ptr<const LiveConsole> console_;
    Words paths_;
    std::optional<TakeWriter> midi_;
    std::optional<SoundWriter> sound_;
    /// The device's channels beyond the console's own are left out.
    int channelCount_;
    /// Fewer only where the kind of file is for stereo. Then the others go left and right in turn.
    int fileChannelCount_;
    std::int64_t frame_ = 0;
    std::int64_t samplesSeen_ = 0;
    std::vector<float> unwritten_;
    std::set<std::pair<int, int>> heldKeys_;
};

} // namespace halfmoon
