#pragma once

#include "src/app/stored_file.h"
#include "src/devices/audio/audio_device.h"

namespace halfmoon {

/// The console and the audio device that were last chosen, kept in settings.toml.
class SavedSettings {
public:
    SavedSettings(Notices& notices, const KioskPolicy& policy);

    /// A built-in name or a path; empty if none was chosen.
    std::string console() const;
    AudioSettings audio() const;

    void setConsole(const std::string& nameOrPath);
    void setAudio(const AudioSettings& settings);

private:
    StoredFile file_;
};

} // namespace halfmoon
