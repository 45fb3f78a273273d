#include "src/formats/sound/sound_file.h"

#include "src/formats/text/endings.h"
#include "src/formats/text/file_copies.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/read_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sndfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <random>

namespace halfmoon {
namespace {

namespace fs = std::filesystem;

struct LossyFormat {
    Words endings;
    int code;
    /// From 0, the best, to 1. These give about 160 kbit/s in stereo.
    double compression;
    /// Empty if it takes any.
    std::vector<int> sampleRates;
};

/// Null for a lossless one.
const LossyFormat* lossyFormatOf(const std::string& path) {
    static const std::array formats{
        LossyFormat{{"mp3"}, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 0.15, {32000, 44100, 48000}},
        LossyFormat{{"ogg", "oga"}, SF_FORMAT_OGG | SF_FORMAT_VORBIS, 0.4, {}},
        LossyFormat{{"opus"}, SF_FORMAT_OGG | SF_FORMAT_OPUS, 0.7, {48000}}};
    const auto found =
        std::ranges::find_if(formats, [&](const LossyFormat& one) { return endsInOneOf(path, one.endings); });
    return found != formats.end() ? &*found : nullptr;
}

int fileRateFor(const std::string& path, int sampleRate) {
    constexpr int kHighestVorbisRate = 192000;
    const LossyFormat* lossy = lossyFormatOf(path);
    const bool fits = lossy == nullptr || std::ranges::count(lossy->sampleRates, sampleRate) > 0 ||
                      (lossy->sampleRates.empty() && sampleRate <= kHighestVorbisRate);
    return fits ? sampleRate : 48000;
}

int formatOf(const std::string& path, const SoundFormat& format) {
    if (const LossyFormat* lossy = lossyFormatOf(path)) {
        if (format.channels > 2) {
            throw InputError({path}, fmt::format("this kind of file is for mono or stereo; write {} channels as WAV",
                                                 format.channels));
        }
        return lossy->code;
    }
    const int bits = format.bits;
    const int samples = bits == 16 ? SF_FORMAT_PCM_16 : bits == 24 ? SF_FORMAT_PCM_24 : SF_FORMAT_FLOAT;
    if (endsInOneOf(path, {"flac"})) {
        return SF_FORMAT_FLAC | samples;
    }
    const bool small = format.frames && *format.frames * format.channels * (bits / 8) < 0xFFFF0000LL;
    if (endsInOneOf(path, {"aif", "aiff"})) {
        if (format.frames && !small) {
            throw InputError({path}, "an AIFF file cannot pass 4 GiB; write WAV or FLAC");
        }
        return SF_FORMAT_AIFF | samples;
    }
    // Where it will do, the plain header is the one that every program reads.
    return (small ? SF_FORMAT_WAV : SF_FORMAT_RF64) | samples;
}

int openDraft(const std::string& path) {
#ifdef O_TMPFILE
    // Naming it later takes /proc.
    const int nameless = !fs::exists("/proc/self/fd")
                             ? -1
                             : open(fs::path(path).parent_path().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, DEFFILEMODE);
    if (nameless >= 0) {
        return nameless;
    }
#endif
    return open(path.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, DEFFILEMODE);
}

/// Throws InputError for a folder.
fs::file_status statusOfFile(const std::string& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_directory(status)) {
        throw InputError({path}, "this is a folder, not a file");
    }
    return status;
}

} // namespace

void SoundFileCloser::operator()(sf_private_tag* file) const {
    sf_close(file);
}

SoundReader::SoundReader(const std::string& path) : path_(path) {
    bool canRewind = true;
    if (ReadThroughCopies* copies = ReadThroughCopies::active()) {
        constexpr std::size_t kMostCopiedBytes = std::size_t{128} << 20;
        memory_ = std::make_unique<Memory>(Memory{copies->read(path, kMostCopiedBytes)});
    } else if (const fs::file_status place = statusOfFile(path); fs::exists(place)) {
        canRewind = fs::is_regular_file(place);
    } else {
        throw InputError({path}, "there is no such file");
    }
    open();
    if (frameCount_ == SF_COUNT_MAX && canRewind) {
        // A FLAC file that was never closed does not say its length.
        std::vector<float> frames(static_cast<std::size_t>(256) * channelCount_);
        std::int64_t counted = 0;
        while (const sf_count_t count = sf_readf_float(file_.get(), frames.data(), 256)) {
            counted += count;
        }
        open();
        frameCount_ = counted;
    }
}

void SoundReader::open() {
    static SF_VIRTUAL_IO fromMemory{
        [](void* memory) -> sf_count_t { return std::ssize(static_cast<Memory*>(memory)->bytes); },
        [](sf_count_t offset, int from, void* memory) -> sf_count_t {
            auto& [bytes, place] = *static_cast<Memory*>(memory);
            const sf_count_t origin = from == SEEK_SET ? 0 : from == SEEK_CUR ? place : std::ssize(bytes);
            return place = origin + std::clamp<sf_count_t>(offset, -origin, std::ssize(bytes) - origin);
        },
        [](void* to, sf_count_t count, void* memory) -> sf_count_t {
            auto& [bytes, place] = *static_cast<Memory*>(memory);
            const auto copied = static_cast<sf_count_t>(bytes.copy(static_cast<char*>(to), count, place));
            place += copied;
            return copied;
        },
        nullptr, [](void* memory) -> sf_count_t { return static_cast<Memory*>(memory)->place; }};
    SF_INFO info{};
    if (memory_ != nullptr) {
        memory_->place = 0;
    }
    file_.reset(memory_ != nullptr ? sf_open_virtual(&fromMemory, SFM_READ, &info, memory_.get())
                                   : sf_open(path_.c_str(), SFM_READ, &info));
    if (file_ == nullptr) {
        throw InputError({path_}, fmt::format("cannot be read as sound: {}", sf_strerror(nullptr)));
    }
    sampleRate_ = info.samplerate;
    channelCount_ = info.channels;
    frameCount_ = info.frames;
}

bool SoundReader::isAmbisonic() const {
    return sf_command(file_.get(), SFC_WAVEX_GET_AMBISONIC, nullptr, 0) == SF_AMBISONIC_B_FORMAT;
}

std::span<float> SoundReader::read(std::span<float> frames) {
    const sf_count_t count = sf_readf_float(file_.get(), frames.data(), std::ssize(frames) / channelCount_);
    if (sf_error(file_.get()) != SF_ERR_NO_ERROR) {
        throw InputError({path_}, fmt::format("the sound is damaged: {}", sf_strerror(file_.get())));
    }
    frames = frames.first(count * channelCount_);
    if (!std::ranges::all_of(frames, [](float sample) { return std::isfinite(sample); })) {
        throw InputError({path_}, "the sound holds a NaN or an infinity");
    }
    return frames;
}

SoundWriter::Draft::~Draft() {
    if (descriptor >= 0) {
        close(descriptor);
        unlink(path.c_str());
    }
}

SoundWriter::SoundWriter(const std::string& path, const SoundFormat& format, Appears appears)
    : path_(path), channels_(format.channels), bits_(lossyFormatOf(path) != nullptr ? 32 : format.bits),
      fileRate_(fileRateFor(path, format.sampleRate)), resampler_(format.sampleRate, fileRate_, format.channels) {
    SF_INFO info{0, fileRate_, format.channels, formatOf(path, format), 0, 0};
    if (sf_format_check(&info) == SF_FALSE) {
        throw InputError(
            {path}, fmt::format("this kind of file cannot hold {} channels of {} bits", format.channels, format.bits));
    }
    const fs::file_status target = statusOfFile(path);
    if (fs::exists(target) && access(path.c_str(), W_OK) != 0) {
        throw InputError({path}, "cannot be written: Permission denied");
    }
    // A device, such as /dev/null, must not be replaced by a file.
    if (appears == Appears::whenFinished && (!fs::exists(target) || fs::is_regular_file(target))) {
        finalPath_ = canonicalPath(path);
        draft_.path = pathBeside(finalPath_, fmt::format(".halfmoon-{:08x}", std::random_device()()));
        draft_.descriptor = openDraft(draft_.path);
        if (draft_.descriptor < 0) {
            throw InputError({path}, "cannot be written: " + std::generic_category().message(errno));
        }
        if (fs::exists(target)) {
            fchmod(draft_.descriptor, static_cast<mode_t>(target.permissions()));
        }
        file_.reset(sf_open_fd(draft_.descriptor, SFM_WRITE, &info, SF_FALSE));
    } else {
        file_.reset(sf_open(path.c_str(), SFM_WRITE, &info));
    }
    if (file_ == nullptr) {
        throw InputError({path}, fmt::format("cannot be written: {}", sf_strerror(nullptr)));
    }
    if (const LossyFormat* lossy = lossyFormatOf(path)) {
        double compression = lossy->compression;
        sf_command(file_.get(), SFC_SET_COMPRESSION_LEVEL, &compression, sizeof(compression));
        // What waits for its page to fill is lost in a crash. Only Opus heeds this.
        double pageMs = 250;
        sf_command(file_.get(), SFC_SET_OGG_PAGE_LATENCY_MS, &pageMs, sizeof(pageMs));
        return;
    }
    sf_command(file_.get(), SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
    // That chunk holds the time of day, so equal sounds would make unequal files.
    sf_command(file_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
}

// libsndfile either lets loud samples wrap or rounds all of them down, and it never dithers.
const std::vector<int>& SoundWriter::quantised(std::span<const float> frames) {
    // A sample this near to a step needs no dither, so silence stays silence, and 16 bits pass through unchanged.
    constexpr double kOnStep = 1e-3;
    const double fullScale = std::ldexp(1, bits_ - 1);
    wholeSamples_.clear();
    for (const float sample : frames) {
        double steps = std::isnan(sample) ? 0 : sample * fullScale;
        if (bits_ == 16) {
            const double noise = ditherSource_.between(-0.5F, 0.5F) + ditherSource_.between(-0.5F, 0.5F);
            steps += std::abs(steps - std::nearbyint(steps)) < kOnStep ? 0 : noise;
        }
        const auto whole = static_cast<int>(std::clamp(std::nearbyint(steps), -fullScale, fullScale - 1));
        wholeSamples_.push_back(whole * (1 << (32 - bits_)));
    }
    return wholeSamples_;
}

void SoundWriter::write(std::span<const float> frames) {
    writeAtFileRate(resampler_.take(frames, false));
}

void SoundWriter::writeAtFileRate(std::span<const float> frames) {
    // The Vorbis encoder puts all that it is given on the stack.
    constexpr std::size_t kMostFramesAtOnce = 16384;
    while (!frames.empty()) {
        const std::span<const float> some = frames.first(std::min(frames.size(), kMostFramesAtOnce * channels_));
        const sf_count_t count = std::ssize(some) / channels_;
        const sf_count_t written = bits_ == 32 ? sf_writef_float(file_.get(), some.data(), count)
                                               : sf_writef_int(file_.get(), quantised(some).data(), count);
        if (written != count) {
            throw InputError({path_}, fmt::format("cannot be written: {}", sf_strerror(file_.get())));
        }
        frames = frames.subspan(some.size());
    }
}

void SoundWriter::flush() {
    sf_command(file_.get(), SFC_UPDATE_HEADER_NOW, nullptr, 0);
    sf_write_sync(file_.get());
}

void SoundWriter::finish() {
    writeAtFileRate(resampler_.take({}, true));
    if (const int error = sf_close(file_.release()); error != SF_ERR_NO_ERROR) {
        throw InputError({path_}, fmt::format("cannot be written: {}", sf_error_number(error)));
    }
    if (finalPath_.empty()) {
        return;
    }
    // Names a draft that has no name yet. If that goes wrong, so does the renaming.
    const std::string opened = fmt::format("/proc/self/fd/{}", draft_.descriptor);
    std::ignore = linkat(AT_FDCWD, opened.c_str(), AT_FDCWD, draft_.path.c_str(), AT_SYMLINK_FOLLOW);
    std::error_code error;
    fs::rename(draft_.path, finalPath_, error);
    if (error) {
        throw InputError({path_}, "cannot be written: " + error.message());
    }
}

} // namespace halfmoon
