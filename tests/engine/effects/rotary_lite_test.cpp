#include "engine/mixer/effect_slot.h"
#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;
using std::numbers::pi;

// The figures are those of Pekonen, Pihlajamäki and Välimäki, "Computationally Efficient Hammond Organ Synthesis".
namespace {

constexpr double kTableRate = 44100;

/// Equation 2.
double sectionDelaySeconds(double a, double hz) {
    return (1 - a * a) / (1 + 2 * a * std::cos(2 * pi * hz / kTableRate) + a * a) / kTableRate;
}

/// The integral of equation 2 over angular frequency.
double sectionLagRadians(double a, double hz) {
    constexpr int kSteps = 1000;
    double lag = 0;
    for (int step = 0; step < kSteps; ++step) {
        lag += sectionDelaySeconds(a, hz * (step + 0.5) / kSteps) * 2 * pi * hz / kSteps;
    }
    return lag;
}

/// Figure 2 with both modulators at 1, and fourth-order Butterworth filters at 800 Hz.
std::complex<double> stoppedResponse(double hz) {
    const std::complex<double> s(0, std::tan(pi * hz / kTableRate) / std::tan(pi * 800 / kTableRate));
    const std::complex<double> low =
        1.0 / ((s * s + 2 * std::cos(pi / 8) * s + 1.0) * (s * s + 2 * std::cos(3 * pi / 8) * s + 1.0));
    return low * std::pow(s, 4) * std::polar(1.0, -4 * sectionLagRadians(0.2 - 0.75, hz)) +
           low * std::polar(1.0, -3 * sectionLagRadians(0.04 - 0.92, hz));
}

Modulation heard(const std::string& speed, double hz, double rate) {
    const Signal output = EffectRig("rotary-lite").choose("speed", speed).run(sine(hz, 1, 4, rate)).left;
    const Modulation whole = demodulate(output, hz, hz / 2);
    return {whole.amplitude.between(0.3, 3.7), whole.cents.between(0.3, 3.7)};
}

/// The effect in its slot, for watching the readings.
class Cabinet {
public:
    explicit Cabinet(float speed)
        : slot_(type(), {48000, 1, 1, Settings(type().settings)}, std::array{speed, 0.1F, 1.0F}) {}

    void setSpeed(float speed) { slot_.setControl(0, speed, 0); }

    /// The horn's and the drum's speed at the end of a wait.
    std::array<double, 2> hzAfter(double seconds) {
        std::array<double, 2> hz{};
        for (int tick = 0; tick <= seconds * 48000 / kTickFrames; ++tick) {
            const std::array before{slot_.reading(0), slot_.reading(1)};
            Tick left{};
            Tick right{};
            slot_.process(left, right, 1);
            for (int rotor = 0; rotor < 2; ++rotor) {
                hz[rotor] = std::remainder(slot_.reading(rotor) - before[rotor], 1) * 48000 / kTickFrames;
            }
        }
        return hz;
    }

private:
    static const EffectType& type() { return *findEffectType("rotary-lite"); }

    EffectSlot slot_;
};

} // namespace

class RotaryLiteTest : public QObject {
    Q_OBJECT

private slots:
    void standingStillItIsThePublishedFilter() {
        const Signal response = EffectRig("rotary-lite").choose("speed", "stop").run(impulse(0.1, kTableRate)).left;
        for (const double hz : {50.0, 300.0, 700.0, 800.0, 1000.0, 3000.0, 12000.0}) {
            CHECK_BELOW(std::abs(responseAt(response, hz) - stoppedResponse(hz)), 1e-4);
        }
    }

    void itsDelayInSecondsIsTheSameAtEveryRate() {
        for (const double rate : {48000.0, 96000.0, 192000.0}) {
            const Signal response = EffectRig("rotary-lite").choose("speed", "stop").run(impulse(0.1, rate)).left;
            for (const double hz : {100.0, 400.0, 2000.0, 4000.0}) {
                const double lag = std::arg(responseAt(response, hz) / responseAt(response, hz + 1));
                // The published filter's own frequency warping stretches its delay by up to this share.
                const double warping = std::pow(std::tan(pi * hz / kTableRate), 2);
                CHECK_NEAR(lag / std::arg(stoppedResponse(hz) / stoppedResponse(hz + 1)), 1.0, 0.002 + warping);
            }
        }
    }

    void thePitchSwingsAsEquationTwoPredicts() {
        struct Path {
            double toneHz, sections, scaler, bias, rotorHz;
        };
        for (const double rate : {44100.0, 96000.0}) {
            for (const Path& path : {Path{4000, 4, 0.2, -0.75, 6.1}, Path{150, 3, 0.04, -0.92, 6}}) {
                const auto lagAt = [&path](double turns) {
                    const double a = path.scaler * std::cos(2 * pi * turns) + path.bias;
                    return path.sections * sectionLagRadians(a, path.toneHz) / (2 * pi);
                };
                double shiftHz = 0;
                for (int step = 0; step < 200; ++step) {
                    shiftHz = std::max(shiftHz, (lagAt(step / 200.0) - lagAt((step + 1) / 200.0)) * 200 * path.rotorHz);
                }
                const Signal pitch = heard("fast", path.toneHz, rate).cents;
                const double expected = cents(path.toneHz + shiftHz, path.toneHz - shiftHz);
                CHECK_NEAR((highest(pitch) - lowest(pitch)) / expected, 1.0, 0.03);
            }
        }
    }

    void itTurnsAtThePublishedSpeedsFromTheStart() {
        CHECK_NEAR(rateHz(heard("slow", 150, 48000).cents, 1, 10), 2.0, 0.01);
        CHECK_NEAR(rateHz(heard("slow", 4000, 48000).amplitude, 1, 10), 2.1, 0.01);
        CHECK_NEAR(rateHz(heard("fast", 150, 48000).cents, 1, 10), 6.0, 0.01);
        CHECK_NEAR(rateHz(heard("fast", 4000, 48000).amplitude, 1, 10), 6.1, 0.01);
    }

    void theLoudnessSwingsBetweenNineTenthsAndOne() {
        for (const double hz : {100.0, 6000.0}) {
            const Signal level = heard("slow", hz, kTableRate).amplitude;
            CHECK_NEAR(highest(level), 1.0, 0.005);
            CHECK_NEAR(lowest(level), 0.9, 0.005);
        }
    }

    void theRotorsTurnOppositeWaysEachWithItsOwnInertia() {
        Cabinet cabinet(0);
        CHECK_NEAR(cabinet.hzAfter(0)[0], 2.1, 0.001);
        CHECK_NEAR(cabinet.hzAfter(0)[1], -2.0, 0.001);
        cabinet.setSpeed(2);
        const auto soon = cabinet.hzAfter(1);
        CHECK_BETWEEN(soon[0], 5.9, 6.1);
        CHECK_BETWEEN(-soon[1], 2.5, 4);
        CHECK_BETWEEN(-cabinet.hzAfter(8)[1], 5.8, 6);
        cabinet.setSpeed(1);
        const auto slowing = cabinet.hzAfter(2);
        CHECK_BETWEEN(slowing[0], 0.01, 0.3);
        CHECK_BETWEEN(-slowing[1], 1.5, 3);
        CHECK_NEAR(cabinet.hzAfter(20)[1], 0.0, 0.001);
    }
};

QTEST_APPLESS_MAIN(RotaryLiteTest)
#include "rotary_lite_test.moc"
