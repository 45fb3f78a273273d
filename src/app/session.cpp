#include "src/app/session.h"

#include "src/app/audio_output.h"
#include "src/app/idle_guard.h"
#include "src/app/languages.h"
#include "src/app/midi_hub.h"
#include "src/app/plugin_link.h"
#include "src/app/power_button.h"
#include "src/devices/audio/backends.h"
#include "src/devices/real_time.h"
#include "src/formats/scala_file.h"
#include "src/instrument/translation.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace halfmoon {
namespace {

constexpr auto kHousekeepingInterval = std::chrono::seconds(1);
/// Long enough to look for the next hymn.
constexpr auto kAwakeAfterPlaying = std::chrono::minutes(5);

AudioSettings withDevice(AudioSettings saved, const std::string& device) {
    saved.device = device.empty() ? saved.device : device;
    return saved;
}

} // namespace

Session::Session(const SessionOptions& options)
    : policy_(new KioskPolicy{options.kiosk}), instrument_(firstInstrument(options)),
      audio_(std::make_unique<AudioOutput>(instrument_, notices_, withDevice(settings_.audio(), options.audio))),
      midi_(std::make_unique<MidiHub>(instrument_, notices_, midiFile(options))),
      idleGuard_(std::make_unique<IdleGuard>(tr("The organ is being played"), kAwakeAfterPlaying)),
      remote_(std::make_unique<RemoteAccess>(notices_)),
      powerButton_(std::make_unique<PowerButton>(*remote_, notices_)), language_(savedLanguage()) {
    connect(midi_.get(), &MidiHub::received, this, [this](const ReceivedMessage& message) {
        if (kindOf(message.bytes) == MidiKind::noteOn) {
            keepAwake();
        }
    });
    connect(midi_.get(), &MidiHub::requested, this, &Session::runMidiCommand);
    connect(midi_.get(), &MidiHub::devicesChanged, this, &Session::checkReady);
    connect(audio_.get(), &AudioOutput::statusChanged, this, &Session::checkReady);
    connect(&recorder_, &Recorder::saved, this, [this](const QStringList& paths) {
        notices_.post("take", tr("Saved as %1").arg(paths.join(", ")), Notices::Weight::information);
    });
    connect(powerButton_.get(), &PowerButton::aboutToPowerOff, this, [this] {
        recorder_.stop();
        instrument_.doHousekeeping();
    });
    housekeeping_.callOnTimeout([this] {
        instrument_.doHousekeeping();
        remote_->followFile();
    });
    housekeeping_.setTimerType(Qt::VeryCoarseTimer);
    housekeeping_.start(kHousekeepingInterval);
    addCommands();
    if (options.pluginSocket) {
        // As many as the plug-in has, or the window would speak of mixing down.
        instrument_.setFormat(instrument_.console()->sampleRate, InstrumentHost::PluginFormat::kMostChannels);
        pluginLink_ = std::make_unique<PluginLink>(*this, *options.pluginSocket);
    }
}

Session::~Session() = default;

Instrument Session::firstInstrument(const SessionOptions& options) {
    if (options.scansAudioEarly && !findWord({kNoAudio}, withDevice(settings_.audio(), options.audio).device)) {
        scanPortAudioAhead();
    }
    const InstrumentHost host = instrumentHost(options);
    if (!options.console.empty()) {
        return Instrument(loadDescription(options.console), host);
    }
    try {
        if (!settings_.console().empty()) {
            return Instrument(loadDescription(settings_.console()), host);
        }
    } catch (const InputError& error) {
        notices_.post("saved-console",
                      tr("The console that was last played cannot be opened: %1").arg(QString::fromUtf8(error.what())));
    }
    return Instrument(loadDescription(kDefaultConsole), host);
}

std::shared_ptr<Document> Session::midiFile(const SessionOptions& options) {
    if (options.pluginSocket) {
        return std::make_shared<Document>();
    }
    return std::make_shared<StoredFile>(configPath("midi.toml"), kMidiSetupFormat, readMidiSetup, notices_, *policy_);
}

InstrumentHost Session::instrumentHost(const SessionOptions& options) {
    setTranslator([](const char* context, const char* english) {
        return QCoreApplication::translate(context, english).toStdString();
    });
    using Saved = KioskPolicy::Saved;
    const auto open = [this](const std::string& path, int format, StoredFile::Check check, Saved what) {
        return std::make_shared<StoredFile>(path, format, std::move(check), notices_, *policy_, what);
    };
    InstrumentHost host{.postNotice = notices_.sink(),
                        .policy = policy_,
                        .registrations = open(dataPath(kRegistrationsFileName), kRegistrationsFormat,
                                              checkRegistrationsFile, Saved::settings)};
    if (options.pluginSocket) {
        return host;
    }
    host.pipes = open(dataPath("pipes.toml"), kPipesFormat, checkPipesFile, Saved::playing);
    // Each visitor finds the panel as it is described.
    host.panel =
        policy_->isKiosk ? nullptr : open(configPath("panel.toml"), kPanelFormat, checkPanelFile, Saved::playing);
    host.onWorkerStart = requestRealTime;
    return host;
}

void Session::start() {
    if (pluginLink_) {
        audio_->playInSilence();
        return;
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
    Description description = loadDescription(nameOrPath);
    if (pluginLink_) {
        pluginLink_->loadConsole(description.id);
        return;
    }
    instrument_.load(std::move(description));
    notices_.withdraw("saved-console");
    const std::string& id = instrument_.console()->description->id;
    if (policy_->allowsSaving(KioskPolicy::Saved::playing) && id != settings_.console()) {
        settings_.setConsole(id);
    }
}

void Session::chooseAudio(const AudioSettings& audio) {
    audio_->setSettings(audio);
    settings_.setAudio(audio);
}

void Session::loadScale(const std::string& path) {
    for (const auto& [control, value] : tuningAssignments(readScala(path), instrument_.console()->spec())) {
        instrument_.send(Event::set(control, value));
    }
}

int Session::dropouts() const {
    return audio_->dropouts();
}

std::string Session::takesFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::MusicLocation).toStdString() + "/Halfmoon";
}

void Session::startRecording() {
    notices_.withdraw("take");
    const std::string sound = practiceChoices_.all().value("sound").toString().toStdString();
    recorder_.start(takesFolder(), sound == "none" ? "" : "." + sound);
}

void Session::panic() {
    player_.stop();
    audio_->playTestTone(std::nullopt);
    midi_->releaseKeys();
    if (pluginLink_) {
        pluginLink_->panic();
    }
    instrument_.send({.type = EventType::releaseAll});
    emit panicked();
}

void Session::setLanguage(const QString& code) {
    if (std::exchange(language_, code) != code) {
        emit languageChanged();
    }
}

void Session::keepAwake() {
    idleGuard_->noteActivity();
}

void Session::runMidiCommand(MidiCommand command, int number) {
    if (command == MidiCommand::panic) {
        panic();
    } else if (command == MidiCommand::powerOff) {
        powerButton_->setHeld(number != 0);
    } else if (command == MidiCommand::registration) {
        instrument_.registrations().recallNumbered(number + 1);
    } else {
        instrument_.registrations().step(command == MidiCommand::nextRegistration ? 1 : -1);
    }
}

} // namespace halfmoon
