// The rotary effect against figures that were measured on recordings, as docs/tonewheels.md describes:
// - "the 145": the Leslie 145 of Martínez Ramírez, Benetos and Reiss, "Deep Learning for Black-Box Modeling of Audio
//   Effects" (2020);
// - "the standing cabinet": an impulse response by Ken Restivo and Robin Gareus;
// - "the organ": single notes through a slow Leslie by hammondman, Freesound pack 18844.
#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

#include <numbers>

using namespace halfmoon::test;

namespace {

constexpr double kHornHz = 400.0 / 60;
constexpr double kDrumHz = 342.0 / 60;

EffectRig leslie(const char* speed) {
    return EffectRig("rotary").choose("speed", speed);
}

/// The gain in the third of an octave about each frequency, over many turns.
auto responseOf(const EffectRig& rig) {
    const Signal input = whiteNoise(0.05, 4);
    return [input, output = rig.run(input).left](double hz) {
        return rmsDb(bandOf(output, hz / 1.12, hz * 1.12)) - rmsDb(bandOf(input, hz / 1.12, hz * 1.12));
    };
}

/// How each semitone from `fromHz` to `toHz` moves during whole turns of its rotor.
std::vector<Modulation> semitones(const EffectRig& rig, double fromHz, double toHz, double seconds) {
    std::vector<Modulation> all;
    for (int semitone = 0; fromHz * std::exp2(semitone / 12.0) < toHz; ++semitone) {
        const double hz = fromHz * std::exp2(semitone / 12.0);
        const Modulation whole = demodulate(rig.run(sine(hz, 0.1, seconds + 0.6)).left, hz, 40 + 0.04 * hz);
        all.push_back({whole.amplitude.between(0.3, 0.3 + seconds), whole.cents.between(0.3, 0.3 + seconds)});
    }
    return all;
}

template <typename Measure>
double medianOf(const std::vector<Modulation>& tones, const Measure& measure) {
    std::vector<double> values(tones.size());
    std::ranges::transform(tones, values.begin(), measure);
    return median(values);
}

double swingOf(const Modulation& tone) {
    return usualSwingDb(tone.amplitude);
}

/// The peak, in decibels, of the level's swing at one rate.
double throbDb(Signal amplitude, double hz) {
    std::ranges::transform(amplitude.samples, amplitude.samples.begin(),
                           [](float level) { return static_cast<float>(db(level)); });
    return 2 * std::abs(responseAt(amplitude, hz)) / static_cast<double>(amplitude.samples.size());
}

/// Through the weighting of IEC 61672, in thirds of an octave.
double aWeightedDb(const Signal& sound) {
    double power = 0;
    for (int third = -12; third <= 10; ++third) {
        const double hz = 1000 * std::exp2(third / 3.0);
        const double weight =
            12194.0 * 12194 * std::pow(hz, 4) /
            (std::pow(std::hypot(hz, 20.6) * std::hypot(hz, 12194), 2) * std::hypot(hz, 107.7) * std::hypot(hz, 737.9));
        power += weight * weight * std::pow(10, rmsDb(bandOf(sound, hz / 1.12, hz * 1.12)) / 10);
    }
    return 10 * std::log10(power);
}

} // namespace

class RecordedLeslieTest : public QObject {
    Q_OBJECT

private slots:
    void theHornRisesToAPlateauAndFallsSteeply() {
        const auto levelDb = responseOf(leslie("fast"));
        // The 145 has 5.5, the standing cabinet 9 and the organ 9.5.
        CHECK_BETWEEN(levelDb(1600) - levelDb(1000), 5.5, 9.5);
        // The 145 has 4.5, and the standing cabinet 4.
        CHECK_NEAR((levelDb(4000) + levelDb(5000)) / 2 - levelDb(1000), 4.3, 2);
        // The 145 has about -15, and the standing cabinet -22.
        CHECK_BETWEEN(levelDb(8000) - levelDb(5000), -22, -15);
    }

    void the145ReachesHigherAndLessDeep() {
        const auto levelDb = responseOf(leslie("fast").choose("model", "145"));
        CHECK_NEAR(levelDb(1600) - levelDb(1000), 5.5, 2);
        CHECK_NEAR(levelDb(6300) - levelDb(1000), 2, 2);
        CHECK_NEAR(levelDb(63) - levelDb(250), -12, 4);
    }

    void aStandingCabinetHasMuchOfItsEnergyLate() {
        Signal click = impulse(0.1);
        std::swap(click.samples[0], click.samples[480]);
        const Stereo response = leslie("stop").run(click);
        for (const Signal& microphone : {response.left, response.right}) {
            const Signal treble = bandOf(microphone, 1000, 5000);
            const auto top = std::ranges::max_element(treble.samples, {}, [](float value) { return std::abs(value); });
            const double topSeconds = static_cast<double>(top - treble.samples.begin()) / treble.rate;
            for (const auto& [seconds, shareDb] : {std::pair{0.001, -3.1}, {0.003, -7.3}, {0.01, -16.1}}) {
                const Signal late = treble.after(topSeconds + seconds);
                CHECK_NEAR(rmsDb(late) - rmsDb(treble) + db(late.seconds() / treble.seconds()) / 2, shareDb, 2.5);
            }
        }
    }

    void theFastHornShimmersLikeThe145() {
        const std::vector<Modulation> tones = semitones(leslie("fast"), 1600, 3200, 2 / kHornHz);
        CHECK_NEAR(medianOf(tones, swingOf), 17.6, 2.5);
        // Every partial swings deeply, but each at its own moments, so their sum hardly pulses.
        Signal sum = tones.front().amplitude * 0;
        for (const Modulation& tone : tones) {
            std::ranges::transform(sum.samples, tone.amplitude.samples, sum.samples.begin(),
                                   [](float before, float level) { return std::hypot(before, level); });
        }
        CHECK_NEAR(throbDb(sum, kHornHz), 0.9, 1);
    }

    void theDrumSwingsLikeBothCabinets() {
        CHECK_NEAR(medianOf(semitones(leslie("slow"), 200, 400, 1.5), swingOf), 13.5, 3);
        const auto fast = [](double fromHz, double toHz) {
            return semitones(leslie("fast"), fromHz, toHz, 2 / kDrumHz);
        };
        CHECK_NEAR(medianOf(fast(140, 200), swingOf), 1.7, 1.5);
        CHECK_NEAR(medianOf(fast(280, 560), swingOf), 8.8, 3.5);
        CHECK_NEAR(medianOf(fast(560, 700), swingOf), 10.7, 3.5);
        const auto twiceLessOnce = [](const Modulation& tone) {
            return throbDb(tone.amplitude, 2 * kDrumHz) - throbDb(tone.amplitude, kDrumHz);
        };
        CHECK_NEAR(medianOf(fast(280, 400), twiceLessOnce), 1.5, 1.2);
    }

    void stopIsAboutAsLoudAsSlow() {
        const Signal playing = organNoise(-18);
        CHECK_NEAR(aWeightedDb(leslie("stop").run(playing).left), aWeightedDb(leslie("slow").run(playing).left), 1.5);
    }
};

QTEST_APPLESS_MAIN(RecordedLeslieTest)
#include "recorded_leslie_test.moc"
