#include "src/formats/midi/midi_file.h"

#include "src/formats/midi/stream_parser.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/read_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

namespace halfmoon {
namespace {

constexpr std::size_t kChunkHeadBytes = 8;
constexpr double kDefaultMicrosecondsPerBeat = 500000;

constexpr auto kLater = [](const auto& one, const auto& other) {
    return std::tie(one.tick, one.track) > std::tie(other.tick, other.track);
};

/// The MIDI file inside a RIFF container, or else the bytes as they are.
std::string unwrapped(std::string bytes) {
    if (bytes.size() < 12 || !bytes.starts_with("RIFF") || bytes.compare(8, 4, "RMID") != 0) {
        return bytes;
    }
    for (std::size_t at = 12; at + kChunkHeadBytes <= bytes.size();) {
        std::size_t size = 0;
        for (std::size_t place = 7; place >= 4; --place) {
            size = size << 8 | static_cast<std::uint8_t>(bytes[at + place]);
        }
        if (bytes.compare(at, 4, "data") == 0) {
            return bytes.substr(at + kChunkHeadBytes, size);
        }
        at += kChunkHeadBytes + size + size % 2;
    }
    return bytes;
}

} // namespace

MidiFile::MidiFile(std::string bytes, std::string name) : bytes_(unwrapped(std::move(bytes))), name_(std::move(name)) {
    findTracks(readHeader());
    Reader reader(*this);
    std::int64_t count = 0;
    for (MidiFileEvent event; reader.next(event);) {
        ++count;
        if (count > kMostEvents) {
            throw InputError({name_}, fmt::format("the file has more than {} events", kMostEvents));
        }
        seconds_ = event.seconds;
        if (seconds_ > kMostSeconds) {
            throw InputError({name_}, fmt::format("the piece lasts more than {} hours", kMostSeconds / 3600));
        }
    }
}

MidiFile MidiFile::read(const std::string& path) {
    return {readBytes(path, kMostBytes), path};
}

std::uint32_t MidiFile::bigEndian(std::size_t at, int count) const {
    std::uint32_t number = 0;
    for (int place = 0; place < count; ++place) {
        number = number << 8 | static_cast<std::uint8_t>(bytes_[at + place]);
    }
    return number;
}

std::size_t MidiFile::readHeader() {
    if (bytes_.empty()) {
        throw InputError({name_}, "the file is empty");
    }
    if (!bytes_.starts_with("MThd")) {
        throw InputError({name_}, "this is not a MIDI file: it does not begin with 'MThd'");
    }
    if (bytes_.size() < 14 || bigEndian(4, 4) < 6) {
        throw InputError({name_}, "the MIDI file's header is cut short");
    }
    const std::uint32_t format = bigEndian(8, 2);
    if (format > 2) {
        throw InputError({name_}, fmt::format("MIDI files are of format 0, 1 or 2, and this one says {}", format));
    }
    sequential_ = format == 2;
    tracksPromised_ = bigEndian(10, 2);
    if (tracksPromised_ > kMostTracks) {
        throw InputError({name_},
                         fmt::format("the file has {} tracks, and the limit is {}", tracksPromised_, kMostTracks));
    }
    if (const std::uint32_t division = bigEndian(12, 2); division < 0x8000) {
        ticksPerBeat_ = static_cast<int>(division);
    } else {
        const std::uint32_t frames = 256 - (division >> 8);
        ticksPerSecond_ = (frames == 29 ? 30000.0 / 1001 : frames) * (division & 0xFF);
    }
    if (ticksPerBeat_ == 0 && ticksPerSecond_ == 0) {
        throw InputError({name_}, "the MIDI file's header gives a time division of zero");
    }
    return kChunkHeadBytes + bigEndian(4, 4);
}

void MidiFile::findTracks(std::size_t at) {
    // What follows the last track is padding.
    while (tracks_.size() < tracksPromised_) {
        if (at + kChunkHeadBytes > bytes_.size()) {
            throw InputError({name_},
                             fmt::format("the file is cut short: it has {} of the {} tracks that its header names",
                                         tracks_.size(), tracksPromised_));
        }
        const std::size_t end = at + kChunkHeadBytes + bigEndian(at + 4, 4);
        if (bytes_.compare(at, 4, "MTrk") == 0) {
            // Some programs overstate the last track's length, though all of it is there.
            if (end > bytes_.size() && !bytes_.ends_with(std::string_view("\xFF\x2F\0", 3))) {
                throw InputError({name_}, fmt::format("the file is cut short: track {} lacks {} bytes",
                                                      tracks_.size() + 1, end - bytes_.size()));
            }
            tracks_.push_back({at + kChunkHeadBytes, std::min(end, bytes_.size())});
        }
        at = end;
    }
}

MidiFile::Reader::Reader(const MidiFile& file) : file_(file) {}

bool MidiFile::Reader::next(MidiFileEvent& event) {
    for (startTracks(); !cursors_.empty(); startTracks()) {
        std::ranges::pop_heap(cursors_, kLater);
        Cursor cursor = cursors_.back();
        cursors_.pop_back();
        tick_ = cursor.tick;
        event = {secondsAt(tick_),
                 file_.ticksPerBeat_ > 0 ? static_cast<double>(tick_) / file_.ticksPerBeat_ : 2 * secondsAt(tick_),
                 cursor.track};
        const bool usable = decode(cursor, event);
        if (event.isMeta && event.meta == MetaType::tempo && event.bytes.size() == 3) {
            setTempo(tick_, event.bytes[0] << 16 | event.bytes[1] << 8 | event.bytes[2]);
        }
        if (!event.isMeta || event.meta != MetaType::endOfTrack) {
            schedule(cursor);
        }
        if (usable) {
            return true;
        }
    }
    return false;
}

void MidiFile::Reader::startTracks() {
    while (tracksStarted_ < std::ssize(file_.tracks_) && (cursors_.empty() || !file_.sequential_)) {
        setTempo(tick_, kDefaultMicrosecondsPerBeat);
        schedule({tick_, tracksStarted_, file_.tracks_[tracksStarted_].begin});
        ++tracksStarted_;
    }
}

void MidiFile::Reader::schedule(Cursor cursor) {
    if (cursor.at < file_.tracks_[cursor.track].end) {
        cursor.tick += takeNumber(cursor);
        cursors_.push_back(cursor);
        std::ranges::push_heap(cursors_, kLater);
    }
}

bool MidiFile::Reader::decode(Cursor& cursor, MidiFileEvent& event) {
    std::uint8_t status = take(cursor, 1)[0];
    if (status == 0xFF) {
        event.isMeta = true;
        event.meta = static_cast<MetaType>(take(cursor, 1)[0]);
        event.bytes = take(cursor, takeNumber(cursor));
        return true;
    }
    if (status < 0x80) {
        // The standard ends running status at a meta or SysEx event, but real files carry it across.
        if (cursor.status == 0) {
            fail(cursor, "data comes before any status byte");
        }
        status = cursor.status;
        --cursor.at;
    }
    const bool exclusive = status == 0xF0 || status == 0xF7;
    const MidiBytes data = take(cursor, exclusive ? takeNumber(cursor) : midiMessageLength(status) - 1);
    message_.assign(1, status);
    message_.insert(message_.end(), data.begin(), data.end());
    event.bytes = message_;
    // FF begins a meta event in a file, so System Reset can stand there only as an escape.
    if (status == 0xF7 && data.size() == 1 && data[0] == kSystemReset) {
        event.bytes = event.bytes.subspan(1);
        return true;
    }
    if (status >= 0xF0) {
        return status == 0xF0 && message_.back() == 0xF7;
    }
    if (std::ranges::max(data) >= 0x80) {
        fail(cursor, fmt::format("a message with status {:02X} has a data byte above 127", status));
    }
    cursor.status = status;
    return true;
}

MidiBytes MidiFile::Reader::take(Cursor& cursor, std::size_t count) const {
    if (count > file_.tracks_[cursor.track].end - cursor.at) {
        fail(cursor, "the track ends in the middle of an event");
    }
    const MidiBytes bytes(reinterpret_cast<const std::uint8_t*>(file_.bytes_.data()) + cursor.at, count);
    cursor.at += count;
    return bytes;
}

std::uint32_t MidiFile::Reader::takeNumber(Cursor& cursor) const {
    std::uint32_t number = 0;
    for (int place = 0; place < 4; ++place) {
        const std::uint8_t byte = take(cursor, 1)[0];
        number = number << 7 | (byte & 0x7FU);
        if (byte < 0x80) {
            return number;
        }
    }
    fail(cursor, "a time or length runs over four bytes");
}

double MidiFile::Reader::secondsAt(std::int64_t tick) const {
    return tempoSeconds_ + static_cast<double>(tick - tempoTick_) * secondsPerTick_;
}

void MidiFile::Reader::setTempo(std::int64_t tick, double microsecondsPerBeat) {
    tempoSeconds_ = secondsAt(tick);
    tempoTick_ = tick;
    secondsPerTick_ =
        file_.ticksPerBeat_ > 0 ? microsecondsPerBeat * 1e-6 / file_.ticksPerBeat_ : 1 / file_.ticksPerSecond_;
}

void MidiFile::Reader::fail(const Cursor& cursor, const std::string& cause) const {
    throw InputError({file_.name_}, fmt::format("track {}, byte {}: {}", cursor.track + 1, cursor.at, cause));
}

} // namespace halfmoon
