#include "src/cli/offline.h"

#include "src/formats/sound/resampler.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/endings.h"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <cmath>
#include <filesystem>

namespace halfmoon {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double kTailSeconds = 2;
constexpr double kBinsPerOctave = 100;
constexpr std::size_t kSamplesPerWrite = 1 << 15;

class Progress {
public:
    Progress(std::int64_t totalFrames, double sampleRate) : totalFrames_(totalFrames), sampleRate_(sampleRate) {}
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() {
        if (percent_ >= 0) {
            std::fputs("\r\x1B[K", stderr);
        }
    }

    void reach(std::int64_t frames) {
        const std::int64_t percent = 100 * frames / std::max<std::int64_t>(totalFrames_, 1);
        if (onTerminal_ && percent != percent_) {
            percent_ = percent;
            const auto seconds = std::lround(static_cast<double>(totalFrames_) / sampleRate_);
            fmt::print(stderr, "\rRendering {}:{:02}  {:3} %", seconds / 60, seconds % 60, percent);
        }
    }

private:
    std::int64_t totalFrames_;
    double sampleRate_;
    bool onTerminal_ = isatty(STDERR_FILENO) != 0;
    std::int64_t percent_ = -1;
};

void warnOfTrouble(const Engine& engine, const OfflineJob& job, float highest) {
    if (highest > 1 && job.bits < 32) {
        printError(fmt::format("the sound passes full scale by {:.1f} dB and was clipped; --bits 32 keeps it whole",
                               20 * std::log10(highest)));
    }
    for (const ConsoleState::Faults& faults : engine.state()->faults) {
        if (faults.count > 0) {
            printError(fmt::format("'{}' made a sound out of all bounds, and was silenced and reset", faults.name));
        }
    }
}

} // namespace

std::vector<Option> offlineOptions() {
    return {{"output", "OUT.wav", "the file to write: WAV, FLAC or AIFF, by its ending", "o"},
            {"set", "ID=VALUE", "a control's starting value, or an effect's setting; may be repeated"},
            {"bits", "16|24|32", "32 is floating point (24)"},
            {"tail", "SECONDS", fmt::format("time to go on after the input ends ({})", kTailSeconds)}};
}

OfflineJob offlineJob(const Arguments& arguments, const std::string& inputPath) {
    const std::string bits = arguments.text("bits", "24");
    if (!findWord({"16", "24", "32"}, bits)) {
        throw UsageError(fmt::format("--bits takes 16, 24 or 32, not {}", bits));
    }
    if (!arguments.has("output")) {
        throw UsageError("name the file to write with -o OUT.wav");
    }
    const std::string path = arguments.required("output");
    if (std::error_code error; std::filesystem::equivalent(path, inputPath, error)) {
        throw UsageError(fmt::format("'{}' is the input; write to another file", path));
    }
    if (endsInOneOf(path, kOtherSoundEndings) || endsInOneOf(path, kMidiEndings) || endsInOneOf(path, {"toml"})) {
        throw UsageError(fmt::format("'{}' is no name for this sound; end it in .wav, .flac or .aiff", path));
    }
    return {path, std::stoi(bits)};
}

double tailSeconds(const Arguments& arguments) {
    return arguments.number("tail", kTailSeconds, 0, 24 * 3600);
}

void BlockTimes::add(double seconds) {
    ++counts_[static_cast<int>(std::lround(kBinsPerOctave * std::log2(std::max(seconds, 1e-9))))];
    ++count_;
    totalSeconds_ += seconds;
}

double BlockTimes::microsecondsAt(double share) const {
    std::int64_t within = 0;
    for (const auto& [bin, count] : counts_) {
        within += count;
        if (static_cast<double>(within) >= share * static_cast<double>(count_)) {
            return 1e6 * std::exp2(bin / kBinsPerOctave);
        }
    }
    return 0;
}

BlockTimes renderToFile(Engine& engine, EventFeed& feed, const OfflineJob& job) {
    const int channels = engine.channelCount();
    const int fileRate = job.sampleRate.value_or(static_cast<int>(engine.sampleRate()));
    SoundWriter writer(job.path, {fileRate, channels, job.bits, job.frames});
    Resampler resampler(engine.sampleRate(), fileRate, channels);
    const auto engineFrames =
        static_cast<std::int64_t>(std::ceil(static_cast<double>(job.frames) * (engine.sampleRate() / fileRate)));
    BlockTimes times;
    float highest = 0;
    {
        Progress progress(engineFrames, engine.sampleRate());
        std::vector<float> block(static_cast<std::size_t>(job.blockFrames) * channels);
        std::vector<float> unwritten;
        std::int64_t samplesLeft = job.frames * channels;
        for (std::int64_t frame = -engine.latencyFrames(); frame < engineFrames;) {
            const std::int64_t count = std::min<std::int64_t>(job.blockFrames, engineFrames - frame);
            if (job.beforeBlock) {
                job.beforeBlock(count);
            }
            const auto started = Clock::now();
            engine.render(std::span(block).first(count * channels), feed);
            times.add(std::chrono::duration<double>(Clock::now() - started).count());
            const std::int64_t early = std::clamp<std::int64_t>(-frame, 0, count);
            unwritten.insert(unwritten.end(), block.begin() + early * channels, block.begin() + count * channels);
            frame += count;
            if (unwritten.size() >= kSamplesPerWrite || frame == engineFrames) {
                std::span<const float> samples = resampler.take(unwritten, frame == engineFrames);
                samples = samples.first(std::min(std::ssize(samples), samplesLeft));
                for (const float sample : samples) {
                    highest = std::max(highest, std::abs(sample));
                }
                writer.write(samples);
                samplesLeft -= std::ssize(samples);
                unwritten.clear();
                progress.reach(frame);
            }
        }
    }
    writer.finish();
    warnOfTrouble(engine, job, highest);
    return times;
}

} // namespace halfmoon
