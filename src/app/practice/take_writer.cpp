#include "src/app/practice/take_writer.h"

#include "src/formats/text/input_error.h"

#include <unistd.h>

#include <cmath>
#include <numeric>
#include <set>

namespace halfmoon {
namespace {

constexpr std::int64_t kTrackLengthPlace = 18;
constexpr std::int64_t kTrackPlace = 22;
constexpr std::int64_t kLongestDelta = 0x0FFFFFFF;
constexpr int kMostTicksPerBeat = 0x7FFF;

std::string bigEndian(std::int64_t number, int count) {
    std::string bytes;
    while (count-- > 0) {
        bytes += static_cast<char>(number >> (8 * count));
    }
    return bytes;
}

std::string variableLength(std::int64_t number) {
    std::string bytes(1, static_cast<char>(number & 0x7F));
    while ((number >>= 7) > 0) {
        bytes.insert(0, 1, static_cast<char>((number & 0x7F) | 0x80));
    }
    return bytes;
}

std::vector<int> channelsOf(const std::vector<KeyboardSpec>& keyboards) {
    auto channels = transformed<std::vector<int>>(keyboards, &KeyboardSpec::midiChannel);
    if (std::set(channels.begin(), channels.end()).size() < channels.size()) {
        std::iota(channels.begin(), channels.end(), 1);
    }
    return channels;
}

} // namespace

TakeWriter::TakeWriter(const std::string& path, const LiveConsole& console, std::span<const float> values)
    : file_(QString::fromStdString(path)), console_(console.spec()), channels_(channelsOf(console_.keyboards)) {
    if (!file_.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered)) {
        fail();
    }
    const auto sampleRate = static_cast<int>(console.sampleRate);
    int beatsPerSecond = 2;
    while (sampleRate / beatsPerSecond > kMostTicksPerBeat) {
        beatsPerSecond *= 2;
    }
    const int ticksPerBeat = sampleRate / beatsPerSecond;
    addMeta(MetaType::trackName, console.description->name);
    addMeta(MetaType::tempo, bigEndian(std::llround(1e6 * ticksPerBeat / sampleRate), 3));
    const SharedPipeMemory* pipes = console.state->pipeMemory.get();
    const PipeMemory memory = pipes != nullptr ? pipes->changes() : PipeMemory{};
    for (const std::string& text :
         takeHeaderTexts(console.description->id, console_, channels_, values, memory.trims)) {
        addOwn(text);
    }
    try {
        writeAt(0, "MThd" + bigEndian(6, 4) + bigEndian(1, 4) + bigEndian(ticksPerBeat, 2) + "MTrk" + bigEndian(0, 4));
        flush(0);
    } catch (const InputError&) {
        file_.remove();
        throw;
    }
}

void TakeWriter::add(const Event& event) {
    if (event.type == EventType::set) {
        addOwn(controlMoveText(console_.controls[event.control], event.value), event.frame);
        return;
    }
    const MidiKind kind = event.type == EventType::keyDown ? MidiKind::noteOn
                          : event.type == EventType::keyUp ? MidiKind::noteOff
                                                           : MidiKind::keyPressure;
    addTime(event.frame);
    unwritten_ +=
        {static_cast<char>(static_cast<int>(kind) | (channels_[event.keyboard] - 1)), static_cast<char>(event.note),
         static_cast<char>(std::max(std::lround(127 * event.value), kind == MidiKind::noteOn ? 1L : 0L))};
}

void TakeWriter::flush(std::int64_t frame) {
    addTime(frame);
    unwritten_ += std::string_view("\xFF\x2F\0", 3);
    // After each of these steps the file is valid. The new events first lie beyond the track, then beyond its old
    // end, and last that end becomes an empty text.
    const std::int64_t oldEnd = kTrackPlace + trackBytes_;
    writeAt(oldEnd, unwritten_);
    if (fdatasync(file_.handle()) != 0) {
        throw InputError({file_.fileName().toStdString()},
                         "cannot be written: " + std::generic_category().message(errno));
    }
    trackBytes_ += std::ssize(unwritten_);
    unwritten_.clear();
    writeAt(kTrackLengthPlace, bigEndian(trackBytes_, 4));
    if (oldEnd > kTrackPlace) {
        writeAt(oldEnd - 2, bigEndian(static_cast<int>(MetaType::text), 1));
    }
}

void TakeWriter::addTime(std::int64_t frame) {
    for (; frame - frame_ > kLongestDelta; frame_ += kLongestDelta) {
        unwritten_ += variableLength(kLongestDelta) + std::string("\xFF\x01\0", 3);
    }
    unwritten_ += variableLength(std::max<std::int64_t>(frame - frame_, 0));
    frame_ = std::max(frame, frame_);
}

void TakeWriter::addMeta(MetaType type, std::string_view data, std::int64_t frame) {
    addTime(frame);
    unwritten_ += {'\xFF', static_cast<char>(type)};
    unwritten_.append(variableLength(std::ssize(data))).append(data);
}

void TakeWriter::addOwn(const std::string& text, std::int64_t frame) {
    addMeta(MetaType::own, std::string(kOwnEventMark) + text, frame);
}

void TakeWriter::writeAt(std::int64_t place, std::string_view bytes) {
    if (!file_.seek(place)) {
        fail();
    }
    while (!bytes.empty()) {
        const qint64 written = file_.write(bytes.data(), std::ssize(bytes));
        if (written <= 0) {
            fail();
        }
        bytes.remove_prefix(written);
    }
}

void TakeWriter::fail() const {
    throw InputError({file_.fileName().toStdString()}, "cannot be written: " + file_.errorString().toStdString());
}

} // namespace halfmoon
