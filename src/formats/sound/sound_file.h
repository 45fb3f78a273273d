#pragma once

#include "engine/dsp/random.h"
#include "src/formats/sound/resampler.h"

#include <optional>
#include <string>

struct sf_private_tag;

// Sound files, as interleaved frames. Everything here throws InputError with the file and the cause.
namespace halfmoon {

struct SoundFileCloser {
    void operator()(sf_private_tag* file) const;
};

class SoundReader {
public:
    explicit SoundReader(const std::string& path);

    int sampleRate() const { return sampleRate_; }
    int channelCount() const { return channelCount_; }
    std::int64_t frameCount() const { return frameCount_; }
    /// Its header says that it holds B-format.
    bool isAmbisonic() const;

    /// Returns the part of `frames` that it filled, which is empty at the end. NaN and infinity are refused.
    std::span<float> read(std::span<float> frames);

private:
    /// A copy of the file, where the thread reads through copies.
    struct Memory {
        std::string_view bytes;
        std::int64_t place = 0;
    };

    void open();

    std::string path_;
    std::unique_ptr<Memory> memory_;
    std::unique_ptr<sf_private_tag, SoundFileCloser> file_;
    int sampleRate_ = 0;
    int channelCount_ = 0;
    std::int64_t frameCount_ = 0;
};

struct SoundFormat {
    int sampleRate = 48000;
    int channels = 2;
    /// 32 is floating point. MP3, Vorbis and Opus have none.
    int bits = 24;
    /// The most that it will hold, if that is known beforehand.
    std::optional<std::int64_t> frames{};
};

/// Writes WAV, or FLAC, AIFF, MP3, Ogg Vorbis or Opus where the name ends so. A WAV file that passes 4 GiB becomes
/// RF64. MP3 and Opus take few sample rates, so any other is converted to 48 kHz.
class SoundWriter {
public:
    enum class Appears {
        whenFinished, ///< until then there is nothing under `path`, or what was there before
        atOnce,       ///< and holds all up to the last flush(), whatever happens after
    };

    SoundWriter(const std::string& path, const SoundFormat& format, Appears appears = Appears::whenFinished);

    void write(std::span<const float> frames);
    void flush();
    void finish();

private:
    /// Where the sound lies until it is whole.
    struct Draft {
        ~Draft();
        int descriptor = -1;
        /// Hidden, beside the final file. Where the system allows, it gets this name only at the end, so that a program
        /// which is killed leaves nothing behind.
        std::string path;
    };

    void writeAtFileRate(std::span<const float> frames);
    /// To the file's own steps, at the top of 32 bits. Valid until the next call.
    const std::vector<int>& quantised(std::span<const float> frames);

    std::string path_;
    std::string finalPath_;
    int channels_;
    int bits_;
    int fileRate_;
    Resampler resampler_;
    /// Always the same, so that equal sounds make equal files.
    Random ditherSource_{1};
    std::vector<int> wholeSamples_;
    Draft draft_;
    std::unique_ptr<sf_private_tag, SoundFileCloser> file_;
};

} // namespace halfmoon
