#include "src/live/session.h"

#include "src/audio/audio_output.h"
#include "src/audio/backends.h"
#include "src/midi/midi_hub.h"
#include "src/state/panel_memory.h"
#include "src/state/saved_settings.h"

namespace halfmoon {
namespace {

AudioWish withDevice(AudioWish saved, const std::string& device) {
    saved.device = device.empty() ? saved.device : device;
    return saved;
}

} // namespace

Session::Session(SessionOptions options)
    : options_(std::move(options)), settings_(std::make_unique<SavedSettings>(notices_)), organ_(firstOrgan()),
      player_(organ_, notices_),
      audio_(std::make_unique<AudioOutput>(organ_, notices_, withDevice(settings_->audio(), options_.audio))),
      midi_(std::make_unique<MidiHub>(organ_, notices_, options_.saves)) {
    connect(midi_.get(), &MidiHub::requested, this, &Session::obey);
    connect(midi_.get(), &MidiHub::devicesChanged, this, &Session::checkReady);
    connect(audio_.get(), &AudioOutput::statusChanged, this, &Session::checkReady);
}

Session::~Session() = default;

Organ Session::firstOrgan() {
    if (options_.looksAhead && !findWord({kNoAudio}, withDevice(settings_->audio(), options_.audio).device)) {
        scanPortAudioAhead();
    }
    if (!options_.console.empty()) {
        return {loadDescription(options_.console), notices_};
    }
    try {
        if (!settings_->console().empty()) {
            return {loadDescription(settings_->console()), notices_};
        }
    } catch (const InputError& error) {
        notices_.post("saved-console",
                      tr("The console that was last played cannot be opened: %1").arg(QString::fromUtf8(error.what())));
    }
    return {loadDescription(kDefaultConsole), notices_};
}

void Session::start() {
    if (options_.saves) {
        panel_ = std::make_unique<PanelMemory>(organ_, player_, notices_);
    }
    audio_->start();
    midi_->start();
}

void Session::checkReady() {
    if (!ready_ && audio_->status().settled && midi_->isReady()) {
        ready_ = true;
        emit ready();
    }
}

void Session::loadConsole(const std::string& nameOrPath) {
    organ_.load(loadDescription(nameOrPath));
    notices_.withdraw("saved-console");
    if (const std::string& id = organ_.console()->description->id; options_.saves && id != settings_->console()) {
        settings_->setConsole(id);
    }
}

void Session::chooseAudio(const AudioWish& wish) {
    audio_->setWish(wish);
    if (savesDevices_) {
        settings_->setAudio(wish);
    }
}

int Session::dropouts() const {
    return audio_->dropouts();
}

void Session::setSavesDevices(bool saves) {
    savesDevices_ = saves;
    midi_->setSaves(saves);
}

void Session::panic() {
    player_.stop();
    midi_->releaseKeys();
    organ_.send({.type = EventType::releaseAll});
}

void Session::obey(MidiCommand command, int number) {
    if (command == MidiCommand::panic) {
        panic();
    } else if (command == MidiCommand::registration) {
        emit registrationCalled(number + 1);
    } else {
        emit registrationStepped(command == MidiCommand::nextRegistration ? 1 : -1);
    }
}

} // namespace halfmoon
