#include "src/voicing/rank_fit.h"

#include "engine/controls/settings.h"
#include "engine/dsp/units.h"
#include "src/formats/description/rank_file.h"
#include "src/voicing/harmonic_curves.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// Pipes nearer than this are averaged, so that nothing jumps from one key to the next.
constexpr double kPooledSemitones = 2.5;
constexpr int kWidestStepSemitones = 8;
/// So many pipes, with no wider steps between most of them, are a whole rank and not a few samples of one.
constexpr std::size_t kFewestOfWholeRank = 10;
constexpr double kWidestStepOfWholeRank = 6.5;
/// Nearer than this, two recordings are of one pipe.
constexpr double kSamePipeSemitones = 0.5;
/// Levels say as much about the microphone and the editing as about the pipe.
constexpr double kTrustInLevels = 0.5;
constexpr double kWidestLevelDb = 4;

struct Pool {
    double note = 0;
    PipeVoice voice;

    int key() const { return std::clamp(static_cast<int>(std::lround(note)), 0, kHighestRankNote); }
};

void setNoiseAndEnvelopes(RankVoice& rank, int note, const PipeVoice& voice) {
    rank.noise[note] = voice.noise;
    rank.unsteadiness[note] = voice.unsteadiness;
    rank.hissDb[note] = voice.hissDb;
    rank.skirts[note] = voice.skirts;
    if (!voice.attacks.empty()) {
        rank.attacks[note] = voice.attacks;
        rank.pings[note] = voice.pings;
        rank.puff[note] = voice.puff;
    }
    if (!voice.releases.empty()) {
        rank.releases[note] = voice.releases;
    }
}

/// Uses the blending that a rank does between two notes.
PipeVoice blendedVoice(PipeVoice from, PipeVoice to, double share) {
    const std::size_t common = std::min(from.harmonicsDb.size(), to.harmonicsDb.size());
    from.harmonicsDb.resize(common);
    to.harmonicsDb.resize(common);
    RankVoice pair;
    for (const auto& [place, voice] : {std::pair{0, &from}, {1, &to}}) {
        pair.levelDb[place] = voice->levelDb;
        pair.harmonicsDb[place] = voice->harmonicsDb;
        setNoiseAndEnvelopes(pair, place, *voice);
    }
    PipeVoice voice = pair.at(share);
    voice.attacks.resize(pair.attacks.empty() ? 0 : voice.attacks.size());
    voice.releases.resize(pair.releases.empty() ? 0 : voice.releases.size());
    std::ranges::sort(voice.noise, std::greater{}, &Resonator::levelDb);
    voice.noise.resize(std::min<std::size_t>(voice.noise.size(), kMostResonators));
    return voice;
}

std::vector<Pool> poolsOf(const std::vector<RecordedPipe>& pipes, double semitones) {
    std::vector<Pool> pools;
    int members = 0;
    for (const RecordedPipe& pipe : pipes) {
        if (pools.empty() || pipe.analysis.note() - pools.back().note > semitones) {
            pools.push_back({pipe.analysis.note(), pipe.analysis.voice});
            members = 1;
        } else {
            const double share = 1.0 / ++members;
            pools.back() = {std::lerp(pools.back().note, pipe.analysis.note(), share),
                            blendedVoice(pools.back().voice, pipe.analysis.voice, share)};
        }
    }
    return pools;
}

/// Where a rank changes from stopped pipes to open ones, a harmonic may leap by 30 dB in a few keys. This lifts the
/// fainter side until the change is gradual.
void easeSteps(Compass<Numbers>& compass) {
    constexpr double kSteepestDbPerKey = 2;
    const Compass<Numbers> given = compass;
    for (auto& [key, levelsDb] : compass) {
        for (const auto& [otherKey, othersDb] : given) {
            for (std::size_t index = 0; index < std::min(levelsDb.size(), othersDb.size()); ++index) {
                levelsDb[index] =
                    std::max(levelsDb[index], othersDb[index] - kSteepestDbPerKey * std::abs(key - otherKey));
            }
        }
    }
}

Numbers audibleHarmonics(Numbers levelsDb) {
    while (levelsDb.back() < kFaintestHarmonicDb) {
        levelsDb.pop_back();
    }
    return levelsDb;
}

/// The curves, at the measured notes and at enough others for straight lines to follow them.
Compass<Numbers> harmonicsOf(const std::vector<Pool>& pools) {
    std::vector<MeasuredSpectrum> spectra;
    std::vector<int> keys{std::max(pools.front().key() - HarmonicCurves::kReach, 0)};
    for (const Pool& pool : pools) {
        spectra.push_back({pool.note, pool.voice.harmonicsDb});
        const int from = keys.back();
        const int steps =
            spectra.size() == 1 ? 1 : (pool.key() - from + kWidestStepSemitones - 1) / kWidestStepSemitones;
        for (int step = 1; step <= steps; ++step) {
            keys.push_back(from + (pool.key() - from) * step / steps);
        }
    }
    keys.push_back(std::min(pools.back().key() + HarmonicCurves::kReach, kHighestRankNote));
    const HarmonicCurves curves(spectra);
    Compass<Numbers> compass;
    for (const int key : pools.size() == 1 ? std::vector{pools.front().key()} : keys) {
        compass[key] = curves.at(key);
    }
    easeSteps(compass);
    for (auto& [key, levelsDb] : compass) {
        levelsDb = audibleHarmonics(levelsDb);
    }
    return compass;
}

double meanLevelDb(const std::vector<Pool>& pools) {
    double meanDb = 0;
    for (const Pool& pool : pools) {
        meanDb += pool.voice.levelDb / static_cast<double>(pools.size());
    }
    return meanDb;
}

RankVoice smoothRank(const std::vector<Pool>& pools) {
    RankVoice rank;
    rank.harmonicsDb = harmonicsOf(pools);
    const double meanDb = meanLevelDb(pools);
    for (const Pool& pool : pools) {
        // A pipe with close neighbours takes a share of their levels.
        double sumDb = 0;
        double weights = 0;
        for (const Pool& other : pools) {
            const double weight = std::exp(-std::pow((other.note - pool.note) / 8, 2));
            sumDb += weight * (other.voice.levelDb - meanDb);
            weights += weight;
        }
        rank.levelDb[pool.key()] = std::clamp(kTrustInLevels * sumDb / weights, -kWidestLevelDb, kWidestLevelDb);
        setNoiseAndEnvelopes(rank, pool.key(), pool.voice);
    }
    return rank;
}

bool isWholeRank(const std::vector<Pool>& pipes) {
    Numbers steps;
    for (std::size_t index = 1; index < pipes.size(); ++index) {
        steps.push_back(pipes[index].note - pipes[index - 1].note);
    }
    return pipes.size() >= kFewestOfWholeRank && medianOf(steps) < kWidestStepOfWholeRank;
}

/// An organ that is pitched half-way between two keys must not have some of its pipes rounded each way.
void removeCommonOffset(std::vector<Pool>& pipes) {
    std::complex<double> sum;
    for (const Pool& pipe : pipes) {
        sum += std::polar(1.0, kTwoPi * pipe.note);
    }
    std::ranges::for_each(pipes, [&](Pool& pipe) { pipe.note -= std::arg(sum) / kTwoPi; });
}

/// What is a pipe's own says nothing of its neighbours, so a key that has no pipe takes the harmonics of `smooth`.
RankVoice wholeRank(std::vector<Pool> pipes, const RankVoice& smooth) {
    constexpr Bounds kLevelDb{-40, 20};
    removeCommonOffset(pipes);
    RankVoice rank;
    rank.harmonicsDb = smooth.harmonicsDb;
    for (int key = std::max(pipes.front().key() - 1, 0); key <= std::min(pipes.back().key() + 1, kHighestRankNote);
         ++key) {
        rank.harmonicsDb[key] = audibleHarmonics(smooth.at(key).harmonicsDb);
    }
    const double meanDb = meanLevelDb(pipes);
    for (const Pool& pipe : pipes) {
        rank.harmonicsDb[pipe.key()] = audibleHarmonics(pipe.voice.harmonicsDb);
        rank.levelDb[pipe.key()] = std::clamp(pipe.voice.levelDb - meanDb, kLevelDb.minimum, kLevelDb.maximum);
        setNoiseAndEnvelopes(rank, pipe.key(), pipe.voice);
    }
    return rank;
}

} // namespace

RankVoice fitRank(const std::vector<RecordedPipe>& pipes) {
    const RankVoice smooth = smoothRank(poolsOf(pipes, kPooledSemitones));
    std::vector<Pool> each = poolsOf(pipes, kSamePipeSemitones);
    return isWholeRank(each) ? wholeRank(std::move(each), smooth) : smooth;
}

LeftOutErrors leaveOneOut(const std::vector<RecordedPipe>& pipes) {
    LeftOutErrors errors;
    const auto count = static_cast<double>(pipes.size());
    for (int index = 0; index < std::ssize(pipes); ++index) {
        const AnalysedPipe& left = pipes[index].analysis;
        std::vector<RecordedPipe> others = pipes;
        others.erase(others.begin() + index);
        const auto nearest = std::ranges::min_element(
            others, {}, [&](const RecordedPipe& other) { return std::abs(other.analysis.note() - left.note()); });
        errors.fittedDb += spectralErrorDb(fitRank(others).at(left.note()).harmonicsDb, left.voice.harmonicsDb) / count;
        errors.nearestDb += spectralErrorDb(nearest->analysis.voice.harmonicsDb, left.voice.harmonicsDb) / count;
    }
    return errors;
}

} // namespace halfmoon
