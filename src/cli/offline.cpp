#include "src/cli/offline.h"

#include "src/cli/tail_watch.h"
#include "src/formats/sound/impulse_response.h"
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

constexpr double kShortestTailSeconds = 2;
constexpr double kLongestTailSeconds = 60;
/// Less is not heard.
constexpr double kLimitingToReportDb = 0.1;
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
        const std::int64_t percent =
            std::min<std::int64_t>(100 * frames / std::max<std::int64_t>(totalFrames_, 1), 100);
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
    if (const LimiterWork work = engine.limiterWork(); work.deepestDb >= kLimitingToReportDb) {
        printError(fmt::format("the limiter turned the sound down by up to {:.1f} dB, for {:.1f} s in all",
                               work.deepestDb, work.seconds));
    }
    for (const ConsoleState::Faults& faults : engine.state()->faults) {
        if (faults.count > 0) {
            printError(fmt::format("'{}' made a sound out of all bounds, and was silenced and reset", faults.name));
        }
    }
}

} // namespace

std::vector<Option> offlineOptions() {
    return {{"output", "OUT.wav", "the file to write: WAV, FLAC, AIFF, MP3, Ogg or Opus, by its ending", "o"},
            {"set", "ID=VALUE", "a control's starting value, or an effect's setting; may be repeated"},
            {"bits", "16|24|32", "32 is floating point (24)"},
            {"tail", "SECONDS", "time to go on after the input ends (until the sound has died away)"}};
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
        throw UsageError(
            fmt::format("'{}' is no name for this sound; end it in .wav, .flac, .aiff, .mp3, .ogg or .opus", path));
    }
    if (arguments.has("bits") && endsInOneOf(path, kLossySoundEndings)) {
        throw UsageError("--bits is for WAV, FLAC and AIFF; MP3, Ogg and Opus have no such choice");
    }
    const double tailSeconds = arguments.number("tail", 0, 0, 24 * 3600);
    return {.path = path,
            .bits = std::stoi(bits),
            .tailSeconds = arguments.has("tail") ? std::optional(tailSeconds) : std::nullopt};
}

ConsoleSpec withResponsesFor(OfflineJob& job, ConsoleSpec console, double sampleRate) {
    Words warnings;
    console = withSoundsLoaded(std::move(console), sampleRate, &warnings);
    std::ranges::for_each(warnings, printError);
    job.echoSeconds = responseSeconds(console, sampleRate);
    return console;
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

RenderedFile renderToFile(Engine& engine, EventFeed& feed, const OfflineJob& job) {
    const int channels = engine.channelCount();
    const int fileRate = job.sampleRate.value_or(static_cast<int>(engine.sampleRate()));
    const auto framesWithTail = [&](double seconds) {
        return job.frames + std::llround(job.tailSeconds.value_or(seconds) * fileRate);
    };
    const std::int64_t leastFrames = framesWithTail(std::max(kShortestTailSeconds, job.echoSeconds));
    const std::int64_t mostFrames = framesWithTail(kLongestTailSeconds + job.echoSeconds);
    SoundWriter writer(job.path, {fileRate, channels, job.bits, mostFrames});
    Resampler resampler(engine.sampleRate(), fileRate, channels);
    TailWatch tail(fileRate, channels, leastFrames, mostFrames);
    RenderedFile file;
    {
        Progress progress(leastFrames, fileRate);
        std::vector<float> block(static_cast<std::size_t>(job.blockFrames) * channels);
        std::vector<float> unwritten;
        const auto engineFrames =
            static_cast<std::int64_t>(std::ceil(static_cast<double>(leastFrames) * (engine.sampleRate() / fileRate)));
        for (std::int64_t frame = -engine.latencyFrames(); !tail.hasEnded();) {
            // The least that is needed is rendered exactly, so that what is reported does not depend on the blocks.
            const std::int64_t count =
                frame < engineFrames ? std::min<std::int64_t>(job.blockFrames, engineFrames - frame) : job.blockFrames;
            if (job.beforeBlock) {
                job.beforeBlock(count);
            }
            const auto started = Clock::now();
            engine.render(std::span(block).first(count * channels), feed);
            file.times.add(std::chrono::duration<double>(Clock::now() - started).count());
            const std::int64_t early = std::clamp<std::int64_t>(-frame, 0, count);
            unwritten.insert(unwritten.end(), block.begin() + early * channels, block.begin() + count * channels);
            frame += count;
            if (unwritten.size() >= kSamplesPerWrite || frame >= engineFrames) {
                const std::span<const float> samples = tail.take(resampler.take(unwritten, false));
                for (const float sample : samples) {
                    file.peak = std::max(file.peak, std::abs(sample));
                }
                writer.write(samples);
                unwritten.clear();
                progress.reach(tail.frameCount());
            }
        }
    }
    writer.finish();
    file.frames = tail.frameCount();
    warnOfTrouble(engine, job, file.peak);
    if (tail.wasCut()) {
        printError(fmt::format("the sound had not died away after {} s, and was cut off; --tail sets the time",
                               kLongestTailSeconds));
    }
    return file;
}

} // namespace halfmoon
