#include "engine/dsp/simd.h"
#include "engine/mixer/effect_slot.h"
#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

#include <numbers>
#include <random>
#include <set>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kBurstSeconds = 0.08;
constexpr double kSilentDb = -90;
// A jump of half a percent of the test tone's height is over this.
constexpr double kClickDb = -70;

/// One effect at one rate, with a mono or a stereo input.
struct Case {
    const EffectType& type;
    double rate;
    bool stereo;

    EffectRig rig() const {
        EffectRig rig(type.name);
        for (const SettingSpec& setting : type.settings) {
            if (setting.kind == SettingKind::soundFile) {
                const SoundClip clip{{whiteNoise(0.01, 0.1, rate, 1).samples, whiteNoise(0.01, 0.1, rate, 2).samples}};
                rig.setting(setting.key, std::make_shared<const SoundClip>(clip));
            }
        }
        return rig;
    }

    Stereo run(const EffectRig& rig, const Stereo& input) const {
        return stereo ? rig.run(input) : rig.run(input.left);
    }
};

Case fetchCase() {
    QFETCH(int, type);
    QFETCH(double, rate);
    QFETCH(bool, stereo);
    return {effectTypes()[type], rate, stereo};
}

void addCases() {
    QTest::addColumn<int>("type");
    QTest::addColumn<double>("rate");
    QTest::addColumn<bool>("stereo");
    for (int type = 0; type < std::ssize(effectTypes()); ++type) {
        for (const double rate : {44100.0, 48000.0, 96000.0}) {
            for (const bool stereo : {false, true}) {
                QTest::addRow("%s %.0f %s", effectTypes()[type].name.c_str(), rate, stereo ? "stereo" : "mono")
                    << type << rate << stereo;
            }
        }
    }
}

double loudestDb(const Stereo& sound, double fromSeconds, double toSeconds) {
    return std::max(peakDb(sound.left.between(fromSeconds, toSeconds)),
                    peakDb(sound.right.between(fromSeconds, toSeconds)));
}

Stereo burst(double seconds, double rate) {
    Stereo sound{whiteNoise(0.15, kBurstSeconds, rate, 1), whiteNoise(0.15, kBurstSeconds, rate, 2)};
    sound.left.samples.resize(std::llround(seconds * rate));
    sound.right.samples.resize(sound.left.samples.size());
    return sound;
}

/// What is wrong with the answer to a burst of noise, or nothing. The rig itself throws on a NaN.
QString faultOf(const Case& tested, const EffectRig& rig, const Stereo& shortBurst) {
    const Stereo output = tested.run(rig, shortBurst);
    // Several boosts of 15 dB may lie on top of each other.
    if (const double peak = loudestDb(output, 0, 0.4); !(peak < 50)) {
        return QString("peaks at %1 dB").arg(peak);
    }
    if (loudestDb(output, 0.35, 0.4) < kSilentDb ||
        loudestDb(tested.run(rig, burst(2, tested.rate)), 1.7, 2) < kSilentDb) {
        return {};
    }
    // A cathedral is not silent yet, but it must be well on its way.
    const Stereo longer = tested.run(rig, burst(7, tested.rate));
    return loudestDb(longer, 6.5, 7) < std::max(kSilentDb, loudestDb(longer, 1.5, 2) - 6) ? "" : "does not die away";
}

/// A low tone that sets in without a click of its own.
Signal softTone(double hz, double seconds, double rate) {
    Signal tone = sine(hz, 0.25, seconds, rate);
    const double rise = 0.02 * rate;
    for (int n = 0; n < rise; ++n) {
        tone.samples[n] *= static_cast<float>(0.5 - 0.5 * std::cos(std::numbers::pi * n / rise));
    }
    return tone;
}

/// The peak of what lies above 4 kHz between two times, through four first-order high-passes.
double trebleDb(const Stereo& sound, double fromSeconds, double toSeconds) {
    const double rate = sound.left.rate;
    const double warped = std::tan(std::numbers::pi * 4000 / rate);
    const double gain = 1 / (1 + warped);
    const double pole = (1 - warped) * gain;
    const auto first = std::llround(fromSeconds * rate);
    const auto last = std::llround(toSeconds * rate);
    double peak = 0;
    for (const Signal* channel : {&sound.left, &sound.right}) {
        std::array<double, 4> states{};
        for (auto n = first - std::llround(0.003 * rate); n < last; ++n) {
            double value = channel->samples[n];
            for (double& state : states) {
                const double input = gain * value;
                value = input + state;
                state = pole * value - input;
            }
            peak = n < first ? 0 : std::max(peak, std::abs(value));
        }
    }
    return db(peak);
}

/// The ends of a continuous control, and every value of any other.
std::vector<float> extremesOf(const ControlSpec& control) {
    if (control.kind == ControlKind::continuous) {
        return {control.minimum, control.maximum};
    }
    std::vector<float> values;
    for (int value = static_cast<int>(control.minimum); value <= static_cast<int>(control.maximum); ++value) {
        values.push_back(static_cast<float>(value));
    }
    return values;
}

/// Turns up the controls that rest at zero, since others would hide behind them.
EffectRig halfwayRig(const Case& tested) {
    EffectRig rig = tested.rig();
    for (const ControlSpec& control : tested.type.controls) {
        if (control.kind == ControlKind::continuous && control.initial == 0) {
            rig.set(control.id, control.fitted(control.maximum / 2));
        }
    }
    return rig;
}

} // namespace

class EveryEffectTest : public QObject {
    Q_OBJECT

private slots:
    void declaresItselfFully() {
        for (const EffectType& type : effectTypes()) {
            QCOMPARE(findEffectType(type.name), &type);
            QVERIFY2(!type.summary.empty() && type.cost > 0, type.name.c_str());
            std::set<std::string> ids;
            for (const ControlSpec& control : slotControls(type)) {
                QVERIFY2(ids.insert(control.id).second && !control.label.empty(), control.id.c_str());
                QCOMPARE(control.fitted(control.initial), control.initial);
            }
        }
    }

    void staysBoundedAndDiesAwayAtItsExtremes_data() { addCases(); }
    void staysBoundedAndDiesAwayAtItsExtremes() {
        const Case tested = fetchCase();
        const Stereo input = burst(0.4, tested.rate);
        const EffectRig plain = tested.rig();
        for (const ControlSpec& control : tested.type.controls) {
            for (const float value : extremesOf(control)) {
                const QString fault = faultOf(tested, EffectRig(plain).set(control.id, value), input);
                QVERIFY2(fault.isEmpty(),
                         qPrintable(fault + QString(" with %1=%2").arg(control.id.c_str()).arg(value)));
            }
        }
        std::mt19937 random(static_cast<unsigned>(tested.rate) + (tested.stereo ? 1 : 0));
        for (int trial = 0; trial < 6; ++trial) {
            EffectRig rig = plain;
            QString values = " with";
            for (const ControlSpec& control : tested.type.controls) {
                const std::vector<float> extremes = extremesOf(control);
                const float value = extremes[random() % extremes.size()];
                rig.set(control.id, value);
                values += QString(" %1=%2").arg(control.id.c_str()).arg(value);
            }
            const QString fault = faultOf(tested, rig, input);
            QVERIFY2(fault.isEmpty(), qPrintable(fault + values));
        }
    }

    void theClickMeasureHearsASmallStep() {
        for (const double rate : {44100.0, 96000.0}) {
            Signal tone = softTone(125, 0.2, rate);
            CHECK_BELOW(trebleDb({tone, tone}, 0.05, 0.2), kClickDb - 30);
            const auto crest = tone.samples.begin() + std::llround(0.098 * rate);
            std::for_each(crest, tone.samples.end(), [](float& sample) { sample *= 1.005F; });
            CHECK_ABOVE(trebleDb({tone, tone}, 0.05, 0.2), kClickDb);
        }
    }

    // An effect may make treble of its own, as an overdrive does; a move must add none to that of its two ends.
    void noControlClicks_data() { addCases(); }
    void noControlClicks() {
        constexpr double kMoveSeconds = 0.1037;
        constexpr double kSeconds = 0.35;
        const Case tested = fetchCase();
        const Stereo input{softTone(173, kSeconds, tested.rate), softTone(227, kSeconds, tested.rate)};
        const EffectRig base = halfwayRig(tested);
        for (const ControlSpec& control : slotControls(tested.type)) {
            const std::vector<float> values = extremesOf(control);
            const auto trebleOf = [&](const EffectRig& rig) {
                return trebleDb(tested.run(rig, input), kMoveSeconds - 0.01, kSeconds - 0.01);
            };
            std::vector<double> steadyDb(values.size());
            std::ranges::transform(values, steadyDb.begin(),
                                   [&](float value) { return trebleOf(EffectRig(base).set(control.id, value)); });
            for (std::size_t from = 0; from < values.size(); ++from) {
                const std::size_t to = (from + 1) % values.size();
                const double movedDb =
                    trebleOf(EffectRig(base).set(control.id, values[from]).at(kMoveSeconds, control.id, values[to]));
                const double limitDb = std::max({kClickDb, steadyDb[from] + 6, steadyDb[to] + 6});
                QVERIFY2(movedDb < limitDb,
                         qPrintable(QString::asprintf("%s from %g to %g makes %.1f dB, over %.1f", control.id.c_str(),
                                                      values[from], values[to], movedDb, limitDb)));
            }
        }
    }

    void comesOutOfItsRestAsIfItHadPlayedOn() {
        constexpr double kGapSeconds = 14;
        const Signal once = burst(kGapSeconds, 48000).left;
        Signal twice = once;
        twice.samples.insert(twice.samples.end(), once.samples.begin(), once.samples.begin() + 20000);
        // A hiss far below hearing keeps an effect awake.
        const Signal restless = twice - whiteNoise(1e-9, twice.seconds());
        for (const std::string name : {"scanner", "amplifier", "rotary", "spring", "room"}) {
            EffectRig rig(name);
            if (name == "room") {
                rig.set("motion", 0); // Its slow turning has no right phase, and waits.
            }
            const Signal rested = rig.run(twice).left;
            QVERIFY2(peakDb(rested.between(kGapSeconds - 0.5, kGapSeconds - 0.1)) <= -300, name.c_str());
            CHECK_ABOVE(peakDb(rested.after(kGapSeconds)), -20);
            CHECK_BELOW(peakDb(rested - rig.run(restless).left), -110);
        }
    }

    void aTailThatNobodyHearsGoesOnDying() {
        for (const char* name : {"spring", "room"}) {
            const Signal input = burst(5.5, 48000).left;
            const Signal unheard = EffectRig(name).set("decay", 4).set("mix", 0).at(4, "mix", 1).run(input).left;
            const Signal heard = EffectRig(name).set("decay", 4).set("mix", 1).run(input).left;
            CHECK_ABOVE(peakDb(heard.after(4.5)), -140);
            CHECK_NEAR(rmsDb(unheard.after(4.5)), rmsDb(heard.after(4.5)), 0.1);
        }
    }

    void repeatsItselfAndAgreesOnEveryInstructionSet() {
        for (const EffectType& type : effectTypes()) {
            const Case tested{type, 48000, true};
            const EffectRig rig = halfwayRig(tested);
            const Stereo input = burst(0.4, tested.rate);
            const Stereo best = rig.run(input);
            QVERIFY2(rig.run(input).right.samples == best.right.samples, type.name.c_str());
            for (const std::string& name : availableSimd()) {
                confineSimd(name);
                const Stereo other = rig.run(input);
                confineSimd({});
                const double apartDb = loudestDb({other.left - best.left, other.right - best.right}, 0, 0.4);
                QVERIFY2(apartDb < loudestDb(best, 0, 0.4) - 90, (type.name + " on " + name).c_str());
            }
        }
    }
};

QTEST_APPLESS_MAIN(EveryEffectTest)
#include "every_effect_test.moc"
