#include "src/state/saved_settings.h"

#include "engine/engine_setup.h"

namespace halfmoon {
namespace {

constexpr int kSettingsFormat = 1;

AudioWish readAudio(const Node& file) {
    const Node* audio = file.find("audio");
    if (audio == nullptr) {
        return {};
    }
    audio->allowKeys({"device", "rate", "buffer", "channels"});
    return {audio->textOr("device", ""), audio->wholeOr("rate", kLowestSampleRate, kHighestSampleRate, 0),
            audio->wholeOr("buffer", 16, 8192, 0), audio->wholeOr("channels", 1, 64, 0)};
}

void check(const Node& file) {
    file.allowKeys({"format", "console", "audio"});
    file.textOr("console", "");
    readAudio(file);
}

} // namespace

SavedSettings::SavedSettings(Notices& notices) : file_(configPath("settings.toml"), kSettingsFormat, check, notices) {}

std::string SavedSettings::console() const {
    return file_.content().textOr("console", "");
}

AudioWish SavedSettings::audio() const {
    return readAudio(file_.content());
}

void SavedSettings::setConsole(const std::string& nameOrPath) {
    file_.change([nameOrPath](Node& file) { file.set("console", Node::ofText(nameOrPath)); });
}

void SavedSettings::setAudio(const AudioWish& wish) {
    Node audio;
    if (!wish.device.empty()) {
        audio.set("device", Node::ofText(wish.device));
    }
    for (const auto& [key, value] :
         {std::pair("rate", wish.sampleRate), {"buffer", wish.bufferFrames}, {"channels", wish.channels}}) {
        if (value > 0) {
            audio.set(key, Node::ofNumber(value));
        }
    }
    file_.change([audio](Node& file) { file.set("audio", audio); });
}

} // namespace halfmoon
