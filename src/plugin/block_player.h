#pragma once

#include "src/formats/midi/stream_parser.h"
#include "src/plugin/host_routing.h"
#include "src/plugin/track_input.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace halfmoon {

/// Plays an instrument in a host's blocks, with each event at its own frame.
///
/// The engine works in whole ticks, and must know all of a tick's events before it begins one. So the sound leaves one
/// tick late, and is then the same whatever the size of the blocks.
class BlockPlayer {
public:
    struct Buffers {
        /// Null where the host has connected none.
        std::array<float*, kMostPluginOutputs> outputs{};
        std::array<const float*, 2> inputs{};
    };
    /// Of the host's MIDI, for the window. Longer messages are left out.
    struct HeardMessage {
        std::array<std::uint8_t, 31> bytes;
        std::uint8_t size;
    };

    /// Both must outlive it. An instrument has no `input`.
    BlockPlayer(Instrument& instrument, TrackInput* input, double sampleRate);
    ~BlockPlayer();
    BlockPlayer(const BlockPlayer&) = delete;
    BlockPlayer& operator=(const BlockPlayer&) = delete;

    // From any one thread at a time, but the audio thread.

    void offer(std::unique_ptr<HostRouting> routing);
    /// Frees the routing that was last replaced.
    void collectRetired() { delete retired_.exchange(nullptr); }
    bool hasPlayed() const { return hasPlayed_; }
    void setLearning(bool isLearning) { isLearning_ = isLearning; }
    void releaseKeys() { wantsRelease_ = true; }
    void setSplitTranspose(const SplitTranspose& splitTranspose) { splitsWanted_.enqueue(splitTranspose); }
    /// What a program change has made of the split since the last call, if anything.
    std::optional<SplitTranspose> takeSplitTranspose();
    void setListening(bool isListening) { isListening_ = isListening; }
    bool takeHeard(HeardMessage& message) { return heard_.try_dequeue(message); }

    // From the audio thread, after the first offer(). Frames count from the block's start, and must not decrease.

    /// True if the console or its routing is another than in the last block.
    bool beginBlock(const Buffers& buffers, std::int64_t frameCount);
    void takeMidi(MidiBytes bytes, std::int64_t frame);
    void setParameter(std::size_t parameter, float value, std::int64_t frame);
    void endBlock() { renderUpTo(blockFrames_); }

    const HostRouting& routing() const { return *routing_; }
    int latencyFrames() const { return kTickFrames + routing_->console().latencyFrames; }

private:
    void adopt(std::unique_ptr<HostRouting> next);
    void takeMessage(MidiBytes message);
    void noteHeldKeys(MidiBytes message);
    void advanceTo(std::int64_t frame);
    void add(std::span<const Event> events);
    void renderUpTo(std::int64_t frame);
    LiveClock::time_point now() const;

    Instrument& instrument_;
    TrackInput* input_;
    double sampleRate_;
    std::atomic<HostRouting*> offered_ = nullptr;
    std::atomic<HostRouting*> retired_ = nullptr;
    std::atomic<bool> hasPlayed_ = false;
    std::atomic<bool> isLearning_ = false;
    std::atomic<bool> isListening_ = false;
    std::atomic<bool> wantsRelease_ = false;
    moodycamel::ReaderWriterQueue<HeardMessage> heard_{255};
    moodycamel::ReaderWriterQueue<SplitTranspose> splitsWanted_{3};
    moodycamel::ReaderWriterQueue<SplitTranspose> splitsMade_{15};

    std::unique_ptr<HostRouting> routing_;
    MidiStreamParser parser_;
    /// The velocity of each note that the host holds on each channel, for pressing them again on another console.
    std::array<std::array<std::uint8_t, kNoteCount>, kMidiChannelCount> held_{};
    /// Their frames count from the first block's start.
    std::vector<Event> pending_;
    bool hasOverflowed_ = false;
    Buffers buffers_;
    std::int64_t blockStart_ = 0;
    std::int64_t blockFrames_ = 0;
    std::int64_t eventFrame_ = 0;
    std::int64_t renderedFrames_ = 0;
};

} // namespace halfmoon
