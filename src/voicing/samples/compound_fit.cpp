#include "src/voicing/samples/compound_fit.h"

#include "engine/action/event.h"
#include "src/voicing/noise_fit.h"
#include "src/voicing/rank_fit.h"
#include "src/voicing/samples/levels.h"

namespace halfmoon {
namespace {

constexpr double kHighestTreblePartialHz = 18000;
constexpr double kFaintestPartialShare = 1e-7;
/// Where two pipes' harmonics cannot be told apart, the lesser gets this share of their power. With more, the level
/// would hang on the phase at which a slow beat happened to begin.
constexpr double kHiddenShare = 0.015;

/// Every peak that stands out, with the power from the dip on one side of it to that on the other.
std::vector<Tone> peaksOf(const Spectrum& fine, const Spectrum& mean) {
    constexpr double kLeastClearance = 12;
    constexpr double kFloorStepHz = 60;
    const Numbers& power = fine.power;
    const double least = kFaintestPartialShare * std::ranges::max(power);
    Numbers floors;
    for (double hz = 0; hz < fine.topHz() + kFloorStepHz; hz = kFloorStepHz * static_cast<double>(floors.size())) {
        const double reachHz = kFloorStepHz + 0.03 * hz;
        floors.push_back(mean.medianBetween(hz - reachHz, hz + reachHz) * fine.binHz / mean.binHz);
    }
    std::vector<Tone> peaks;
    for (std::size_t bin = 4; bin + 1 < power.size(); ++bin) {
        const double hz = static_cast<double>(bin) * fine.binHz;
        if (power[bin] <= power[bin - 1] || power[bin] < power[bin + 1] || power[bin] < least ||
            power[bin] < kLeastClearance * floors[std::lround(hz / kFloorStepHz)] || hz > kHighestTreblePartialHz) {
            continue;
        }
        double sum = power[bin];
        for (std::size_t below = bin - 1; below > 0 && power[below] < power[below + 1]; --below) {
            sum += power[below] * (power[below - 1] > power[below] ? 0.5 : 1);
        }
        for (std::size_t above = bin + 1; above + 1 < power.size() && power[above] < power[above - 1]; ++above) {
            sum += power[above] * (power[above + 1] > power[above] ? 0.5 : 1);
        }
        // The one long window sees little but the middle of the note, where a beat may be at its ebb.
        const double reachHz = 2 * mean.toneWidthHz() + 0.002 * hz;
        const double meanShare =
            mean.powerBetween(hz - reachHz, hz + reachHz) / fine.powerBetween(hz - reachHz, hz + reachHz);
        peaks.push_back({peakHzAt(fine, bin), sum * meanShare});
    }
    return peaks;
}

/// Draws a line under each of the tones that stands well clear of what is beside it.
Spectrum withoutTones(const Spectrum& spectrum, const std::vector<Tone>& tones) {
    constexpr double kLeastToneClearance = 25;
    constexpr double kStrayShare = 0.001;
    std::vector<bool> isTone(spectrum.power.size());
    const auto binOf = [&](double hz) {
        return std::clamp(std::lround(hz / spectrum.binHz), 1L, std::ssize(spectrum.power) - 2);
    };
    for (const Tone& tone : tones) {
        const double reachHz = spectrum.toneWidthHz() + kStrayShare * tone.hz;
        const double beside = std::min(spectrum.medianBetween(tone.hz - 3 * reachHz, tone.hz - reachHz),
                                       spectrum.medianBetween(tone.hz + reachHz, tone.hz + 3 * reachHz));
        if (spectrum.power[binOf(tone.hz)] > kLeastToneClearance * beside) {
            std::fill(isTone.begin() + binOf(tone.hz - reachHz), isTone.begin() + binOf(tone.hz + reachHz) + 1, true);
        }
    }
    Spectrum noise = spectrum;
    std::size_t before = 0;
    for (std::size_t after = 1; after < isTone.size(); ++after) {
        if (!isTone[after]) {
            for (std::size_t bin = before + 1; bin < after; ++bin) {
                const double share = static_cast<double>(bin - before) / static_cast<double>(after - before);
                noise.power[bin] = std::lerp(spectrum.power[before], spectrum.power[after], share);
            }
            before = after;
        }
    }
    return noise;
}

/// A pipe that is out of tune with the rest, as a tempered tierce is, lies between the harmonics of the whole, where it
/// is taken for noise, and its attack for pings.
void takeTonesOutOfNoise(CompoundKey& key, const Recording& recording) {
    constexpr double kLeastShare = 1e-5;
    constexpr double kInTuneShare = 0.003;
    constexpr double kPingReachShare = 0.05;
    // What lies close beside a harmonic of the whole, beyond this, is another pipe.
    constexpr double kMostSkirtDb = -24;
    PipeVoice& voice = key.whole.voice;
    const Spectrum spectrum = spectrumOf(recording, settledPartOf(key.whole.segments), 1.5);
    fitNoise(voice, withoutTones(spectrum, key.partials.tones), key.whole.hz, {kMostSkirtDb});
    for (const Tone& tone : key.partials.tones) {
        if (tone.power < kLeastShare * std::pow(10, voice.levelDb / 10) ||
            std::abs(std::remainder(tone.hz, key.whole.hz)) < kInTuneShare * tone.hz) {
            continue;
        }
        const double toneDb = dbOfPower(tone.power) - voice.levelDb;
        std::erase_if(voice.pings, [&](const Ping& one) {
            return std::abs(one.ratio * key.whole.hz - tone.hz) < kPingReachShare * tone.hz && one.levelDb < toneDb;
        });
    }
}

/// One pipe of a key.
struct RankPipe {
    double pitch = 1;
    double hz = 0;
    /// Of its harmonics.
    Numbers powers{};
};

/// Its strongest tone, unless that is a lower pipe's harmonic and another is nearly as strong.
double pipeHzOf(const KeyPartials& key, double pitch, const std::vector<RankPipe>& lower) {
    constexpr double kShareOfKnownTone = 0.12;
    Tone best{pitch * key.hz, 0};
    for (const Tone& tone : key.tones) {
        if (std::abs(1200 * std::log2(tone.hz / (pitch * key.hz))) < kRankReachCents) {
            const bool isKnown = std::ranges::any_of(lower, [&](const RankPipe& pipe) {
                return std::abs(std::remainder(tone.hz, pipe.hz)) < key.resolutionHz / 2;
            });
            const double power = tone.power * (isKnown ? kShareOfKnownTone : 1);
            best = power > best.power ? Tone{tone.hz, power} : best;
        }
    }
    return best.hz;
}

/// Gives a tone to the pipe that has a harmonic nearest to it. Of several as near, the highest has the strongest.
void shareOut(const Tone& tone, double resolutionHz, std::vector<RankPipe>& pipes) {
    constexpr double kReach = 0.012;
    const auto indexIn = [&](const RankPipe& pipe) {
        return static_cast<std::size_t>(std::lround(tone.hz / pipe.hz) - 1);
    };
    const auto distanceHz = [&](const RankPipe& pipe) {
        return indexIn(pipe) < pipe.powers.size() ? std::abs(std::remainder(tone.hz, pipe.hz)) : HUGE_VAL;
    };
    const double nearestHz = distanceHz(*std::ranges::min_element(pipes, {}, distanceHz));
    if (nearestHz > kReach * tone.hz + resolutionHz) {
        return;
    }
    double share = 1;
    for (auto place = std::ssize(pipes) - 1; place >= 0; --place) {
        if (auto* pipe = &pipes[place]; distanceHz(*pipe) < nearestHz + resolutionHz / 2) {
            pipe->powers[indexIn(*pipe)] += share * tone.power;
            share = kHiddenShare;
        }
    }
}

std::vector<RankPipe> pipesOfKey(const KeyPartials& key, const Numbers& composition) {
    std::vector<RankPipe> pipes;
    for (const double pitch : composition) {
        const double hz = pipeHzOf(key, pitch, pipes);
        pipes.push_back(
            {pitch, hz, Numbers(std::clamp(static_cast<int>(kHighestTreblePartialHz / hz), 1, kMostHarmonics))});
    }
    for (const Tone& tone : key.tones) {
        shareOut(tone, key.resolutionHz, pipes);
    }
    return pipes;
}

double totalOf(const Numbers& powers) {
    return meanOf(powers) * static_cast<double>(powers.size());
}

/// Of what the whole has for each harmonic, that of a pipe which is `step` times as high.
template <typename Value>
std::vector<Value> everyNth(const std::vector<Value>& values, std::size_t step) {
    std::vector<Value> taken;
    for (std::size_t harmonic = step; !values.empty() && harmonic < values.size() + step; harmonic += step) {
        taken.push_back(entryOrLast(values, harmonic - 1));
    }
    return taken;
}

/// The third octaves of the whole, from the pitch of a pipe that is `step` times as high.
Numbers bandsAbove(Numbers bandsDb, double step, double gainDb) {
    bandsDb.erase(bandsDb.begin(),
                  bandsDb.begin() + std::clamp(std::lround(3 * std::log2(step)), 0L, std::ssize(bandsDb)));
    return transformed<Numbers>(bandsDb, [&](double db) { return std::min(db + gainDb, 0.0); });
}

/// A resonance of the whole goes to the highest pipe that is not above it. The broad noise is shared by all, as their
/// tone is.
AnalysedPipe analysedRankPipe(const CompoundKey& key, const std::vector<RankPipe>& pipes, std::size_t index) {
    const auto stepOf = [&](std::size_t pipe) { return pipes[pipe].pitch * key.partials.hz / key.whole.hz; };
    double keyPower = 1e-20;
    for (const RankPipe& pipe : pipes) {
        keyPower += totalOf(pipe.powers);
    }
    const double power = std::max(totalOf(pipes[index].powers), 1e-6 * keyPower);
    const double step = stepOf(index);
    const std::size_t wholeStep = std::max(std::lround(step), 1L);

    AnalysedPipe analysed = key.whole;
    analysed.hz = pipes[index].pitch * hzOfNote(key.partials.key);
    PipeVoice& voice = analysed.voice;
    voice.levelDb = dbOfPower(power);
    voice.harmonicsDb = normalisedDb(transformed<Numbers>(
        pipes[index].powers, [&](double one) { return std::max(dbOfPower(one / power), kAbsentDb); }));
    while (voice.harmonicsDb.back() < kFaintestHarmonicDb) {
        voice.harmonicsDb.pop_back();
    }
    voice.attacks = everyNth(voice.attacks, wholeStep);
    voice.releases = everyNth(voice.releases, wholeStep);
    voice.skirts.levelsDb = everyNth(voice.skirts.levelsDb, wholeStep);
    const double sharedGainDb = key.whole.voice.levelDb - dbOfPower(keyPower);
    voice.hissDb = bandsAbove(voice.hissDb, step, sharedGainDb);
    voice.puff.bandsDb = bandsAbove(voice.puff.bandsDb, step, sharedGainDb);

    const auto keepOwn = [&](auto& resonances) {
        const double from = step * (index > 0 ? 0.9 : 0.11);
        const double to = index + 1 < pipes.size() ? 0.9 * stepOf(index + 1) : HUGE_VAL;
        std::erase_if(resonances, [&](const auto& one) { return one.ratio < from || one.ratio >= to; });
        for (auto& one : resonances) {
            one.ratio /= step;
            one.levelDb = std::clamp(one.levelDb + key.whole.voice.levelDb - voice.levelDb, -140.0, 0.0);
        }
    };
    keepOwn(voice.noise);
    keepOwn(voice.pings);
    // What seems unsteady in the whole is its pipes beating, which they will do again.
    voice.unsteadiness = {};
    return analysed;
}

/// However short the run, each pipe keeps its own harmonics, level and noise, since a key was measured as one.
RankVoice voiceOfRun(const std::vector<RecordedPipe>& pipes) {
    RankVoice voice = fitRank(pipes);
    voice.levelDb = measuredLevelsOf(pipes);
    voice.harmonicsDb.clear();
    voice.noise.clear();
    voice.hissDb.clear();
    voice.skirts.clear();
    for (const RecordedPipe& pipe : pipes) {
        const int note = rankNoteOf(pipe.analysis.hz);
        const PipeVoice& own = pipe.analysis.voice;
        voice.harmonicsDb[note] = own.harmonicsDb;
        voice.noise[note] = own.noise;
        voice.hissDb[note] = own.hissDb;
        voice.skirts[note] = own.skirts;
    }
    return voice;
}

/// A rank while its keys are gathered.
struct RankRun {
    CompoundRank rank;
    std::vector<RecordedPipe> pipes{};
};

} // namespace

CompoundKey analyseCompoundKey(const Recording& recording, const KeyPartials& rough) {
    const double commonHz = commonPitchOf(rough) * rough.hz;
    const Segments segments = segmentsOf(recording, commonHz);
    const Spectrum fine = spectrumOf(recording, segments.steady, 0.25);
    const Spectrum mean = spectrumOf(recording, segments.steady, std::max(4.0, 4 * fine.binHz));
    CompoundKey key{{rough.key, rough.hz, peaksOf(fine, mean), 2.5 * fine.binHz},
                    analysePipe(recording, commonHz, segments)};
    takeTonesOutOfNoise(key, recording);
    return key;
}

CompoundVoice fitCompound(std::vector<CompoundKey> keys) {
    std::ranges::stable_sort(keys, {}, [](const CompoundKey& key) { return key.partials.key; });
    const std::vector<Numbers> compositions =
        compositionsOf(transformed<std::vector<KeyPartials>>(keys, &CompoundKey::partials));
    std::vector<RankRun> runs;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const KeyPartials& key = keys[index].partials;
        // A key that was not recorded goes with the nearest that was.
        const int lowestKey = index > 0 ? (keys[index - 1].partials.key + key.key) / 2 + 1 : 0;
        const int highestKey = index + 1 < keys.size() ? (key.key + keys[index + 1].partials.key) / 2 : kNoteCount - 1;
        const std::vector<RankPipe> pipes = pipesOfKey(key, compositions[index]);
        for (std::size_t place = 0; place < pipes.size(); ++place) {
            const RankPipe& pipe = pipes[place];
            auto run = std::ranges::find_if(runs, [&](const RankRun& one) {
                return one.rank.pitch == pipe.pitch && one.rank.highestKey + 1 == lowestKey;
            });
            run = run != runs.end() ? run : runs.insert(run, {{pipe.pitch, lowestKey}});
            run->rank.highestKey = highestKey;
            run->rank.cents[key.key] = 1200 * std::log2(pipe.hz / (pipe.pitch * key.hz));
            run->pipes.push_back({"", analysedRankPipe(keys[index], pipes, place)});
        }
    }
    std::ranges::stable_sort(runs, {}, [](const RankRun& run) { return run.rank.pitch; });
    CompoundVoice compound;
    for (RankRun& run : runs) {
        run.rank.voice = voiceOfRun(run.pipes);
        compound.ranks.push_back(std::move(run.rank));
    }
    if (compound.ranks.size() > kMostCompoundRanks) {
        throw InputError("it is one of recordings whose ranks change too often for a mixture's");
    }
    return compound;
}

} // namespace halfmoon
