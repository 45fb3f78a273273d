#pragma once

#include "src/voicing/markers.h"

#include <string>
#include <vector>

namespace halfmoon {

struct Recording {
    double rate = 48000;
    /// At least one, all of one length.
    std::vector<std::vector<float>> channels;
    Markers markers{};

    std::int64_t frames() const { return std::ssize(channels.front()); }
    double seconds() const { return static_cast<double>(frames()) / rate; }
};

/// WAV, FLAC, AIFF, WavPack and more, told apart by content and not by name. Of a long file, the first minute.
/// Throws InputError, without a place.
Recording decodeRecording(std::string_view bytes);
/// The same from a file, whose path is in any error.
Recording readRecording(const std::string& path);
/// As much of a file as its first minute may need. Throws InputError, without a place.
std::string readSoundBytes(const std::string& path);

/// Throws InputError, without a place, if it is silent or clipped.
void refuseSilentOrClipped(const Recording& recording);

} // namespace halfmoon
