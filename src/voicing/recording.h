#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace halfmoon {

struct Recording {
    double rate = 48000;
    /// At least one, all of one length.
    std::vector<std::vector<float>> channels;

    std::int64_t frames() const { return std::ssize(channels.front()); }
    double seconds() const { return static_cast<double>(frames()) / rate; }
};

/// WAV, FLAC, AIFF, WavPack and more, told apart by content and not by name. Of a long file, the first minute.
/// Throws InputError.
Recording readRecording(const std::string& path);

/// Throws InputError, without a place, if it is silent or clipped.
void refuseSilentOrClipped(const Recording& recording);

} // namespace halfmoon
