#include "src/live/organ.h"

#include "src/audio/real_time.h"
#include "src/audio/sound_file.h"
#include "src/files/input_error.h"

namespace halfmoon {
namespace {

constexpr int kSenderCount = 3;
constexpr auto kHousekeeping = std::chrono::seconds(1);

/// `spec`, starting with each control that the player has moved on `old` where the player left it.
ConsoleSpec withMovesOf(const LiveConsole& old, ConsoleSpec spec) {
    for (int index = 0; index < old.spec().controls.size(); ++index) {
        const ControlSpec& control = old.spec().controls[index];
        const auto same = spec.controls.find(control.id);
        const float value = old.state->control(index);
        if (same && value != control.initial && !control.momentary && spec.controls[*same].sameValuesAs(control)) {
            spec.controls.setInitial(*same, value);
        }
    }
    return spec;
}

} // namespace

Organ::Organ(Description description, Notices& notices) : notices_(notices), engine_(kSenderCount) {
    const auto shared = std::make_shared<const Description>(std::move(description));
    install(shared, shared->spec, 48000, 2);
    connect(&housekeeping_, &QTimer::timeout, this, [this] {
        engine_.collectRetired();
        reportFaults();
    });
    housekeeping_.setTimerType(Qt::VeryCoarseTimer);
    housekeeping_.start(kHousekeeping);
}

std::shared_ptr<const LiveConsole> Organ::console() const {
    const std::lock_guard lock(consoleMutex_);
    return console_;
}

void Organ::load(Description description) {
    const auto shared = std::make_shared<const Description>(std::move(description));
    const bool same = shared->id == console_->description->id;
    install(shared, same ? withMovesOf(*console_, shared->spec) : shared->spec, console_->sampleRate,
            console_->channels);
    if (!same) {
        setKeying({});
    }
}

void Organ::setKeying(const Keying& keying) {
    keying_ = keying;
    if (keying.changesKeys()) {
        notices_.post("keying", tr("A registration has split or transposed the MIDI keyboards."),
                      Notices::Weight::information);
    } else {
        notices_.withdraw("keying");
    }
    emit keyingChanged();
}

void Organ::setFormat(double sampleRate, int channels) {
    if (sampleRate != console_->sampleRate || channels != console_->channels) {
        install(console_->description, withMovesOf(*console_, console_->spec()), sampleRate, channels);
    }
}

void Organ::restart() {
    install(console_->description, withMovesOf(*console_, console_->spec()), console_->sampleRate, console_->channels);
}

void Organ::send(Sender sender, const LiveConsole& console, const Event& event, LiveClock::time_point time) {
    Event sent = event;
    // Keys move in MIDI's steps, so that a recording holds them exactly.
    if (event.type == EventType::keyDown || event.type == EventType::keyDepth) {
        sent.value = std::max(std::round(127 * event.value), event.type == EventType::keyDown ? 1.0F : 0.0F) / 127;
    }
    engine_.inlet(static_cast<int>(sender)).send(console.number, sent, time);
}

void Organ::install(std::shared_ptr<const Description> description, ConsoleSpec start, double sampleRate,
                    int channels) {
    if (amend_) {
        amend_(*description, start);
    }
    std::unique_ptr<Engine> engine;
    try {
        const EngineSetup setup{
            .sampleRate = sampleRate, .channels = channels, .threads = 0, .onWorkerStart = requestRealTime};
        engine = std::make_unique<Engine>(withSoundsLoaded(start, sampleRate), setup);
    } catch (const std::invalid_argument& error) {
        throw InputError(error.what());
    }
    LiveConsole console{std::move(description),
                        engine->state(),
                        0,
                        sampleRate,
                        channels,
                        engine->latencyFrames(),
                        engine->threadCount(),
                        start.controls.initialValues()};
    const bool folded = engine->foldedDown() && start.channelsWanted() > 2;
    console.number = engine_.offer(std::move(engine));
    {
        const std::lock_guard lock(consoleMutex_);
        console_ = std::make_shared<const LiveConsole>(std::move(console));
    }

    notices_.withdraw("fault");
    if (folded) {
        notices_.post("channels",
                      tr("This console has outputs on %1 channels and the audio device has %2, so all of them are "
                         "mixed down.")
                          .arg(start.channelsWanted())
                          .arg(channels),
                      Notices::Weight::information);
    } else {
        notices_.withdraw("channels");
    }
    emit consoleChanged();
}

void Organ::reportFaults() {
    for (ConsoleState::Faults& faults : console_->state->faults) {
        if (faults.count.exchange(0) > 0) {
            notices_.post("fault", tr("“%1” made a sound out of all bounds, and was silenced and reset.")
                                       .arg(QString::fromStdString(faults.name)));
        }
    }
}

} // namespace halfmoon
