#pragma once

#include "engine/live/frame_clock.h"
#include "src/devices/wake_event.h"
#include "src/formats/midi/message.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <array>
#include <atomic>
#include <future>
#include <memory>
#include <stop_token>

// A MIDI input and output in the patchbay of JACK or PipeWire, which users connect as they like.
namespace halfmoon {

/// As the set-up names the pair.
inline constexpr const char* kPatchedMidiName = "JACK MIDI";
/// As the patchbay shows them.
inline constexpr const char* kMidiClientName = "Halfmoon-MIDI";
inline constexpr const char* kMidiInName = "midi_in";
inline constexpr const char* kMidiOutName = "midi_out";

/// What passes between the server's real-time thread and the MIDI thread. The server's side never allocates or waits.
class PatchedMidiQueues {
public:
    struct Chunk {
        LiveClock::time_point time;
        std::uint32_t serverFrame = 0;
        std::size_t size = 0;
        std::array<std::uint8_t, 64> bytes{};

        MidiBytes filled() const { return MidiBytes(bytes).first(size); }
    };

    /// From the server's thread. A long message takes several chunks.
    void receive(MidiBytes message, LiveClock::time_point time, std::uint32_t serverFrame);
    /// From any thread, when the release of a key may never come.
    void noteLoss() {
        mayHaveLost = true;
        wake.signal();
    }

    moodycamel::ReaderWriterQueue<Chunk> received{4095};
    /// Each is one whole message.
    moodycamel::ReaderWriterQueue<Chunk> toSend{255};
    std::atomic<bool> mayHaveLost = false;
    std::atomic<bool> isConnected = false;
    /// The first search for a server is over.
    std::atomic<bool> hasLooked = false;
    /// Signalled after each of the above has changed.
    WakeEvent wake;
};

/// The two ports on one server.
class PatchedMidiPorts {
public:
    virtual ~PatchedMidiPorts() = default;
    /// Call it now and then. False once the server has gone.
    virtual bool keepAlive() = 0;
};

// Both may wait for a server, and throw std::runtime_error if there is none.
std::unique_ptr<PatchedMidiPorts> openJackMidi(std::shared_ptr<PatchedMidiQueues> queues);
std::unique_ptr<PatchedMidiPorts> openPipeWireMidi(std::shared_ptr<PatchedMidiQueues> queues);

/// The frame at which JACK's present cycle began, if the ports are on JACK. For JACK's audio thread.
ServerFrame jackCycleFrame();

/// Keeps the ports on JACK, or else on PipeWire, as servers come and go. Nothing here waits for a server.
class PatchedMidi {
public:
    PatchedMidi();
    ~PatchedMidi();
    PatchedMidi(const PatchedMidi&) = delete;
    PatchedMidi& operator=(const PatchedMidi&) = delete;

    PatchedMidiQueues& queues() { return *queues_; }
    /// A message that is too long for a chunk, or finds the queue full, is dropped.
    void send(MidiBytes message);

private:
    std::shared_ptr<PatchedMidiQueues> queues_ = std::make_shared<PatchedMidiQueues>();
    std::stop_source stop_;
    std::future<void> ended_;
};

} // namespace halfmoon
