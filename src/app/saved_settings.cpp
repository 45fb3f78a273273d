#include "src/app/saved_settings.h"

#include "engine/engine_setup.h"

namespace halfmoon {
namespace {

constexpr int kSettingsFormat = 1;

AudioSettings readAudio(const Node& file) {
    const Node& audio = file.section("audio");
    audio.allowKeys({"device", "rate", "buffer", "channels"});
    return {audio.textOr("device", ""), audio.wholeOr("rate", kLowestSampleRate, kHighestSampleRate, 0),
            audio.wholeOr("buffer", 16, 8192, 0), audio.wholeOr("channels", 1, 64, 0)};
}

void checkSettingsFile(const Node& file) {
    file.allowKeys({"format", "console", "audio"});
    file.textOr("console", "");
    readAudio(file);
}

} // namespace

SavedSettings::SavedSettings(Notices& notices, const KioskPolicy& policy)
    : file_(configPath("settings.toml"), kSettingsFormat, checkSettingsFile, notices, policy) {}

std::string SavedSettings::console() const {
    return file_.content().textOr("console", "");
}

AudioSettings SavedSettings::audio() const {
    return readAudio(file_.content());
}

void SavedSettings::setConsole(const std::string& nameOrPath) {
    file_.change([nameOrPath](Node& file) { file.set("console", Node::ofText(nameOrPath)); });
}

void SavedSettings::setAudio(const AudioSettings& settings) {
    Node audio;
    if (!settings.device.empty()) {
        audio.set("device", Node::ofText(settings.device));
    }
    for (const auto& [key, value] :
         {std::pair("rate", settings.sampleRate), {"buffer", settings.bufferFrames}, {"channels", settings.channels}}) {
        if (value > 0) {
            audio.set(key, Node::ofNumber(value));
        }
    }
    file_.change([audio](Node& file) { file.set("audio", audio); });
}

} // namespace halfmoon
