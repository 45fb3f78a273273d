#pragma once

#include <atomic>
#include <optional>
#include <span>
#include <vector>

namespace halfmoon {

/// A steady tone on one channel of a device, for finding which loudspeaker that is. It is an A in five octaves, so that
/// a subwoofer and a horn both speak.
class TestTone {
public:
    TestTone(double sampleRate, int channels);

    /// From 0, or nothing for silence. From any thread.
    void playOn(std::optional<int> channel) { wantedChannel_ = channel.value_or(kSilent); }
    /// From the audio thread.
    void addTo(std::span<float> frames);

private:
    static constexpr int kSilent = -1;

    int channels_;
    std::vector<float> cycle_;
    std::size_t fadeFrames_;
    std::atomic<int> wantedChannel_ = kSilent;
    int channel_ = kSilent;
    std::size_t framesFadedIn_ = 0;
    std::size_t place_ = 0;
};

} // namespace halfmoon
