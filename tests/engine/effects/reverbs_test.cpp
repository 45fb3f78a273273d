#include "engine/dsp/convolver.h"
#include "tests/support/checks.h"
#include "tests/support/decay.h"
#include "tests/support/effect_rig.h"

#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

struct Hall {
    float size;
    float decay;
};

constexpr std::array<Hall, 3> kHalls{{{0, 0.6F}, {0.4F, 1.4F}, {1, 6}}};

EffectRig roomOf(const Hall& hall) {
    return EffectRig("room").set("mix", 1).set("pre_delay", 0).set("size", hall.size).set("decay", hall.decay);
}

/// Abel and Huang's measure: the share of samples beyond one standard deviation, which is 1 for Gaussian noise.
double echoDensity(const Signal& window) {
    const double deviation = std::pow(10, rmsDb(window) / 20);
    const auto beyond = std::ranges::count_if(window.samples, [&](float value) { return std::abs(value) > deviation; });
    return static_cast<double>(beyond) / static_cast<double>(window.samples.size()) /
           std::erfc(1 / std::numbers::sqrt2);
}

struct Colour {
    /// Geometric over arithmetic mean of the power: 0.56 for noise, and less for anything that rings.
    double flatness;
    double highestPeakDb;
};

/// Of 2000 frequencies from 200 Hz to 4 kHz.
Colour colourOf(const Signal& tail) {
    constexpr int kCount = 2000;
    double sum = 0;
    double logSum = 0;
    double most = 0;
    for (int step = 0; step < kCount; ++step) {
        const double power = std::norm(responseAt(tail, 200 + 1.9 * step));
        sum += power;
        logSum += std::log(power);
        most = std::max(most, power);
    }
    return {std::exp(logSum / kCount) / (sum / kCount), 10 * std::log10(most * kCount / sum)};
}

Signal springResponse(double seconds, double rate, std::vector<double> echoesMs = {33, 41}) {
    return EffectRig("spring").set("mix", 1).setting("echo_ms", std::move(echoesMs)).run(impulse(seconds, rate)).left;
}

/// The lag between two limits at which a signal is most like itself, of either sign.
double repeatSeconds(const Signal& signal, double fromSeconds, double toSeconds) {
    const double length = signal.seconds() - toSeconds;
    const Signal start = signal.between(0, length);
    double best = 0;
    double bestLag = 0;
    for (int step = 0; fromSeconds + step * 1e-4 < toSeconds - 1e-3; ++step) {
        const double lag = fromSeconds + step * 1e-4;
        if (const double likeness = std::abs(correlation(start, signal.after(lag))); likeness > best) {
            best = likeness;
            bestLag = lag;
        }
    }
    return bestLag;
}

EffectRig convolutionWith(std::vector<std::vector<float>> channels) {
    return EffectRig("convolution").setting("file", std::make_shared<const SoundClip>(SoundClip{std::move(channels)}));
}

/// The worst difference from the defining sum, at some 200 frames, against the output's level.
double convolutionErrorDb(const Signal& output, const Signal& input, const std::vector<float>& response) {
    double worst = 0;
    for (std::size_t frame = 0; frame < output.samples.size(); frame += output.samples.size() / 200 | 1U) {
        double sum = 0;
        for (std::size_t tap = 0; tap < response.size() && tap <= frame; ++tap) {
            sum += double{response[tap]} * input.samples[frame - tap];
        }
        worst = std::max(worst, std::abs(sum - output.samples[frame]));
    }
    return db(worst) - rmsDb(output);
}

} // namespace

class ReverbsTest : public QObject {
    Q_OBJECT

private slots:
    void aMixOfZeroIsExactlyDry() {
        const Stereo input{whiteNoise(0.2, 0.3), whiteNoise(0.2, 0.3, 48000, 2)};
        for (EffectRig rig : {EffectRig("room"), EffectRig("spring"), convolutionWith({{0.5F, 0.25F}})}) {
            const Stereo output = rig.set("mix", 0).run(input);
            QVERIFY(output.left.samples == input.left.samples && output.right.samples == input.right.samples);
        }
    }

    void roomDecaysAsSetInEachBand() {
        for (const Hall& hall : kHalls) {
            for (const auto& [bass, treble] : {std::pair{1.6F, 0.35F}, {0.7F, 1.0F}}) {
                const Stereo response =
                    roomOf(hall).set("bass_decay", bass).set("treble_decay", treble).run(impulse(1.6 * hall.decay));
                const auto share = [&](double hz) {
                    return (decaySeconds(response.left, hz) + decaySeconds(response.right, hz)) / 2 / hall.decay;
                };
                CHECK_NEAR(share(125) / bass, 1.0, 0.15);
                CHECK_NEAR(share(1000), 1.0, 0.06);
                CHECK_NEAR(share(8000) / treble, 1.0, 0.1);
            }
        }
    }

    void roomDecaysAlikeAtEveryRate() {
        for (const double rate : {44100.0, 96000.0, 192000.0}) {
            const Signal response = roomOf({0.5F, 2}).set("treble_decay", 0.5F).run(impulse(2, rate)).left;
            CHECK_NEAR(decaySeconds(response, 1000), 2.0, 0.12);
            CHECK_NEAR(decaySeconds(response, 8000), 1.0, 0.1);
        }
    }

    void roomIsSoonAsDenseAsNoise() {
        for (const auto& [hall, seconds] : {std::pair{kHalls[0], 0.03}, {kHalls[1], 0.06}, {kHalls[2], 0.15}}) {
            const Signal response = roomOf(hall).run(impulse(0.5)).left;
            for (int window = 0; window < 6; ++window) {
                const double from = seconds + 0.04 * window;
                CHECK_NEAR(echoDensity(response.between(from, from + 0.04)), 1.0, 0.2);
            }
        }
    }

    void roomTailIsAsFlatAsNoiseEvenWithoutMotion() {
        for (const Hall& hall : kHalls) {
            EffectRig rig = roomOf(hall).set("motion", 0).set("bass_decay", 1).set("treble_decay", 1);
            const double from = hall.decay / 4;
            const Colour colour = colourOf(rig.set("high_cut", 20000).run(impulse(from + 0.5)).left.after(from));
            CHECK_BETWEEN(colour.flatness, 0.5, 0.62);
            // The highest of 2000 bins of noise is 9 dB up, and passes 12 dB once in some thousands of tries.
            CHECK_BELOW(colour.highestPeakDb, 12);
        }
    }

    void roomDoesNotRingBelowHearing() {
        for (const Hall& hall : kHalls) {
            CHECK_BELOW(db(std::abs(responseAt(roomOf(hall).run(impulse(hall.decay)).left, 0))), 6);
        }
    }

    void roomChannelsAreUnrelatedUntilNarrowed() {
        for (const Hall& hall : kHalls) {
            const Stereo wide = roomOf(hall).run(impulse(1));
            CHECK_NEAR(correlation(wide.left, wide.right), 0.0, 0.1);
            CHECK_NEAR(rmsDb(wide.left), rmsDb(wide.right), 0.5);
            const Stereo narrow = roomOf(hall).set("width", 0).run(impulse(1));
            QVERIFY(narrow.left.samples == narrow.right.samples);
            CHECK_NEAR(rmsDb(narrow.left), rmsDb(wide.left), 0.5);
        }
    }

    void roomIsAsLoudAsItsInputAtAnySize() {
        for (const Hall& hall : kHalls) {
            const Signal click = impulse(hall.decay);
            const Signal response = roomOf(hall).run(click).left;
            CHECK_NEAR(rmsDb(bandOf(response, 300, 2000)), rmsDb(click) + 10 * std::log10(1700.0 / 24000), 1.5);
        }
    }

    void roomWaitsForItsPreDelay() {
        const Signal response = roomOf(kHalls[0]).set("pre_delay", 120).run(impulse(0.2)).left;
        CHECK_BELOW(peakDb(response.between(0, 0.12)), -200);
        CHECK_ABOVE(peakDb(response.between(0.12, 0.125)), -40);
    }

    void roomMotionSpreadsASteadyTone() {
        const auto swing = [](float motion) {
            const Signal output = roomOf({0.4F, 1}).set("motion", motion).run(sine(1000, 0.2, 5)).left;
            return swingDb(demodulate(output, 1000, 100).amplitude.between(2, 4.5));
        };
        CHECK_BELOW(swing(0), 0.01);
        CHECK_ABOVE(swing(1), 1);
    }

    void springSoundsLikeAHammondTank() {
        for (const double rate : {44100.0, 48000.0, 96000.0, 192000.0}) {
            const Signal response = springResponse(3, rate);
            const Signal low = bandOf(response.between(0, 0.3), 300, 900);
            CHECK_NEAR(repeatSeconds(low, 0.028, 0.038), 0.033, 0.0005);
            CHECK_NEAR(repeatSeconds(low, 0.037, 0.058), 0.041, 0.0005);
            CHECK_NEAR(decaySeconds(response, 500), 2.75, 0.2);
            CHECK_BETWEEN(decaySeconds(response, 3000), 1.5, 2.75);
            CHECK_BELOW(rmsDb(bandOf(response, 5000, rate)), rmsDb(response) - 50);
        }
    }

    void springChirpsLikeThePublishedSections() {
        // The first arrival has crossed the spring once: 50 sections of coefficient 0.62 that end at 4300 Hz.
        const auto sectionsSeconds = [](double hz) {
            return 50 * (1 - 0.62 * 0.62) / (1 + 1.24 * std::cos(std::numbers::pi * hz / 4300) + 0.62 * 0.62) / 8600;
        };
        const Signal first = springResponse(0.2, 48000, {50, 80}).between(0, 0.039);
        for (const double hz : {1000.0, 2000.0, 3000.0}) {
            const double arrival = centreSeconds(bandOf(first, hz - 150, hz + 150));
            CHECK_NEAR(arrival, 0.025 + sectionsSeconds(hz) - sectionsSeconds(0), 0.0005);
        }
    }

    void springTakesAThirdSpringAndItsDecayControl() {
        const Signal low = bandOf(springResponse(0.3, 48000, {33, 37, 41}), 300, 900);
        CHECK_NEAR(repeatSeconds(low, 0.035, 0.040), 0.037, 0.0005);
        const Signal response = EffectRig("spring").set("mix", 1).set("decay", 1).run(impulse(1.5)).left;
        CHECK_NEAR(decaySeconds(response, 500), 1.0, 0.1);
    }

    void convolutionTurnsAnImpulseIntoTheLongestResponseAtOnce() {
        const Signal response = whiteNoise(0.1, 12);
        const Signal output = convolutionWith({response.samples}).run(impulse(13)).left;
        CHECK_BELOW(peakDb(output.between(0, 12) - response), -120);
        CHECK_BELOW(peakDb(output.after(12)), -120);
    }

    void convolutionEqualsItsDefiningSumAtEveryLength() {
        const Signal input = whiteNoise(0.2, 2.5);
        for (const int frames : {1, 33, 256, 257, 1025, 3072, 3073, 12289, 65536, 65537, 100000}) {
            const Signal response = whiteNoise(0.01, frames / 48000.0, 48000, frames);
            const Signal output = convolutionWith({response.samples}).run(input).left;
            CHECK_BELOW(convolutionErrorDb(output, input, response.samples), -110);
        }
    }

    void convolutionKeepsItsChannelsApart() {
        const Stereo input{whiteNoise(0.2, 0.3), whiteNoise(0.2, 0.3, 48000, 2)};
        const std::vector<float> one = whiteNoise(0.01, 0.1, 48000, 3).samples;
        const std::vector<float> other = whiteNoise(0.01, 0.1, 48000, 4).samples;
        CHECK_BELOW(convolutionErrorDb(convolutionWith({one, other}).run(input).left, input.left, one), -110);
        CHECK_BELOW(convolutionErrorDb(convolutionWith({one, other}).run(input).right, input.right, other), -110);
        CHECK_BELOW(convolutionErrorDb(convolutionWith({one, other}).run(input.left).right, input.left, other), -110);
        CHECK_BELOW(convolutionErrorDb(convolutionWith({one}).run(input).right, input.right, one), -110);
    }

    void convolutionHasAGainAndAMix() {
        const Signal output = convolutionWith({{0, 1}}).set("gain", -20).set("mix", 0.25F).run(impulse(0.01)).left;
        CHECK_NEAR(output.samples[0], 0.75, 1e-6);
        CHECK_NEAR(output.samples[1], 0.025, 1e-6);
    }

    void convolutionForgetsEverythingWhenSwitchedOff() {
        Signal input = whiteNoise(0.2, 6);
        std::fill(input.samples.begin() + 3 * 48000, input.samples.end(), 0.0F);
        EffectRig rig = convolutionWith({whiteNoise(0.01, 2.5).samples});
        CHECK_BELOW(peakDb(rig.at(2.6, "enabled", 0).at(3.1, "enabled", 1).run(input).left.after(3)), -250);
    }

    void convolutionDoesTheSameWorkInEveryTick() {
        for (const double seconds : {0.2, 1.0, 3.0, 12.0}) {
            const Signal response = whiteNoise(0.01, seconds);
            Convolver convolver(response.samples);
            std::vector<int> work(response.samples.size() / kTickFrames + 2048);
            std::ranges::generate(work, [&convolver] {
                Tick tick{};
                return convolver.process(tick);
            });
            const auto settled = std::span(work).last(1024);
            std::ranges::sort(settled);
            CHECK_ABOVE(settled.front(), 1);
            CHECK_BELOW(settled.back(), 1.3 * settled[settled.size() / 2]);
        }
    }
};

QTEST_APPLESS_MAIN(ReverbsTest)
#include "reverbs_test.moc"
