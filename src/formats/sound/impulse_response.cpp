#include "src/formats/sound/impulse_response.h"

#include "engine/dsp/response_level.h"
#include "engine/dsp/units.h"
#include "src/formats/sound/resampler.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/input_error.h"

#include <fmt/format.h>

#include <cmath>
#include <filesystem>
#include <numeric>

namespace halfmoon {
namespace {

using Samples = std::vector<float>;

constexpr int kLowestResponseRate = 1000;
constexpr int kHighestResponseRate = 768000;
constexpr double kFadeSeconds = 2;
/// A response that is louder or fainter than this was not made for its level to be used.
constexpr Bounds kUsualGainDb{-15, 5};

/// The first four at most, and no more than `mostFrames` of each.
std::vector<Samples> readChannels(SoundReader& reader, std::size_t mostFrames) {
    const auto channelCount = static_cast<std::size_t>(reader.channelCount());
    std::vector<Samples> channels(std::min<std::size_t>(channelCount, 4));
    Samples block(1024 * channelCount);
    for (auto frames = reader.read(block); !frames.empty() && channels[0].size() < mostFrames;
         frames = reader.read(block)) {
        for (; !frames.empty() && channels[0].size() < mostFrames; frames = frames.subspan(channelCount)) {
            for (std::size_t channel = 0; channel < channels.size(); ++channel) {
                channels[channel].push_back(frames[channel]);
            }
        }
    }
    return channels;
}

void fadeOut(Samples& samples, std::size_t frames) {
    for (std::size_t left = 0; left < frames; ++left) {
        const double share = static_cast<double>(left) / static_cast<double>(frames);
        samples[samples.size() - 1 - left] *= static_cast<float>(0.5 - 0.5 * std::cos(kPi * share));
    }
}

/// In a room's reverberation, sound comes from all sides. The omnidirectional first channel of B-format then has one
/// and a half or three times the power of each other, by its convention, where true stereo has four alike.
bool ringsLikeBFormat(const std::vector<Samples>& channels, int sampleRate) {
    const Samples& first = channels[0];
    const auto direct =
        std::ranges::max_element(first, {}, [](float sample) { return std::abs(sample); }) - first.begin();
    const auto from = std::min<std::ptrdiff_t>(direct + sampleRate / 20, std::ssize(first));
    std::array<double, 4> powers{};
    for (std::size_t channel = 0; channel < powers.size(); ++channel) {
        const Samples& samples = channels[channel];
        powers[channel] = std::inner_product(samples.begin() + from, samples.end(), samples.begin() + from, 0.0);
    }
    const auto [least, most] = std::minmax({powers[1], powers[2], powers[3]});
    return least > 0 && powers[0] > 1.2 * most && powers[0] > 1.4 * powers[3] && most < 4 * least;
}

bool isNamedBFormat(const std::string& path) {
    std::string name = lowerCase(std::filesystem::path(path).filename().string());
    std::erase_if(name, [](char letter) { return letter == ' ' || letter == '-' || letter == '_'; });
    return name.ends_with(".amb") ||
           std::ranges::any_of(Words{"bformat", "ambix", "ambisonic", "fuma"},
                               [&](const auto& word) { return name.find(word) != std::string::npos; });
}

/// Leaves one channel, two, or the four of true stereo.
void chooseChannels(std::vector<Samples>& channels, const SoundReader& reader, const std::string& path,
                    const EffectSpec& effect, Words& warnings) {
    const int count = reader.channelCount();
    const std::string& layout = effect.settings.text("layout");
    const int order = static_cast<int>(std::lround(std::sqrt(count)));
    bool isBFormat = layout == "b-format";
    if (layout == "auto" && count > 2) {
        isBFormat = reader.isAmbisonic() || isNamedBFormat(path) || (count > 4 && order * order == count);
        if (!isBFormat && count == 4 && ringsLikeBFormat(channels, reader.sampleRate())) {
            isBFormat = true;
            warnings.push_back(
                fmt::format("{}: taken for B-format, of which the first channel is used; set {}.layout to "
                            "b-format or true-stereo to say which it is",
                            path, effect.name));
        }
    }
    if (isBFormat) {
        channels.resize(1);
    } else if (count > 2 && count != 4) {
        channels.resize(2);
        warnings.push_back(fmt::format("{}: of its {} channels, the first two are used", path, count));
    }
}

SoundClip readResponse(const EffectSpec& effect, const SettingSpec& setting, double sampleRate, Words& warnings) {
    const std::string& path = effect.settings.text(setting.key);
    if (path.empty()) {
        throw InputError(fmt::format("'{}.{}' must name a sound file", effect.name, setting.key));
    }
    SoundReader reader(path);
    const int fileRate = reader.sampleRate();
    if (fileRate < kLowestResponseRate || fileRate > kHighestResponseRate) {
        throw InputError({path}, fmt::format("the sample rate must be from {} to {} Hz, and is {}", kLowestResponseRate,
                                             kHighestResponseRate, fileRate));
    }
    const auto mostFrames = static_cast<std::size_t>(setting.maximum * fileRate);
    std::vector<Samples> channels = readChannels(reader, mostFrames + 1);
    if (channels[0].empty()) {
        throw InputError({path}, "the sound is empty");
    }
    chooseChannels(channels, reader, path, effect, warnings);
    const bool isTooLong = channels[0].size() > mostFrames;
    if (isTooLong) {
        warnings.push_back(fmt::format("{}: the response is faded out at the limit of {} s", path, setting.maximum));
    }
    SoundClip clip;
    for (Samples& samples : channels) {
        if (isTooLong) {
            samples.pop_back();
            fadeOut(samples, static_cast<std::size_t>(kFadeSeconds * fileRate));
        }
        // More samples of the same height would make the response louder.
        const auto gain = static_cast<float>(fileRate / sampleRate);
        std::ranges::transform(samples, samples.begin(), [gain](float sample) { return gain * sample; });
        Resampler resampler(fileRate, sampleRate, 1);
        const std::span<const float> made = resampler.take(samples, true);
        // A single frame may come to less than one.
        clip.channels.push_back(made.empty() ? Samples{0.0F} : Samples(made.begin(), made.end()));
    }
    return clip;
}

/// A player who has turned the response's gain against it needs no warning.
void warnOfLevel(const SoundClip& clip, const std::string& path, const EffectSpec& effect, const ControlTable& controls,
                 double sampleRate, Words& warnings) {
    const auto gain =
        std::ranges::find(effect.type->controls, "gain", &ControlSpec::id) - effect.type->controls.begin();
    const double ownDb = responseGainDb(clip, sampleRate);
    const auto isUsual = [](double db) { return db >= kUsualGainDb.minimum && db <= kUsualGainDb.maximum; };
    if (!isUsual(ownDb) && !isUsual(ownDb + controls[effect.controls[gain]].initial)) {
        warnings.push_back(fmt::format("{}: the response is {:.0f} dB too {}; {}.normalise=on levels it", path,
                                       std::abs(ownDb), ownDb > 0 ? "loud" : "quiet", effect.name));
    }
}

} // namespace

ConsoleSpec withSoundsLoaded(ConsoleSpec console, double sampleRate, Words* warnings) {
    Words said;
    for (BusSpec& bus : console.buses) {
        for (EffectSpec& effect : bus.chain) {
            for (const SettingSpec& setting : effect.type->settings) {
                if (setting.kind != SettingKind::soundFile) {
                    continue;
                }
                auto clip = std::make_shared<const SoundClip>(readResponse(effect, setting, sampleRate, said));
                if (warnings != nullptr && effect.settings.text("normalise") == "off") {
                    warnOfLevel(*clip, effect.settings.text(setting.key), effect, console.controls, sampleRate, said);
                }
                effect.settings.set(setting.key, std::move(clip));
            }
        }
    }
    for (const std::string& warning : said) {
        // One effect may stand in several chains.
        if (warnings != nullptr && std::ranges::count(*warnings, warning) == 0) {
            warnings->push_back(warning);
        }
    }
    return console;
}

double responseSeconds(const ConsoleSpec& console, double sampleRate) {
    // Each bus stands after those that feed it.
    std::map<std::string, std::size_t> framesAfter;
    std::size_t longest = 0;
    for (const BusSpec& bus : console.buses) {
        std::size_t frames = 0;
        for (const SendSpec& send : bus.inputs) {
            frames = std::max(frames, framesAfter[send.from]);
        }
        for (const EffectSpec& effect : bus.chain) {
            for (const SettingSpec& setting : effect.type->settings) {
                frames +=
                    setting.kind == SettingKind::soundFile ? effect.settings.sound(setting.key).channels[0].size() : 0;
            }
        }
        framesAfter[bus.name] = frames;
        longest = std::max(longest, frames);
    }
    return static_cast<double>(longest) / sampleRate;
}

} // namespace halfmoon
