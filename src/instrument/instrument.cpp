#include "src/instrument/instrument.h"

#include "src/formats/sound/impulse_response.h"
#include "src/instrument/translation.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kSenderCount = 3;
constexpr int kMostBuildAttempts = 3;

/// A piston would act again, and a pipe's trim would voice whichever pipe the new console points at.
bool isRestorable(const ControlSpec& control) {
    return !control.momentary && control.role != ControlRole::pipeTrim;
}

/// The one way in which controls are restored: they start there, so nothing glides and no event can be missed.
ConsoleSpec startingFrom(const Snapshot& snapshot, ConsoleSpec spec) {
    for (const auto& [control, value] : assignmentsFor(snapshot.controls, spec.controls)) {
        spec.controls.setInitial(control, value);
    }
    restorePipeMemory(snapshot.pipes, spec);
    return spec;
}

LiveEngine::Handover handoverFrom(const LiveConsole& old, std::span<const float> valuesAtBuild,
                                  const Description& next) {
    LiveEngine::Handover handover{.oldState = old.state, .isSameLayout = old.description.get() == &next};
    for (const ControlSpec& control : old.spec().controls.all()) {
        const auto place = next.spec.controls.find(control.id);
        const float value = valuesAtBuild[handover.controls.size()];
        handover.controls.push_back({place && next.spec.controls[*place].sameValuesAs(control) ? place : std::nullopt,
                                     isRestorable(control) ? std::optional(value) : std::nullopt});
    }
    return handover;
}

std::uint32_t pipeMemoryRevision(const ConsoleState& state) {
    return state.pipeMemory != nullptr ? state.pipeMemory->revision() : 0;
}

} // namespace

struct Instrument::Build {
    std::unique_ptr<Engine> engine;
    LiveConsole console;
    Snapshot snapshot;
    Words soundWarnings;
};

Instrument::Instrument(Description description, InstrumentHost host, const std::optional<Snapshot>& start)
    : host_(std::move(host)), engine_(kSenderCount, host_.plugin.has_value()) {
    const Snapshot snapshot = start ? *start : savedSnapshot(description);
    install(build(std::make_shared<const Description>(std::move(description)), snapshot,
                  host_.plugin ? host_.plugin->sampleRate : 48000, 2),
            {});
}

Instrument::~Instrument() {
    save();
}

std::shared_ptr<const LiveConsole> Instrument::console() const {
    const std::lock_guard lock(consoleMutex_);
    return console_;
}

void Instrument::restore(Description description, const Snapshot& snapshot) {
    save();
    const auto shared = std::make_shared<const Description>(std::move(description));
    install(build(shared, snapshot, console_->sampleRate, console_->channels), {});
}

void Instrument::load(Description description) {
    if (description.organId == console_->description->organId) {
        save();
        rebuild(std::make_shared<const Description>(std::move(description)), console_->sampleRate, console_->channels);
    } else {
        const Snapshot saved = savedSnapshot(description);
        restore(std::move(description), saved);
    }
}

void Instrument::setFormat(double sampleRate, int channels) {
    if (sampleRate != console_->sampleRate || channels != console_->channels) {
        rebuild(console_->description, sampleRate, channels);
    }
}

void Instrument::send(Sender sender, const LiveConsole& console, const Event& event, LiveClock::time_point time,
                      ServerFrame serverFrame) {
    if (sender == Sender::main && divert_) {
        divert_(event);
        return;
    }
    const bool movesControl = event.type == EventType::set || event.type == EventType::alternate;
    if (sender == Sender::midi && movesControl && !host_.policy->allowsMoving(console.spec().controls[event.control])) {
        return;
    }
    Event sent = event;
    // Keys move in MIDI's steps, so that a recording holds them exactly.
    if (event.type == EventType::keyDown || event.type == EventType::keyDepth) {
        sent.value = std::max(std::round(127 * event.value), event.type == EventType::keyDown ? 1.0F : 0.0F) / 127;
    }
    engine_.inlet(static_cast<int>(sender)).send(console.number, sent, time, serverFrame);
    if (sender != Sender::player && !movesControl && event.type != EventType::keyDepth && keyListener_) {
        keyListener_(event, time);
    }
}

bool Instrument::isUpToDate() {
    return engine_.inlet(static_cast<int>(Sender::main)).isDrained() && !engine_.isHandingOver();
}

void Instrument::setSplitTranspose(const SplitTranspose& splitTranspose) {
    splitTranspose_ = splitTranspose;
    const std::string text = translate("Instrument", "The MIDI keyboards are split or transposed.");
    host_.postNotice("split", splitTranspose.changesKeys() ? text : "", NoticeWeight::information);
    splitTransposeChanged.notify();
}

void Instrument::doHousekeeping() {
    save();
    engine_.collectRetired();
    for (ConsoleState::Faults& faults : console_->state->faults) {
        const int count = faults.count.exchange(0);
        if (count > 0) {
            const std::string text =
                translate("Instrument", "“%1” made a sound out of all bounds, and was silenced and reset.");
            host_.postNotice("fault", withArguments(text, {faults.name}), NoticeWeight::problem);
        }
    }
}

void Instrument::save() {
    pipes_.save();
    if (!pieceIsPlaying_) {
        panel_.save();
    }
}

Snapshot Instrument::snapshotWith(std::span<const float> values) {
    pipes_.save();
    Snapshot snapshot{.pipes = pipes_.memoryTable(), .splitTranspose = splitTranspose_};
    const ControlTable& controls = console_->spec().controls;
    for (int index = 0; index < controls.size(); ++index) {
        if (values[index] != controls[index].initial && isRestorable(controls[index])) {
            snapshot.controls[controls[index].id] = valueText(controls[index], values[index]);
        }
    }
    return snapshot;
}

Snapshot Instrument::savedSnapshot(const Description& description) const {
    Snapshot snapshot{panel_.savedControls(description.id), pipes_.savedMemory(description.organId)};
    snapshot.controls.merge(readWiring(host_.registrations->content(), description.organId));
    snapshot.controls.merge(pipes_.savedControls(description));
    return snapshot;
}

Instrument::Build Instrument::build(std::shared_ptr<const Description> description, const Snapshot& snapshot,
                                    double sampleRate, int channels) const {
    const ConsoleSpec spec = startingFrom(snapshot, description->spec);
    if (host_.plugin) {
        channels = std::clamp(spec.channelsWanted(), 2, InstrumentHost::PluginFormat::kMostChannels);
    }
    const EngineSetup setup{.sampleRate = sampleRate,
                            .channels = channels,
                            .threads = host_.plugin ? 1 : 0,
                            .onWorkerStart = host_.onWorkerStart};
    try {
        Words soundWarnings;
        auto engine = std::make_unique<Engine>(withSoundsLoaded(spec, sampleRate, &soundWarnings), setup);
        LiveConsole console{std::move(description),
                            engine->state(),
                            0,
                            sampleRate,
                            channels,
                            engine->latencyFrames(),
                            engine->threadCount(),
                            spec.controls.initialValues()};
        return {std::move(engine), std::move(console), snapshot, soundWarnings};
    } catch (const std::invalid_argument& error) {
        throw InputError(error.what());
    }
}

void Instrument::rebuild(const std::shared_ptr<const Description>& description, double sampleRate, int channels) {
    // The handover carries keys and controls. If a piston was set or a pipe voiced meanwhile, it takes another build.
    for (int attempt = 1;; ++attempt) {
        const std::uint32_t revision = pipeMemoryRevision(*console_->state);
        const std::vector<float> values = console_->state->controlValues();
        Snapshot snapshot = snapshotWith(values);
        // The effects that a variant adds start as they were left.
        ControlTexts added = panel_.savedControls(description->id);
        std::erase_if(added, [&](const auto& saved) { return hasId(console_->spec().controls, saved.first); });
        snapshot.controls.merge(added);
        Build built = build(description, snapshot, sampleRate, channels);
        if (revision == pipeMemoryRevision(*console_->state) || attempt == kMostBuildAttempts) {
            install(std::move(built), handoverFrom(*console_, values, *description));
            return;
        }
    }
}

void Instrument::install(Build built, LiveEngine::Handover handover) {
    const int channelsWanted = built.console.spec().channelsWanted();
    std::string mixDown;
    if (built.engine->foldedDown() && channelsWanted > 2) {
        mixDown = withArguments(
            translate(
                "Instrument",
                "This console has outputs on %1 channels and the audio device has %2, so all of them are mixed down."),
            {std::to_string(channelsWanted), std::to_string(built.console.channels)});
    }
    built.console.number = engine_.offer(std::move(built.engine), std::move(handover));
    {
        const std::lock_guard lock(consoleMutex_);
        console_ = std::make_shared<const LiveConsole>(std::move(built.console));
    }
    panel_.follow(console_);
    pipes_.follow(console_, built.snapshot.pipes);
    if (built.snapshot.splitTranspose != splitTranspose_) {
        setSplitTranspose(built.snapshot.splitTranspose);
    }
    host_.postNotice("fault", "", NoticeWeight::problem);
    host_.postNotice("channels", mixDown, NoticeWeight::information);
    host_.postNotice("responses", fmt::to_string(fmt::join(built.soundWarnings, "\n")), NoticeWeight::information);
    registrations_.followConsole();
    consoleChanged.notify();
}

} // namespace halfmoon
