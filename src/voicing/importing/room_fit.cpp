#include "src/voicing/importing/room_fit.h"

#include "engine/dsp/units.h"
#include "src/formats/description/compound_file.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/pipe_analysis.h"

namespace halfmoon {
namespace {

struct Band {
    double fromHz;
    double toHz;
};
/// Below the first, a pipe rings longer than most rooms.
constexpr std::array kRoomBands{Band{110, 300}, Band{500, 2000}, Band{4000, 10000}};
constexpr double kFollowSeconds = 0.02;
/// The decay is judged between these. Above is the direct sound, and below are the noise and the fade.
constexpr double kDecayFromDb = -5;
constexpr double kDecayToDb = -25;
/// A harmonic that ends any louder is lost in noise, or was cut off.
constexpr double kLoudestEndDb = -38;
constexpr std::size_t kFewestDecays = 3;
constexpr double kLongestSmallRoomSeconds = 1.4;
constexpr double kTraceShare = 0.005;

std::optional<MeasuredDecay> decayOf(const HarmonicFollower& follower, int harmonic, double steadyLevel, Span release) {
    const int count = static_cast<int>(release.seconds() / kFollowSeconds * 2);
    if (count < 8) {
        return std::nullopt;
    }
    const double stepSeconds = release.seconds() / count;
    Numbers remaining = follower.levels(harmonic, release, count);
    // Schroeder's sum from the end irons out the beats of the room's modes.
    double sum = 0;
    for (int step = count - 1; step >= 0; --step) {
        sum += std::pow(remaining[step] / steadyLevel, 2) * stepSeconds;
        remaining[step] = dbOfPower(sum);
    }
    Numbers seconds;
    Numbers levelsDb;
    for (int step = 0; step < count; ++step) {
        if (const double db = remaining[step] - remaining.front(); db <= kDecayFromDb && db >= kDecayToDb) {
            seconds.push_back(step * stepSeconds);
            levelsDb.push_back(remaining[step]);
        }
    }
    if (seconds.size() < 4) {
        return std::nullopt;
    }
    const double meanSeconds = meanOf(seconds);
    const double meanDb = meanOf(levelsDb);
    double covariance = 0;
    double variance = 0;
    for (std::size_t step = 0; step < seconds.size(); ++step) {
        covariance += (seconds[step] - meanSeconds) * (levelsDb[step] - meanDb);
        variance += (seconds[step] - meanSeconds) * (seconds[step] - meanSeconds);
    }
    const double dbPerSecond = -covariance / variance;
    const double timeConstantSeconds = 10 / std::numbers::ln10 / dbPerSecond;
    return MeasuredDecay{0, 60 / dbPerSecond, meanDb + dbPerSecond * meanSeconds - dbOfPower(timeConstantSeconds)};
}

/// Those that were shortened get back the time in which they fell by 40 dB.
void lengthenReleases(RankVoice& voice, double fallSeconds) {
    constexpr double kStepSeconds = 0.002;
    for (auto& [note, releases] : voice.releases) {
        for (Envelope& release : releases) {
            const double seconds = EnvelopeSteps::of(release, kStepSeconds).stepsToSettle(0.01) * kStepSeconds;
            if (seconds > 0.9 * longestDrySeconds(hzOfNote(note)) && seconds < fallSeconds) {
                release.seconds = std::min(release.seconds * fallSeconds / seconds, 5.0);
            }
        }
    }
}

} // namespace

std::vector<MeasuredDecay> decaysOf(const Recording& recording, double hz, const Segments& segments) {
    const HarmonicFollower follower(recording, hz, kFollowSeconds);
    const Spectrum held = spectrumOf(recording, segments.steady, hz / 16);
    const auto powerOf = [&](int harmonic) { return held.powerBetween((harmonic - 0.3) * hz, (harmonic + 0.3) * hz); };
    std::vector<MeasuredDecay> decays;
    for (const Band& band : kRoomBands) {
        int strongest = 0;
        for (auto harmonic = static_cast<int>(std::ceil(band.fromHz / hz));
             harmonic * hz < std::min(band.toHz, 0.9 * held.topHz()); ++harmonic) {
            strongest = strongest == 0 || powerOf(harmonic) > powerOf(strongest) ? harmonic : strongest;
        }
        if (strongest == 0 || !segments.release) {
            continue;
        }
        const Span release{segments.release->fromSeconds, recording.seconds() - 2 * kFollowSeconds};
        const double steadyLevel = meanOf(follower.levels(strongest, segments.steady, 16));
        const Span end{release.toSeconds - release.seconds() / 10, release.toSeconds};
        if (release.seconds() <= 0 ||
            meanOf(follower.levels(strongest, end, 8)) >= steadyLevel * gainFromDb(kLoudestEndDb)) {
            continue;
        }
        if (std::optional<MeasuredDecay> decay = decayOf(follower, strongest, steadyLevel, release)) {
            decay->hz = strongest * hz;
            decays.push_back(*decay);
        }
    }
    return decays;
}

SetRoom roomOf(const std::vector<MeasuredDecay>& decays) {
    std::array<Numbers, kRoomBands.size()> seconds;
    Numbers startsDb;
    for (const MeasuredDecay& decay : decays) {
        const std::size_t band = decay.hz < kRoomBands[1].fromHz ? 0 : decay.hz < kRoomBands[2].fromHz ? 1 : 2;
        seconds[band].push_back(decay.seconds);
        startsDb.push_back(decay.startDb);
    }
    SetRoom room;
    if (seconds[1].size() < kFewestDecays) {
        return room;
    }
    room.decaySeconds = medianOf(seconds[1]);
    room.share = gainFromDb(2 * std::min(medianOf(startsDb), 0.0));
    if (seconds[0].size() >= kFewestDecays) {
        room.bassDecay = medianOf(seconds[0]) / room.decaySeconds;
    }
    if (seconds[2].size() >= kFewestDecays) {
        room.trebleDecay = medianOf(seconds[2]) / room.decaySeconds;
    }
    return room;
}

void moveSmallRoomIntoReleases(SetOrgan& organ) {
    SetRoom& room = organ.room;
    if (room.decaySeconds > kLongestSmallRoomSeconds || room.share <= kTraceShare) {
        return;
    }
    const double fallSeconds = room.decaySeconds * (40 + dbOfPower(room.share)) / 60;
    for (SetRank& rank : organ.ranks) {
        if (!rank.built || rank.built->kind == RankKind::struck) {
            continue;
        }
        const Node file = parseToml(rank.built->voice, rank.name);
        if (rank.built->isCompound) {
            CompoundVoice compound = readCompound(file);
            std::ranges::for_each(compound.ranks,
                                  [&](CompoundRank& part) { lengthenReleases(part.voice, fallSeconds); });
            rank.built->voice = compoundText(compound);
        } else {
            RankVoice voice = readRank(file);
            lengthenReleases(voice, fallSeconds);
            rank.built->voice = rankText(voice);
        }
    }
    room.share = kTraceShare;
}

} // namespace halfmoon
