#include "engine/live/live_engine.h"

#include "engine/dsp/units.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace halfmoon {
namespace {

constexpr double kSwapSeconds = 0.08;
constexpr double kGainSeconds = 0.01;
constexpr double kLoadSeconds = 0.5;
constexpr std::int64_t kFramesPerJournalMark = 512;
constexpr std::size_t kScratchFrames = 256;

struct Sent {
    int console = 0;
    Event event;
    LiveClock::time_point time;
};

} // namespace

class LiveEngine::Queue final : public Inlet {
public:
    void send(int console, const Event& event, LiveClock::time_point time) override {
        waiting.enqueue({console, event, time});
    }

    moodycamel::ReaderWriterQueue<Sent> waiting{1023};
};

struct LiveEngine::Playing {
    int number;
    std::unique_ptr<Engine> engine;
    FrameClock clock;
    std::vector<float> scratch;
    std::int64_t framesRendered = 0;
};

/// Merges the inlets in order of time.
class LiveEngine::Feed final : public EventFeed {
public:
    Feed(const std::vector<std::unique_ptr<Queue>>& queues, const Playing& playing, Journal& journal)
        : queues_(queues), playing_(playing), journal_(journal) {}

    void applied(std::span<const Event> changes) override {
        for (const Event& change : changes) {
            journal_.write({playing_.number, true, change});
        }
    }

    bool next(std::int64_t endFrame, Event& event) override {
        Queue* earliestQueue = nullptr;
        const Sent* earliest = nullptr;
        for (const auto& queue : queues_) {
            const Sent* sent = queue->waiting.peek();
            while (sent != nullptr && sent->console < playing_.number) {
                queue->waiting.pop();
                sent = queue->waiting.peek();
            }
            if (sent != nullptr && sent->console == playing_.number &&
                (earliest == nullptr || sent->time < earliest->time)) {
                earliest = sent;
                earliestQueue = queue.get();
            }
        }
        if (earliest == nullptr) {
            return false;
        }
        event = earliest->event.at(playing_.clock.frameAt(earliest->time));
        return event.frame < endFrame && earliestQueue->waiting.pop();
    }

private:
    const std::vector<std::unique_ptr<Queue>>& queues_;
    const Playing& playing_;
    Journal& journal_;
};

LiveEngine::LiveEngine(int inletCount) : queues_(inletCount) {
    std::ranges::generate(queues_, std::make_unique<Queue>);
}

LiveEngine::~LiveEngine() {
    delete offered_.load();
    collectRetired();
}

LiveEngine::Inlet& LiveEngine::inlet(int index) {
    return *queues_.at(index);
}

int LiveEngine::offer(std::unique_ptr<Engine> engine) {
    const FrameClock clock(engine->sampleRate());
    std::vector<float> scratch(kScratchFrames * engine->channelCount());
    const std::pair format(engine->sampleRate(), engine->channelCount());
    if (format != format_) {
        // Nothing renders now, and the old consoles could not be faded into the new format.
        playing_.reset();
        leaving_.reset();
        format_ = format;
    }
    collectRetired();
    delete offered_.exchange(new Playing{++lastNumber_, std::move(engine), clock, std::move(scratch)});
    return lastNumber_;
}

void LiveEngine::collectRetired() {
    delete retired_.exchange(nullptr);
}

void LiveEngine::adoptOffer() {
    if (leaving_ == nullptr && offered_.load() != nullptr) {
        leaving_ = std::exchange(playing_, std::unique_ptr<Playing>(offered_.exchange(nullptr)));
        fadedFrames_ = 0;
    }
}

void LiveEngine::render(std::span<float> frames, LiveClock::time_point now) {
    const auto started = LiveClock::now();
    adoptOffer();
    Engine& engine = *playing_->engine;
    const std::int64_t frameCount = std::ssize(frames) / engine.channelCount();
    playing_->framesRendered += frameCount;
    // The engine reads its events to the end of the tick that the block ends in.
    playing_->clock.blockRequested(now, (playing_->framesRendered + kTickFrames - 1) / kTickFrames * kTickFrames);
    Feed feed(queues_, *playing_, journal_);
    engine.render(frames, feed);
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

void LiveEngine::fadeOutLeaving(std::span<float> frames) {
    Engine& engine = *leaving_->engine;
    const double fadeFrames = kSwapSeconds * engine.sampleRate();
    const std::size_t channels = engine.channelCount();
    EventList noEvents;
    while (!frames.empty() && static_cast<double>(fadedFrames_) < fadeFrames) {
        const auto old = std::span(leaving_->scratch).first(std::min(frames.size(), leaving_->scratch.size()));
        engine.render(old, noEvents);
        for (std::size_t at = 0; at < old.size(); at += channels) {
            const double progress = std::min(1.0, static_cast<double>(fadedFrames_++) / fadeFrames);
            const auto oldShare = static_cast<float>(0.5 + 0.5 * std::cos(kPi * progress));
            for (std::size_t sample = at; sample < at + channels; ++sample) {
                frames[sample] += oldShare * (old[sample] - frames[sample]);
            }
        }
        frames = frames.subspan(old.size());
    }
    if (static_cast<double>(fadedFrames_) >= fadeFrames && retired_.load() == nullptr) {
        retired_.store(leaving_.release());
    }
}

} // namespace halfmoon
