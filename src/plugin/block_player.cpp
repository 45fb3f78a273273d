#include "src/plugin/block_player.h"

namespace halfmoon {
namespace {

constexpr std::size_t kMostPendingEvents = 16384;
constexpr std::int64_t kMostFramesAtOnce = TrackInput::kMostFrames / 2;

} // namespace

BlockPlayer::BlockPlayer(Instrument& instrument, TrackInput* input, double sampleRate)
    : instrument_(instrument), input_(input), sampleRate_(sampleRate) {
    pending_.reserve(kMostPendingEvents);
    if (input_ != nullptr) {
        input_->clear();
    }
}

BlockPlayer::~BlockPlayer() {
    delete offered_.load();
    collectRetired();
}

void BlockPlayer::offer(std::unique_ptr<HostRouting> routing) {
    collectRetired();
    delete offered_.exchange(routing.release());
}

std::optional<SplitTranspose> BlockPlayer::takeSplitTranspose() {
    std::optional<SplitTranspose> last;
    for (SplitTranspose one; splitsMade_.try_dequeue(one);) {
        last = one;
    }
    return last;
}

bool BlockPlayer::beginBlock(const Buffers& buffers, std::int64_t frameCount) {
    hasPlayed_.store(true, std::memory_order_relaxed);
    buffers_ = buffers;
    blockStart_ += std::exchange(blockFrames_, frameCount);
    eventFrame_ = renderedFrames_ = 0;
    const bool isNew = offered_.load() != nullptr && retired_.load() == nullptr;
    if (isNew) {
        adopt(std::unique_ptr<HostRouting>(offered_.exchange(nullptr)));
    }
    for (SplitTranspose wanted; splitsWanted_.try_dequeue(wanted);) {
        routing_->setSplitTranspose(wanted);
    }
    add(routing_->setLearning(isLearning_));
    // Of a flood that was cut off, no key may stay down.
    const bool wasFlooded = hasOverflowed_ && pending_.empty();
    if (wantsRelease_ || wasFlooded) {
        wantsRelease_ = false;
        hasOverflowed_ = false;
        held_ = {};
        add(routing_->releaseAll());
        add(std::array{Event{.type = EventType::releaseAll}});
    }
    return isNew;
}

void BlockPlayer::adopt(std::unique_ptr<HostRouting> next) {
    std::unique_ptr<HostRouting> old = std::exchange(routing_, std::move(next));
    const bool isSameConsole = old != nullptr && old->console().description == routing_->console().description;
    if (!isSameConsole) {
        pending_.clear();
    }
    for (int channel = 0; channel < kMidiChannelCount; ++channel) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (const std::uint8_t velocity = held_[channel][note]; velocity > 0) {
                const std::array noteOn{static_cast<std::uint8_t>(0x90 + channel), static_cast<std::uint8_t>(note),
                                        velocity};
                // A note that is bound to a control has moved it already.
                for (const Event& event : routing_->take(noteOn, now())) {
                    add({&event, event.type == EventType::keyDown ? 1U : 0U});
                }
            }
        }
    }
    // Only now, so that a key which both hold never rises.
    if (isSameConsole) {
        add(old->releaseAll());
    }
    retired_ = old.release();
}

LiveClock::time_point BlockPlayer::now() const {
    // By the count of frames, so that a host which renders faster than time gets the same sound.
    const std::chrono::duration<double> elapsed(static_cast<double>(blockStart_ + eventFrame_) / sampleRate_);
    return LiveClock::time_point(std::chrono::hours(1)) + std::chrono::duration_cast<LiveClock::duration>(elapsed);
}

void BlockPlayer::advanceTo(std::int64_t frame) {
    eventFrame_ = std::clamp(frame, eventFrame_, std::max(blockFrames_ - 1, eventFrame_));
    if (pending_.size() > kMostPendingEvents / 4) {
        renderUpTo(eventFrame_);
    }
}

void BlockPlayer::takeMidi(MidiBytes bytes, std::int64_t frame) {
    advanceTo(frame);
    parser_.take(bytes, [this](MidiBytes message) { takeMessage(message); });
}

void BlockPlayer::takeMessage(MidiBytes message) {
    noteHeldKeys(message);
    const SplitTranspose before = routing_->splitTranspose();
    add(routing_->take(message, now()));
    if (routing_->splitTranspose() != before) {
        splitsMade_.try_enqueue(routing_->splitTranspose());
    }
    HeardMessage heard{{}, static_cast<std::uint8_t>(message.size())};
    if (isListening_ && message.size() <= heard.bytes.size() && !isRealTime(message[0])) {
        std::ranges::copy(message, heard.bytes.begin());
        heard_.try_enqueue(heard);
    }
}

void BlockPlayer::noteHeldKeys(MidiBytes message) {
    const MidiKind kind = kindOf(message);
    if (kind == MidiKind::noteOn || kind == MidiKind::noteOff) {
        held_[channelOf(message) - 1][message[1]] = kind == MidiKind::noteOn ? message[2] : 0;
    } else if (endsAllNotes(message)) {
        held_[channelOf(message) - 1] = {};
    } else if (message[0] == kSystemReset) {
        held_ = {};
    }
}

void BlockPlayer::setParameter(std::size_t parameter, float value, std::int64_t frame) {
    advanceTo(frame);
    if (const std::optional<int> control = routing_->controlOf(parameter); control && std::isfinite(value)) {
        add(std::array{Event::set(*control, value)});
    }
}

void BlockPlayer::add(std::span<const Event> events) {
    for (const Event& event : events) {
        if (pending_.size() == kMostPendingEvents) {
            hasOverflowed_ = true;
            return;
        }
        pending_.push_back(event.at(blockStart_ + eventFrame_));
    }
}

void BlockPlayer::renderUpTo(std::int64_t frame) {
    while (renderedFrames_ < frame) {
        const std::int64_t engineFrame = blockStart_ + renderedFrames_ - kTickFrames;
        const std::int64_t count =
            std::min({frame - renderedFrames_, kMostFramesAtOnce, engineFrame < 0 ? -engineFrame : frame});
        const auto advanced = [&](auto* buffer) { return buffer != nullptr ? buffer + renderedFrames_ : nullptr; };
        std::array<float*, kMostPluginOutputs> outputs{};
        std::ranges::transform(buffers_.outputs, outputs.begin(), advanced);
        // Before any output is written, since a host may give one buffer for both.
        if (input_ != nullptr) {
            input_->write(advanced(buffers_.inputs[0]), advanced(buffers_.inputs[1]), count);
        }
        if (engineFrame < 0) {
            std::ranges::for_each(outputs,
                                  [&](float* output) { std::fill_n(output, output != nullptr ? count : 0, 0.0F); });
        } else {
            const std::size_t taken =
                instrument_.render({outputs, engineFrame, count, routing_->console().number, pending_});
            pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(taken));
        }
        renderedFrames_ += count;
    }
}

} // namespace halfmoon
