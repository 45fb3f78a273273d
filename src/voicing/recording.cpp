#include "src/voicing/recording.h"

#include "src/formats/text/input_error.h"

#include <fmt/format.h>
#include <sndfile.h>
#include <wavpack/wavpack.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <span>

namespace halfmoon {
namespace {

constexpr std::int64_t kLongestSeconds = 60;
constexpr int kLowestRate = 4000;
constexpr int kHighestRate = 768000;
constexpr int kMostChannels = 8;
constexpr std::uintmax_t kMostSoundBytes = 96 << 20;
constexpr float kSilentBelow = 1e-4F;

/// Throws InputError.
std::size_t framesWanted(std::int64_t rate, int channels, std::int64_t frames) {
    if (rate < kLowestRate || rate > kHighestRate || channels < 1 || channels > kMostChannels) {
        throw InputError(fmt::format("a recording has 1 to {} channels at {} to {} Hz, not {} at {} Hz", kMostChannels,
                                     kLowestRate, kHighestRate, channels, rate));
    }
    return frames < 0 ? kLongestSeconds * rate : std::min(frames, kLongestSeconds * rate);
}

/// Takes frames from `read`, which fills some of a buffer and returns how many, until it has no more.
template <typename Read>
Recording decodedFrames(std::int64_t rate, int channelCount, std::int64_t frames, Read read) {
    constexpr std::size_t kFramesAtOnce = 4096;
    const std::size_t wanted = framesWanted(rate, channelCount, frames);
    Recording recording{static_cast<double>(rate), std::vector<std::vector<float>>(channelCount)};
    // A header may claim any length, so only so much is taken on trust.
    constexpr std::size_t kMostReservedFrames = 1 << 20;
    for (std::vector<float>& samples : recording.channels) {
        samples.reserve(std::min(wanted, kMostReservedFrames));
    }
    std::vector<float> buffer(kFramesAtOnce * channelCount);
    for (std::size_t done = 0; done < wanted;) {
        const std::size_t count = read(buffer.data(), std::min(kFramesAtOnce, wanted - done));
        if (count == 0) {
            break;
        }
        // Far beyond full scale, a sample's square would overflow.
        if (!std::ranges::all_of(std::span(buffer).first(count * channelCount),
                                 [](float sample) { return std::abs(sample) < 1e6F; })) {
            throw InputError("the sound holds a NaN or an infinity");
        }
        for (int channel = 0; channel < channelCount; ++channel) {
            std::vector<float>& samples = recording.channels[channel];
            samples.resize(done + count);
            for (std::size_t frame = 0; frame < count; ++frame) {
                samples[done + frame] = buffer[frame * channelCount + channel];
            }
        }
        done += count;
    }
    return recording;
}

/// Bytes in memory as a file, for both libraries.
struct MemoryFile {
    std::string_view bytes;
    std::int64_t position = 0;

    static MemoryFile& of(void* file) { return *static_cast<MemoryFile*>(file); }
    static std::int64_t length(void* file) { return std::ssize(of(file).bytes); }
    static std::int64_t tell(void* file) { return of(file).position; }

    static std::int64_t read(void* to, std::int64_t count, void* file) {
        const auto copied = static_cast<std::int64_t>(
            of(file).bytes.copy(static_cast<char*>(to), std::max<std::int64_t>(count, 0), tell(file)));
        of(file).position += copied;
        return copied;
    }

    static std::int64_t seek(std::int64_t offset, int whence, void* file) {
        const std::int64_t base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? tell(file) : length(file);
        return of(file).position = base + std::clamp(offset, -base, length(file) - base);
    }
};

WavpackStreamReader64 wavPackReader() {
    WavpackStreamReader64 reader{};
    reader.read_bytes = [](void* file, void* to, std::int32_t count) {
        return static_cast<std::int32_t>(MemoryFile::read(to, count, file));
    };
    reader.get_pos = MemoryFile::tell;
    reader.set_pos_rel = [](void* file, std::int64_t offset, int whence) {
        MemoryFile::seek(offset, whence, file);
        return 0;
    };
    reader.set_pos_abs = [](void* file, std::int64_t offset) {
        MemoryFile::seek(offset, SEEK_SET, file);
        return 0;
    };
    reader.push_back_byte = [](void* file, int byte) {
        MemoryFile::seek(-1, SEEK_CUR, file);
        return byte;
    };
    reader.get_length = MemoryFile::length;
    reader.can_seek = [](void*) { return 1; };
    return reader;
}

Recording decodeWavPack(std::string_view bytes) {
    MemoryFile memory{bytes};
    WavpackStreamReader64 reader = wavPackReader();
    std::array<char, 81> error{};
    const std::unique_ptr<WavpackContext, decltype(&WavpackCloseFile)> file(
        WavpackOpenFileInputEx64(&reader, &memory, nullptr, error.data(), OPEN_NORMALIZE | OPEN_WRAPPER, 0),
        WavpackCloseFile);
    if (file == nullptr) {
        throw InputError(fmt::format("cannot be read as WavPack: {}", error.data()));
    }
    const int channels = WavpackGetNumChannels(file.get());
    const bool floating = (WavpackGetMode(file.get()) & MODE_FLOAT) != 0;
    const float step = std::ldexp(1.0F, 1 - 8 * WavpackGetBytesPerSample(file.get()));
    std::vector<std::int32_t> words;
    const auto unpack = [&](float* samples, std::size_t frames) {
        words.resize(frames * channels);
        const std::size_t count = WavpackUnpackSamples(file.get(), words.data(), static_cast<std::uint32_t>(frames));
        std::ranges::transform(std::span(words).first(count * channels), samples, [&](std::int32_t word) {
            return floating ? std::bit_cast<float>(word) : static_cast<float>(word) * step;
        });
        return count;
    };
    Recording recording =
        decodedFrames(WavpackGetSampleRate(file.get()), channels, WavpackGetNumSamples64(file.get()), unpack);
    if (WavpackGetNumErrors(file.get()) > 0) {
        throw InputError("the sound is damaged");
    }
    // Reading on past the last frame brings the chunks that followed the samples.
    words.resize(channels);
    WavpackUnpackSamples(file.get(), words.data(), 1);
    if (const unsigned char* wrapper = WavpackGetWrapperData(file.get())) {
        recording.markers = markersOf({reinterpret_cast<const char*>(wrapper), WavpackGetWrapperBytes(file.get())},
                                      false, recording.frames());
    }
    return recording;
}

Recording decodeOtherSound(std::string_view bytes) {
    // The library keeps the reason for a failure to open in one place for all threads.
    static std::mutex opening;
    MemoryFile memory{bytes};
    SF_VIRTUAL_IO reader{MemoryFile::length, MemoryFile::seek, MemoryFile::read, nullptr, MemoryFile::tell};
    SF_INFO info{};
    std::unique_lock lock(opening);
    const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open_virtual(&reader, SFM_READ, &info, &memory),
                                                             sf_close);
    if (file == nullptr) {
        throw InputError(fmt::format("cannot be read as sound: {}", sf_strerror(nullptr)));
    }
    lock.unlock();
    Recording recording =
        decodedFrames(info.samplerate, info.channels, info.frames, [&](float* samples, std::size_t frames) {
            const sf_count_t count = sf_readf_float(file.get(), samples, static_cast<sf_count_t>(frames));
            if (sf_error(file.get()) != SF_ERR_NO_ERROR) {
                throw InputError(fmt::format("the sound is damaged: {}", sf_strerror(file.get())));
            }
            return static_cast<std::size_t>(count);
        });
    recording.markers = markersOf(bytes, true, recording.frames());
    return recording;
}

/// Flat tops with steep sides. The crest of a low, soft tone may be as flat, but it falls away gently.
int flatTopsIn(const std::vector<float>& samples, float sign) {
    float top = 0;
    float finestStep = 1;
    for (std::size_t index = 1; index < samples.size(); ++index) {
        top = std::max(top, sign * samples[index]);
        const float step = std::abs(samples[index] - samples[index - 1]);
        finestStep = step > 0 ? std::min(finestStep, step) : finestStep;
    }
    const float tolerance = std::max(2 * std::min(finestStep, 1.0F / 128), 1e-5F * top);
    int count = 0;
    std::size_t run = 0;
    for (std::size_t index = 2; index + 1 < samples.size(); ++index) {
        if (sign * samples[index] >= top - tolerance) {
            ++run;
            continue;
        }
        const float side = std::min(sign * samples[index + 1], sign * samples[index - run - 2]);
        count += run >= 3 && top - side > 24 * tolerance ? 1 : 0;
        run = 0;
    }
    return count;
}

} // namespace

Recording decodeRecording(std::string_view bytes) {
    return bytes.starts_with("wvpk") ? decodeWavPack(bytes) : decodeOtherSound(bytes);
}

std::string readSoundBytes(const std::string& path) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    std::ifstream file;
    if (!error) {
        file.open(path, std::ios::binary);
        error.assign(file ? 0 : errno, std::generic_category());
    }
    if (error) {
        throw InputError("cannot be read: " + error.message());
    }
    std::string bytes(std::min(size, kMostSoundBytes), '\0');
    bytes.resize(file.read(bytes.data(), std::ssize(bytes)).gcount());
    return bytes;
}

Recording readRecording(const std::string& path) {
    return withPlace({path}, [&] { return decodeRecording(readSoundBytes(path)); });
}

void refuseSilentOrClipped(const Recording& recording) {
    constexpr int kFlatTopsThatMatter = 8;
    float widestSwing = 0;
    for (const std::vector<float>& samples : recording.channels) {
        if (!samples.empty()) {
            const auto [lowest, highest] = std::ranges::minmax(samples);
            widestSwing = std::max(widestSwing, highest - lowest);
        }
        if (flatTopsIn(samples, 1) + flatTopsIn(samples, -1) >= kFlatTopsThatMatter) {
            throw InputError("it is clipped");
        }
    }
    if (widestSwing < 2 * kSilentBelow) {
        throw InputError("it is silent");
    }
}

} // namespace halfmoon
