#include "src/voicing/markers.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace halfmoon {
namespace {

/// Of both a loop and a cue point.
constexpr std::size_t kMarkerBytes = 24;

/// 0 beyond the end.
std::uint32_t riffWordAt(std::string_view bytes, std::size_t offset) {
    return offset + 4 <= bytes.size() ? qFromLittleEndian<std::uint32_t>(bytes.data() + offset) : 0;
}

void readSamplerChunk(std::string_view chunk, std::int64_t frames, Markers& markers) {
    constexpr std::size_t kFirstLoop = 36;
    constexpr std::uint32_t kHighestNote = 140;
    // Editors write 0 for a note that nobody has set.
    if (const std::uint32_t note = riffWordAt(chunk, 12); note > 0 && note <= kHighestNote) {
        markers.note = note + std::ldexp(riffWordAt(chunk, 16), -32);
    }
    std::size_t offset = kFirstLoop;
    for (std::uint32_t left = riffWordAt(chunk, 28); left > 0 && offset + kMarkerBytes <= chunk.size(); --left) {
        const Markers::Loop loop{riffWordAt(chunk, offset + 8), riffWordAt(chunk, offset + 12)};
        if (loop.fromFrame < loop.toFrame && loop.toFrame <= frames) {
            const Markers::Loop others = markers.loop.value_or(loop);
            markers.loop = {std::min(loop.fromFrame, others.fromFrame), std::max(loop.toFrame, others.toFrame)};
        }
        offset += kMarkerBytes;
    }
}

void readCueChunk(std::string_view chunk, std::int64_t frames, Markers& markers) {
    std::size_t offset = 4;
    for (std::uint32_t left = riffWordAt(chunk, 0); left > 0 && offset + kMarkerBytes <= chunk.size(); --left) {
        const std::int64_t frame = riffWordAt(chunk, offset + 20);
        if (frame < frames && frame > markers.releaseFrame.value_or(0)) {
            markers.releaseFrame = frame;
        }
        offset += kMarkerBytes;
    }
}

} // namespace

Markers markersOf(std::string_view bytes, bool holdsSamples, std::int64_t frames) {
    Markers markers;
    if (!bytes.starts_with("RIFF")) {
        return markers;
    }
    for (std::uint64_t offset = 12; offset + 8 <= bytes.size();) {
        const std::string_view name = bytes.substr(offset, 4);
        const std::uint64_t size = riffWordAt(bytes, offset + 4);
        if (name == "smpl") {
            readSamplerChunk(bytes.substr(offset + 8, size), frames, markers);
        } else if (name == "cue ") {
            readCueChunk(bytes.substr(offset + 8, size), frames, markers);
        }
        offset += 8 + (name == "data" && !holdsSamples ? 0 : size);
        // A chunk of odd length should be padded, and is not always.
        offset += size % 2 == 1 && offset < bytes.size() && bytes[offset] == 0 ? 1 : 0;
    }
    return markers;
}

} // namespace halfmoon
