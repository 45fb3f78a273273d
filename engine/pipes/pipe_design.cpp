#include "engine/pipes/pipe_design.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"
#include "engine/pipes/unevenness.h"

namespace halfmoon {
namespace {

constexpr int kMiddleC = 60;
/// A dying partial is cut off this far below its pipe's steady tone.
constexpr double kDeadDb = -70;
/// Of the control rate. A resonator any broader changes too fast to be followed hop by hop.
constexpr double kBroadestNarrowShare = 0.25;
constexpr double kBroadestSteepShare = 0.5;
/// Between the ears, for a pipe at the far left or right. More would hollow out the sound in mono.
constexpr double kLongestDelaySeconds = 0.0003;
/// Tuners let a celeste's beats quicken by half with each octave, where equal cents would double them.
constexpr double kBeatGrowthPerOctave = 1.5;

/// How a pipe happens to be made belongs to the instrument, so it does not follow a render's seed.
Random chanceOf(const RankSpec& rank, int note) {
    std::uint64_t seed = 0;
    for (const char letter : rank.id) {
        seed = Random(seed, static_cast<unsigned char>(letter)).bits();
    }
    return Random(seed, note);
}

/// The pipes stand in two rows, C on one side and C sharp on the other, with the largest outermost.
double placeOf(const RankSpec& rank, int index) {
    if (const auto own = rank.pipePans.find(rank.lowestNote + index); own != rank.pipePans.end()) {
        return own->second;
    }
    const double outward = 1 - 0.75 * index / rank.pipeCount();
    const double side = (rank.lowestNote + index) % 2 == 0 ? -1 : 1;
    return std::clamp(rank.finish.pan + side * outward * rank.finish.width, -1.0, 1.0);
}

void setEnvelope(GroupEnvelope& envelope, int lane, const EnvelopeSteps& steps) {
    for (int term = 0; term < 3; ++term) {
        envelope.feedback[term][lane] = static_cast<float>(steps.feedback[term]);
    }
    for (int term = 0; term < 2; ++term) {
        envelope.start[term][lane] = static_cast<float>(steps.start[term]);
    }
}

std::vector<EnvelopeSteps> stepsOf(const std::vector<Envelope>& envelopes, std::size_t most, double hopSeconds) {
    std::vector<EnvelopeSteps> steps;
    for (std::size_t index = 0; index < std::min(most, envelopes.size()); ++index) {
        steps.push_back(EnvelopeSteps::of(envelopes[index], hopSeconds));
    }
    return steps;
}

void designPartials(PipeDesign& pipe, const RankSpec& rank, const PipeVoice& voice, double delaySeconds,
                    const HopClock& clock) {
    const std::vector<double>& ratios = rank.voice->partialRatios;
    const auto ratioOf = [&](std::size_t index) {
        return pipe.struck ? ratios[index] : static_cast<double>(index + 1);
    };
    std::vector<double> levelsDb = voice.harmonicsDb;
    for (std::size_t index = 0; index < levelsDb.size(); ++index) {
        levelsDb[index] += rank.finish.brightnessDb * std::log2(ratioOf(index));
    }
    levelsDb = normalisedDb(levelsDb);
    double middleOctaves = 0;
    for (std::size_t index = 0; index < levelsDb.size(); ++index) {
        middleOctaves += gainFromDb(2 * levelsDb[index]) * std::log2(ratioOf(index));
    }

    const std::vector<EnvelopeSteps> attacks =
        stepsOf(voice.attacks, levelsDb.size(), clock.seconds / rank.finish.speech);
    std::vector<EnvelopeSteps> releases = stepsOf(voice.releases, levelsDb.size(), clock.seconds);
    if (pipe.struck) {
        releases.clear();
        for (const double seconds : voice.ringSeconds) {
            releases.push_back(EnvelopeSteps::ofDecay(seconds / std::log(1000.0), clock.seconds));
        }
    }
    std::vector<double> loudestDb(releases.size(), kDeadDb);
    for (std::size_t index = 0; index < levelsDb.size(); ++index) {
        const double ratio = ratioOf(index);
        if (levelsDb[index] < kFaintestHarmonicDb || ratio * pipe.hz > clock.highestHz) {
            continue;
        }
        const int lane = pipe.partialCount++ % kGroupPartials;
        PartialGroup& group = lane == 0 ? pipe.groups.emplace_back() : pipe.groups.back();
        group.ratio[lane] = static_cast<float>(ratio);
        group.amplitude[lane] = static_cast<float>(std::sqrt(2.0) * gainFromDb(levelsDb[index]));
        group.octaves[lane] = static_cast<float>(std::log2(ratio) - middleOctaves);
        group.delayCosine[lane] = static_cast<float>(std::cos(kTwoPi * ratio * pipe.hz * delaySeconds));
        group.delaySine[lane] = static_cast<float>(std::sin(kTwoPi * ratio * pipe.hz * delaySeconds));
        setEnvelope(group.envelopes[0], lane, entryOrLast(releases, index));
        setEnvelope(group.envelopes[1], lane, entryOrLast(attacks, index));
        group.waitHops[lane] =
            static_cast<float>(entryOrLast(voice.attacks, index).delaySeconds * rank.finish.speech / clock.seconds);
        pipe.waitHops = std::max(pipe.waitHops, static_cast<int>(std::ceil(group.waitHops[lane])));
        if (!voice.skirts.levelsDb.empty()) {
            group.skirt[lane] =
                gainFromDb(static_cast<float>(entryOrLast(voice.skirts.levelsDb, index) + rank.finish.noiseDb));
        }
        double& loudest = loudestDb[std::min(index, releases.size() - 1)];
        loudest = std::max(loudest, levelsDb[index]);
    }
    for (std::size_t index = 0; index < releases.size(); ++index) {
        if (loudestDb[index] > kDeadDb) {
            const int hops = releases[index].stepsToSettle(gainFromDb(kDeadDb - loudestDb[index]));
            pipe.hopsToDie = std::max(pipe.hopsToDie, hops);
        }
    }
}

const std::array<double, kHissBands + 1>& hissEdgesHz() {
    static const auto edgesHz = [] {
        std::array<double, kHissBands + 1> edges{};
        for (int edge = 0; edge <= kHissBands; ++edge) {
            edges[edge] = hissEdgeHz(edge);
        }
        return edges;
    }();
    return edgesHz;
}

/// Shares out third octaves among the bands of the hiss that they overlap.
void addThirdOctaves(std::array<float, kHissBands>& powers, const std::vector<double>& bandsDb, double gainDb,
                     double pitchHz) {
    const auto& edgesHz = hissEdgesHz();
    const double widening = thirdOctaveEdgeRatio(1) / thirdOctaveEdgeRatio(0);
    double fromHz = pitchHz * thirdOctaveEdgeRatio(0);
    for (const double db : bandsDb) {
        const double toHz = fromHz * widening;
        const double density = gainFromDb(2 * (db + gainDb)) / (toHz - fromHz);
        for (int band = 0; band < kHissBands && edgesHz[band] < toHz; ++band) {
            const double overlapHz = std::min(toHz, edgesHz[band + 1]) - std::max(fromHz, edgesHz[band]);
            powers[band] += static_cast<float>(density * std::max(overlapHz, 0.0));
        }
        fromHz = toHz;
    }
}

void addHiss(PipeDesign& pipe, const Resonator& resonator) {
    constexpr int kPointsInBand = 3;
    const auto& edgesHz = hissEdgesHz();
    // The bands are too coarse for a sharp peak, and would miss it or make too much of it.
    const Resonator blunted{resonator.ratio, std::min(resonator.q, 6.0)};
    const double power = gainFromDb(2 * resonator.levelDb);
    for (int band = 0; band < kHissBands; ++band) {
        const double step = (edgesHz[band + 1] - edgesHz[band]) / kPointsInBand / pipe.hz;
        for (int point = 0; point < kPointsInBand; ++point) {
            const double density = blunted.densityAt(edgesHz[band] / pipe.hz + (point + 0.5) * step);
            pipe.noise.hissPower[band] += static_cast<float>(power * density * step);
        }
    }
}

/// Until the strongest partial is within 1/e of its goal.
double hopsToSpeak(const PipeDesign& pipe) {
    constexpr int kMostHops = 400;
    if (pipe.groups.empty()) {
        return 1;
    }
    const PartialGroup& group = pipe.groups.front();
    const auto lane = std::ranges::max_element(group.amplitude) - group.amplitude.begin();
    const auto& [feedback, start] = group.envelopes[1];
    EnvelopeGap gap({{feedback[0][lane], feedback[1][lane], feedback[2][lane]}, {start[0][lane], start[1][lane]}});
    int hops = 0;
    while (hops < kMostHops && gap.next() > 1 / std::numbers::e) {
        ++hops;
    }
    return static_cast<double>(hops) + group.waitHops[lane];
}

void designNoise(PipeDesign& pipe, const RankFinish& finish, PipeVoice voice, const HopClock& clock) {
    std::ranges::stable_sort(voice.noise, std::greater{}, &Resonator::levelDb);
    const bool hasOwnChiff = !voice.pings.empty() || !voice.puff.bandsDb.empty();
    const double chiffDb = std::max(0.0, voice.chiff.gainDb + (hasOwnChiff ? 0 : finish.chiffDb));
    const std::size_t mostNarrow = voice.hissDb.empty() ? kNarrowWithoutHiss : kNarrowResonators;
    pipe.noise.isSteep = !voice.hissDb.empty();
    addThirdOctaves(pipe.noise.hissPower, voice.hissDb, finish.noiseDb, pipe.hz);
    for (Resonator resonator : voice.noise) {
        resonator.levelDb += finish.noiseDb;
        const double hz = resonator.ratio * pipe.hz;
        if (resonator.levelDb + chiffDb < kFaintestNoiseDb || hz > clock.highestHz) {
            continue;
        }
        if (hz / resonator.q * clock.seconds < (pipe.noise.isSteep ? kBroadestSteepShare : kBroadestNarrowShare) &&
            pipe.resonators.size() < mostNarrow) {
            pipe.resonators.push_back(resonator);
        } else {
            addHiss(pipe, resonator);
        }
    }
    pipe.noise.wholePower = pipe.noise.hissPower;
    for (const Resonator& resonator : pipe.resonators) {
        const auto inner = std::span(hissEdgesHz()).subspan(1, kHissBands - 1);
        const auto band = std::ranges::upper_bound(inner, resonator.ratio * pipe.hz) - inner.begin();
        pipe.noise.wholePower[band] += static_cast<float>(gainFromDb(2 * resonator.levelDb));
    }
    const double hopsPerSecond = 1 / clock.seconds;
    const double chiffSeconds = voice.chiff.peakSeconds * (pipe.struck ? 1 : finish.speech);
    pipe.swellGain = static_cast<float>(gainFromDb(chiffDb) - 1);
    pipe.swellStep = static_cast<float>(1 - decayPerStep(chiffSeconds, hopsPerSecond));
    pipe.noiseFallStep = static_cast<float>(1 - decayPerStep(voice.releases.front().seconds / 2, hopsPerSecond));
    // A fitted puff is what the start has beyond a steady noise that comes with the tone.
    pipe.noiseRiseStep =
        voice.hissDb.empty() ? pipe.noiseFallStep : static_cast<float>(1 - std::exp(-1 / hopsToSpeak(pipe)));
}

void designSkirts(SkirtNoise& noise, double widthHz, const HopClock& clock) {
    const double pole = std::exp(-kTwoPi * widthHz * clock.seconds);
    const double step = 1 - pole;
    const double powerGain = step * (1 + pole * pole) / std::pow(1 + pole, 3);
    noise.step = static_cast<float>(step);
    // Each of the two parts is fed with uniform noise, whose power is a third.
    noise.drive = static_cast<float>(std::sqrt(1.5 / powerGain));
}

void designChiff(PipeDesign& pipe, const RankFinish& finish, const PipeVoice& voice, const HopClock& clock) {
    static_assert(kMostPings <= kChiffPings);
    const auto schedule = [&](Burst burst, double levelDb) {
        burst.peakSeconds *= pipe.struck ? 1 : finish.speech;
        const double fallSeconds = burst.decaySeconds * std::max(levelDb - kDeadDb, 20.0) * std::numbers::ln10 / 20;
        pipe.chiffHops =
            std::max(pipe.chiffHops, 1 + static_cast<int>((burst.peakSeconds + fallSeconds) / clock.seconds));
        return BurstSteps{static_cast<float>((burst.peakSeconds - burst.riseSeconds()) / clock.seconds),
                          static_cast<float>(clock.seconds / burst.riseSeconds()),
                          static_cast<float>(burst.peakSeconds / clock.seconds + 0.5),
                          static_cast<float>(std::exp(-clock.seconds / burst.decaySeconds))};
    };
    PipeChiff& chiff = pipe.chiff;
    for (const Ping& ping : voice.pings) {
        const double levelDb = ping.levelDb + finish.chiffDb;
        if (levelDb < kFaintestNoiseDb || ping.ratio * pipe.hz > clock.highestHz || chiff.pingCount == kMostPings) {
            continue;
        }
        const int lane = chiff.pingCount++;
        const BurstSteps steps = schedule(ping.burst, levelDb);
        chiff.ratio[lane] = static_cast<float>(ping.ratio);
        chiff.amplitude[lane] = static_cast<float>(std::sqrt(2.0) * gainFromDb(levelDb));
        chiff.startHop[lane] = steps.startHop;
        chiff.risePerHop[lane] = steps.risePerHop;
        chiff.peakHop[lane] = steps.peakHop;
        chiff.decay[lane] = steps.decay;
    }
    if (!voice.puff.bandsDb.empty()) {
        addThirdOctaves(chiff.puffPower, voice.puff.bandsDb, finish.chiffDb, pipe.hz);
        pipe.puff = schedule(voice.puff.burst, std::ranges::max(voice.puff.bandsDb) + finish.chiffDb);
    }
    if (pipe.struck) {
        pipe.hopsToDie = std::max(pipe.hopsToDie, pipe.chiffHops);
    }
}

} // namespace

PipeDesign::PipeDesign(const RankSpec& rank, int index, const HopClock& clock)
    : note(rank.lowestNote + index), struck(rank.voice->kind == RankKind::struck) {
    const RankFinish& finish = rank.finish;
    const double octaves = (note - kMiddleC) / 12.0;
    const double trueHz = hzOfNote(note) * rank.pitches[index];
    PipeVoice voice = rank.voice->at(note + 12 * std::log2(rank.pitches[index]));
    Random chance = chanceOf(rank, note);
    hz = trueHz * std::exp2(finish.scatterCents * chance.between(-1, 1) / 1200) +
         std::clamp(finish.beatHz * std::pow(kBeatGrowthPerOctave, octaves), -trueHz / 20, trueHz / 20);
    shake = chance.between(0.85F, 1.15F);
    if (finish.unevenness > 0) {
        makeUneven(voice, finish.unevenness, chance);
    }
    strayCents = static_cast<float>(voice.unsteadiness.cents);
    strayNepers = static_cast<float>(std::log(gainFromDb(voice.unsteadiness.db)));

    const double gain = gainFromDb(voice.levelDb + finish.levelDb + finish.trebleDb * octaves);
    const double place = placeOf(rank, index);
    const double sideGain = gain * gainFromDb(kPlainPipeDb) / std::sqrt(1 + place * place);
    left = static_cast<float>(sideGain * (1 - place));
    right = static_cast<float>(sideGain * (1 + place));
    appetite = struck ? 0 : std::pow(hzOfNote(kMiddleC) / trueHz, 0.75);

    designPartials(*this, rank, voice, -place * kLongestDelaySeconds, clock);
    designChiff(*this, finish, voice, clock);
    if (!voice.skirts.levelsDb.empty()) {
        hasSkirts = true;
        designSkirts(skirts, voice.skirts.widthHz, clock);
    }
    designNoise(*this, finish, std::move(voice), clock);
}

} // namespace halfmoon
