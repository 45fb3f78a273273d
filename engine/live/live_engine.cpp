#include "engine/live/live_engine.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"
#include "engine/live/live_feeds.h"

namespace halfmoon {
namespace {

constexpr double kSwapSeconds = 0.08;
constexpr double kGainSeconds = 0.01;
constexpr double kLoadSeconds = 0.5;
constexpr std::int64_t kFramesPerJournalMark = 512;
constexpr std::size_t kScratchFrames = 256;

void takeChannel(const float* __restrict first, std::size_t stride, std::span<float> channel) {
    const auto copy = [&](std::size_t step) {
        for (std::size_t frame = 0; frame < channel.size(); ++frame) {
            channel[frame] = first[frame * step];
        }
    };
    // With its stride known, the common case is a few shuffles.
    widest([&] { stride == 2 ? copy(2) : copy(stride); });
}

} // namespace

LiveEngine::LiveEngine(int inletCount, bool isHosted)
    : queues_(inletCount), isHosted_(isHosted), heldKeys_(std::make_unique<HeldKeys>()) {
    std::ranges::generate(queues_, std::make_unique<Queue>);
}

LiveEngine::~LiveEngine() {
    delete offered_.load();
    collectRetired();
}

LiveEngine::Inlet& LiveEngine::inlet(int index) {
    return *queues_.at(index);
}

int LiveEngine::offer(std::unique_ptr<Engine> engine, Handover handover) {
    const FrameClock clock(engine->sampleRate());
    std::vector<float> scratch(kScratchFrames * engine->channelCount());
    const std::pair format(engine->sampleRate(), engine->channelCount());
    if (format != format_ && !isHosted_) {
        // Nothing renders now, and the old consoles could not be faded into the new format.
        playing_.reset();
        leaving_.reset();
        format_ = format;
    }
    collectRetired();
    auto next = std::make_unique<Playing>(Playing{++lastNumber_, std::move(engine), clock, std::move(scratch)});
    lastHandover_ = handover.oldState != nullptr ? lastNumber_ : 0;
    next->firstNumberHandedOver = firstNumberOfLayout_;
    firstNumberOfLayout_ = handover.isSameLayout ? firstNumberOfLayout_ : lastNumber_;
    next->firstNumberOfLayout = firstNumberOfLayout_;

    const std::unique_ptr<Playing> neverPlayed(offered_.exchange(nullptr));
    if (neverPlayed != nullptr && handover.isSameLayout) {
        // The player is still on the console before that one.
        handover = std::move(neverPlayed->handover);
        next->firstNumberHandedOver = neverPlayed->firstNumberHandedOver;
    }
    next->catchUp.reserve(handover.controls.size() + 2 * HeldKeys::kKeyCount);
    next->handover = std::move(handover);
    offered_.store(next.release());
    return lastNumber_;
}

void LiveEngine::collectRetired() {
    delete retired_.exchange(nullptr);
}

void LiveEngine::adoptOffer() {
    std::unique_ptr<Playing> next(leaving_ == nullptr ? offered_.exchange(nullptr) : nullptr);
    if (next == nullptr) {
        return;
    }
    const Handover& handover = next->handover;
    for (int control = 0; control < std::ssize(handover.controls); ++control) {
        const auto& [place, valueAtBuild] = handover.controls[control];
        if (const float value = handover.oldState->control(control); place && valueAtBuild && value != *valueAtBuild) {
            next->catchUp.push_back(Event::set(*place, value));
        }
    }
    heldKeys_->turnTo(next->firstNumberOfLayout);
    heldKeys_->addPresses(next->catchUp);
    leaving_ = std::exchange(playing_, std::move(next));
    fadedFrames_ = 0;
}

void LiveEngine::render(std::span<float> frames, LiveClock::time_point now, ServerFrame serverFrame) {
    const auto started = LiveClock::now();
    adoptOffer();
    // The first console may be replaced before it has played, and for that moment none is on offer.
    if (playing_ == nullptr) {
        std::ranges::fill(frames, 0.0F);
        return;
    }
    Engine& engine = *playing_->engine;
    const std::int64_t frameCount = std::ssize(frames) / engine.channelCount();
    playing_->clock.followServer(serverFrame, playing_->framesRendered, frameCount);
    playing_->framesRendered += frameCount;
    // The engine reads its events to the end of the tick that the block ends in.
    playing_->clock.blockRequested(now, (playing_->framesRendered + kTickFrames - 1) / kTickFrames * kTickFrames);
    DeviceFeed feed(*this);
    engine.render(frames, feed);
    finishBlock();
    const std::int64_t firstFrame = playing_->framesRendered - frameCount;
    if (firstFrame == 0 || firstFrame / kFramesPerJournalMark != playing_->framesRendered / kFramesPerJournalMark) {
        journal_.write({playing_->number, false, Event{}.at(playing_->framesRendered)});
    }
    journal_.write(playing_->number, firstFrame * engine.channelCount(), frames);
    if (leaving_ != nullptr) {
        fadeOutLeaving(frames);
    }
    clicker_.addTo(
        {frames, engine.channelCount(), engine.sampleRate(), firstFrame - engine.latencyFrames(), playing_->clock});
    applyGain(frames);

    const double blockSeconds = static_cast<double>(frameCount) / engine.sampleRate();
    const double busySeconds = std::chrono::duration<double>(LiveClock::now() - started).count();
    const double smoothed = (load() * kLoadSeconds + busySeconds) / (kLoadSeconds + blockSeconds);
    load_.store(static_cast<float>(smoothed), std::memory_order_relaxed);
}

std::size_t LiveEngine::render(const HostBlock& block) {
    adoptOffer();
    const auto channels = static_cast<std::size_t>(playing_ != nullptr ? playing_->engine->channelCount() : 0);
    for (std::size_t channel = channels; channel < block.outputs.size(); ++channel) {
        std::fill_n(block.outputs[channel], block.outputs[channel] != nullptr ? block.frameCount : 0, 0.0F);
    }
    if (playing_ == nullptr) {
        return 0;
    }
    HostFeed feed(*this, block);
    for (std::size_t done = 0; done < static_cast<std::size_t>(block.frameCount); done += kScratchFrames) {
        const std::size_t count = std::min<std::size_t>(block.frameCount - done, kScratchFrames);
        const float* frames = playing_->scratch.data();
        playing_->engine->render(std::span(playing_->scratch).first(count * channels), feed);
        for (std::size_t channel = 0; channel < std::min(channels, block.outputs.size()); ++channel) {
            if (float* output = block.outputs[channel]) {
                takeChannel(frames + channel, channels, {output + done, count});
            }
        }
    }
    playing_->framesRendered += block.frameCount;
    finishBlock();
    if (leaving_ != nullptr) {
        fadeOutLeaving(block);
    }
    return feed.takenCount();
}

void LiveEngine::finishBlock() {
    std::ranges::for_each(queues_, &Queue::markApplied);
    if (playing_->caughtUp == playing_->catchUp.size()) {
        handedOverTo_.store(playing_->number, std::memory_order_release);
    }
}

void LiveEngine::applyGain(std::span<float> frames) {
    const float wanted = wantedGain_.load(std::memory_order_relaxed);
    if (wanted == 1 && gain_ == 1) {
        return;
    }
    const Engine& engine = *playing_->engine;
    const double share = 1 / (kGainSeconds * engine.sampleRate());
    for (; !frames.empty(); frames = frames.subspan(engine.channelCount())) {
        roughGain_ += share * (wanted - roughGain_);
        gain_ += share * (roughGain_ - gain_);
        for (float& sample : frames.first(engine.channelCount())) {
            sample *= static_cast<float>(gain_);
        }
    }
    if (std::abs(wanted - roughGain_) + std::abs(wanted - gain_) < 1e-7) {
        gain_ = roughGain_ = wanted;
    }
}

bool LiveEngine::isFading() const {
    return static_cast<double>(fadedFrames_) < kSwapSeconds * leaving_->engine->sampleRate();
}

float LiveEngine::nextShareOfLeaving() {
    const double fadeFrames = kSwapSeconds * leaving_->engine->sampleRate();
    const double progress = std::min(1.0, static_cast<double>(fadedFrames_++) / fadeFrames);
    return static_cast<float>(0.5 + 0.5 * std::cos(kPi * progress));
}

void LiveEngine::retireIfFaded() {
    if (!isFading() && retired_.load() == nullptr) {
        retired_.store(leaving_.release());
    }
}

void LiveEngine::fadeOutLeaving(std::span<float> frames) {
    Engine& engine = *leaving_->engine;
    const std::size_t channels = engine.channelCount();
    EventList noEvents;
    while (!frames.empty() && isFading()) {
        const auto old = std::span(leaving_->scratch).first(std::min(frames.size(), leaving_->scratch.size()));
        engine.render(old, noEvents);
        for (std::size_t at = 0; at < old.size(); at += channels) {
            const float oldShare = nextShareOfLeaving();
            for (std::size_t sample = at; sample < at + channels; ++sample) {
                frames[sample] += oldShare * (old[sample] - frames[sample]);
            }
        }
        frames = frames.subspan(old.size());
    }
    retireIfFaded();
}

void LiveEngine::fadeOutLeaving(const HostBlock& block) {
    Engine& engine = *leaving_->engine;
    const std::size_t channels = engine.channelCount();
    const std::span<float> old = leaving_->scratch;
    EventList noEvents;
    for (std::size_t done = 0; done < static_cast<std::size_t>(block.frameCount) && isFading();
         done += kScratchFrames) {
        const std::size_t count = std::min<std::size_t>(block.frameCount - done, kScratchFrames);
        engine.render(old.first(count * channels), noEvents);
        for (std::size_t frame = 0; frame < count; ++frame) {
            const float oldShare = nextShareOfLeaving();
            for (std::size_t channel = 0; channel < block.outputs.size(); ++channel) {
                if (float* output = block.outputs[channel]) {
                    const float oldSample = channel < channels ? old[frame * channels + channel] : 0;
                    output[done + frame] += oldShare * (oldSample - output[done + frame]);
                }
            }
        }
    }
    retireIfFaded();
}

} // namespace halfmoon
