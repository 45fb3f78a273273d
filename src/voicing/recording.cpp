#include "src/voicing/recording.h"

#include "src/formats/sound/sound_file.h"
#include "src/formats/text/input_error.h"

#include <QFile>
#include <fmt/format.h>
#include <wavpack/wavpack.h>

#include <bit>

namespace halfmoon {
namespace {

constexpr std::int64_t kLongestSeconds = 60;
constexpr int kLowestRate = 4000;
constexpr int kHighestRate = 768000;
constexpr int kMostChannels = 8;
constexpr float kSilentBelow = 1e-4F;

/// How many samples to read. Throws InputError.
std::size_t samplesWanted(const std::string& path, std::int64_t rate, int channels, std::int64_t frames) {
    if (rate < kLowestRate || rate > kHighestRate || channels < 1 || channels > kMostChannels) {
        throw InputError({path}, fmt::format("a recording has 1 to {} channels at {} to {} Hz, not {} at {} Hz",
                                             kMostChannels, kLowestRate, kHighestRate, channels, rate));
    }
    return channels * (frames < 0 ? kLongestSeconds * rate : std::min(frames, kLongestSeconds * rate));
}

Recording deinterleaved(std::span<const float> samples, int channelCount, double rate) {
    Recording recording{rate, std::vector(channelCount, std::vector<float>(samples.size() / channelCount))};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        recording.channels[index % channelCount][index / channelCount] = samples[index];
    }
    return recording;
}

bool isWavPack(const std::string& path) {
    QFile file(QString::fromStdString(path));
    return file.open(QIODevice::ReadOnly) && file.read(4) == "wvpk";
}

Recording readWavPack(const std::string& path) {
    std::array<char, 81> error{};
    const std::unique_ptr<WavpackContext, decltype(&WavpackCloseFile)> file(
        WavpackOpenFileInput(path.c_str(), error.data(), OPEN_NORMALIZE, 0), WavpackCloseFile);
    if (file == nullptr) {
        throw InputError({path}, fmt::format("cannot be read as WavPack: {}", error.data()));
    }
    const int channels = WavpackGetNumChannels(file.get());
    const std::uint32_t rate = WavpackGetSampleRate(file.get());
    std::vector<std::int32_t> words(samplesWanted(path, rate, channels, WavpackGetNumSamples64(file.get())));
    words.resize(channels *
                 WavpackUnpackSamples(file.get(), words.data(), static_cast<std::uint32_t>(words.size() / channels)));
    const bool floating = (WavpackGetMode(file.get()) & MODE_FLOAT) != 0;
    const float step = std::ldexp(1.0F, 1 - 8 * WavpackGetBytesPerSample(file.get()));
    std::vector<float> samples(words.size());
    std::ranges::transform(words, samples.begin(), [&](std::int32_t word) {
        return floating ? std::bit_cast<float>(word) : static_cast<float>(word) * step;
    });
    if (WavpackGetNumErrors(file.get()) > 0 ||
        !std::ranges::all_of(samples, [](float one) { return std::isfinite(one); })) {
        throw InputError({path}, "the sound is damaged");
    }
    return deinterleaved(samples, channels, rate);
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

Recording readRecording(const std::string& path) {
    if (isWavPack(path)) {
        return readWavPack(path);
    }
    SoundReader reader(path);
    std::vector<float> samples(samplesWanted(path, reader.sampleRate(), reader.channelCount(), reader.frameCount()));
    return deinterleaved(reader.read(samples), reader.channelCount(), reader.sampleRate());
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
