#pragma once

#include "src/audio/audio_device.h"
#include "src/state/stored_file.h"

namespace halfmoon {

/// The console and the audio device that were last chosen, kept in settings.toml.
class SavedSettings {
public:
    explicit SavedSettings(Notices& notices);

    /// A built-in name or a path; empty if none was chosen.
    std::string console() const;
    AudioWish audio() const;

    void setConsole(const std::string& nameOrPath);
    void setAudio(const AudioWish& wish);

private:
    StoredFile file_;
};

} // namespace halfmoon
