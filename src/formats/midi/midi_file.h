#pragma once

#include "src/formats/midi/message.h"

#include <string>
#include <string_view>
#include <vector>

namespace halfmoon {

enum class MetaType : std::uint8_t {
    text = 0x01,
    trackName = 0x03,
    lyric = 0x05,
    endOfTrack = 0x2F,
    tempo = 0x51,
    timeSignature = 0x58,
    own = 0x7F
};

struct MidiFileEvent {
    double seconds = 0;
    /// The same time in crotchets. SMPTE time counts two a second.
    double quarters = 0;
    int track = 0;
    bool isMeta = false;
    MetaType meta{};
    /// A whole message, or a meta event's data. Valid until the reader moves on.
    MidiBytes bytes{};

    std::string_view text() const { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }
};

/// A standard MIDI file of format 0, 1 or 2, bare or wrapped as RMID. It stays as bytes, and is decoded as it is read.
class MidiFile {
public:
    static constexpr std::size_t kMostBytes = std::size_t{64} << 20;
    static constexpr std::size_t kMostTracks = 1024;
    static constexpr std::int64_t kMostEvents = 4'000'000;
    static constexpr double kMostSeconds = 24 * 3600;

    /// Checks all of it, so that no Reader can fail. `name` is for messages. Throws InputError.
    MidiFile(std::string bytes, std::string name);
    static MidiFile read(const std::string& path);

    /// To the end of the last track.
    double seconds() const { return seconds_; }
    std::string_view bytes() const { return bytes_; }

    /// Gives the events of all tracks in order of time. The file must outlive it, and stay where it is.
    class Reader {
    public:
        explicit Reader(const MidiFile& file);
        bool next(MidiFileEvent& event);

    private:
        struct Cursor {
            std::int64_t tick = 0;
            int track = 0;
            std::size_t at = 0;
            std::uint8_t status = 0;
        };

        void startTracks();
        void schedule(Cursor cursor);
        bool decode(Cursor& cursor, MidiFileEvent& event);
        MidiBytes take(Cursor& cursor, std::size_t count) const;
        std::uint32_t takeNumber(Cursor& cursor) const;
        double secondsAt(std::int64_t tick) const;
        void setTempo(std::int64_t tick, double microsecondsPerBeat);
        [[noreturn]] void fail(const Cursor& cursor, const std::string& cause) const;

        const MidiFile& file_;
        /// A heap, with the earliest on top.
        std::vector<Cursor> cursors_;
        int tracksStarted_ = 0;
        std::int64_t tick_ = 0;
        std::int64_t tempoTick_ = 0;
        double tempoSeconds_ = 0;
        double secondsPerTick_ = 0;
        std::vector<std::uint8_t> message_;
    };

private:
    struct Track {
        std::size_t begin;
        std::size_t end;
    };

    std::size_t readHeader();
    void findTracks(std::size_t at);
    std::uint32_t bigEndian(std::size_t at, int count) const;

    std::string bytes_;
    std::string name_;
    std::vector<Track> tracks_;
    std::size_t tracksPromised_ = 0;
    /// Format 2: one track after the other.
    bool sequential_ = false;
    int ticksPerBeat_ = 0;
    /// In SMPTE time, where tempo means nothing.
    double ticksPerSecond_ = 0;
    double seconds_ = 0;
};

} // namespace halfmoon
