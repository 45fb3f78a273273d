// The default B-3 against figures that were measured on hammondman's recordings of single keys, on 88 8000 000 through
// a slow Leslie (Freesound pack 18844). docs/tonewheels.md says how.
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr std::array kNotes{55, 59, 62, 65, 69, 72, 76, 79, 84, 89};
constexpr double kPressSeconds = 0.1;

ConsoleRig firstThree(const std::string& assignments = {}) {
    return ConsoleRig("b3").set("upper.drawbars=888000000 upper.vibrato=off percussion.enabled=off").set(assignments);
}

/// With all that the rotors spread to either side.
double powerNear(const Spectrum& spectrum, double hz, double halfWidthHz) {
    return spectrum.powerBetween(hz - halfWidthHz, hz + halfWidthHz);
}

/// The note's three partials are the first three harmonics of its 16' pitch.
double harmonicsPower(const Spectrum& spectrum, int note, int first, int last) {
    double power = 0;
    for (int harmonic = first; harmonic <= last; ++harmonic) {
        const double hz = harmonic * gearedHz(wiredWheel(note, 0));
        power += powerNear(spectrum, hz, 9 + 0.008 * hz);
    }
    return power;
}

Spectrum steadyNote(const std::string& assignments, int note) {
    return Spectrum(firstThree(assignments).play("upper", note).run(1.8).after(0.3));
}

/// The median over the notes.
double distortionDb(const std::string& assignments) {
    std::vector<double> levels;
    for (const int note : kNotes) {
        const Spectrum sound = steadyNote(assignments, note);
        levels.push_back(db(harmonicsPower(sound, note, 4, 40) / harmonicsPower(sound, note, 1, 3)) / 2);
    }
    return median(levels);
}

/// What the first 60 ms of a stroke add to a band, against a millisecond of the tone. The median of many strokes.
double clickDb(const std::string& assignments, double fromHz, double toHz) {
    std::vector<double> levels;
    for (int note = 55; note <= 72; ++note) {
        const Signal sound = firstThree(assignments).play("upper", note, kPressSeconds).run(0.7);
        const Signal band = bandOf(sound, fromHz, toHz);
        const auto powerOf = [](const Signal& signal) { return std::pow(10, rmsDb(signal) / 10); };
        const double added = 65 * powerOf(band.between(kPressSeconds - 0.005, kPressSeconds + 0.06)) -
                             60 * powerOf(band.between(0.3, 0.6));
        levels.push_back(db(std::max(added, 0.0) / powerOf(sound.after(0.3))) / 2);
    }
    return median(levels);
}

/// What lies near each frequency against the tone: the median over the notes that have no harmonic there.
std::vector<double> underNotesDb(const std::string& assignments, const std::vector<double>& frequencies) {
    std::vector<std::vector<double>> levels(frequencies.size());
    for (const int note : kNotes) {
        const Spectrum sound = steadyNote(assignments, note);
        for (std::size_t index = 0; index < frequencies.size(); ++index) {
            const double hz = frequencies[index];
            if (std::abs(std::remainder(hz, gearedHz(wiredWheel(note, 0)))) > 12 + 0.012 * hz) {
                levels[index].push_back(db(powerNear(sound, hz, 3 + 0.004 * hz) / harmonicsPower(sound, note, 1, 3)) /
                                        2);
            }
        }
    }
    std::vector<double> medians(levels.size());
    std::ranges::transform(levels, medians.begin(), median);
    return medians;
}

std::vector<double> wheelsDb(const std::string& assignments, int first, int last) {
    std::vector<double> frequencies;
    for (int wheel = first; wheel <= last; ++wheel) {
        frequencies.push_back(gearedHz(wheel));
    }
    return underNotesDb(assignments, frequencies);
}

} // namespace

class RecordedOrganTest : public QObject {
    Q_OBJECT

private slots:
    void anyKeyCarriesEveryWheelFromOneToFourKilohertz() {
        CHECK_ABOVE(std::ranges::min(wheelsDb("", 61, 84)), -80);
        CHECK_NEAR(median(wheelsDb("", 61, 72)), -62, 4);
        CHECK_NEAR(median(wheelsDb("", 73, 84)), -68, 4);
        CHECK_BELOW(median(wheelsDb("", 85, 91)), -80);
    }

    void theHarnessIsHeardOnlyThroughAKeyAndFollowsTheLeakageControl() {
        QCOMPARE(peakDb(firstThree().run(0.3)), -300.0);
        const double usualDb = median(wheelsDb("", 61, 84));
        CHECK_NEAR(median(wheelsDb("generator.leakage=1", 61, 84)), usualDb + 12, 1);
        CHECK_BELOW(median(wheelsDb("generator.leakage=0", 61, 84)), usualDb - 25);
    }

    void anAgedGeneratorLeaksMoreAndACleanOneHardlyAtAll() {
        const double usualDb = median(wheelsDb("", 61, 84));
        CHECK_ABOVE(median(wheelsDb("generator.condition=aged", 61, 84)), usualDb + 3);
        CHECK_BELOW(median(wheelsDb("generator.condition=clean", 61, 84)), usualDb - 20);
        CHECK_BELOW(distortionDb("generator.condition=clean amplifier.drive=0"), distortionDb("amplifier.drive=0") - 5);
    }

    void theClickIsAsLoudAndAsBright() {
        CHECK_NEAR(clickDb("", 1600, 20000), -15.2, 4);
        const double middleDb = clickDb("", 1600, 2800);
        CHECK_NEAR(clickDb("", 2800, 5600) - middleDb, -4.6, 4);
        CHECK_NEAR(clickDb("", 5600, 11200) - middleDb, -18.2, 6);
    }

    void theClicksLevelAndColourMoveApart() {
        const auto brightnessDb = [](const char* assignments) {
            return clickDb(assignments, 5600, 11200) - clickDb(assignments, 2800, 5600);
        };
        CHECK_ABOVE(clickDb("contacts.click=1", 1600, 20000), clickDb("", 1600, 20000) + 6);
        CHECK_NEAR(brightnessDb("contacts.click=1"), brightnessDb(""), 1.5);
        CHECK_BELOW(brightnessDb("contacts.click_colour=0.2"), brightnessDb("") - 6);
        CHECK_NEAR(clickDb("contacts.click_colour=0.2", 1600, 2800), clickDb("", 1600, 2800), 2);
    }

    void oneNoteIsAsDistortedAndDriveGoesOnToTheEnd() {
        CHECK_NEAR(distortionDb(""), -31.2, 3.5);
        CHECK_NEAR(distortionDb("amplifier.drive=0.7"), -17, 2);
        CHECK_ABOVE(distortionDb("amplifier.drive=1"), distortionDb("amplifier.drive=0.7") + 3);
    }

    void humHalfwayUpIsThatOfTheRecordings() {
        for (const double levelDb : underNotesDb("generator.hum=0.5", {60, 120})) {
            CHECK_NEAR(levelDb, -49, 2);
        }
    }
};

QTEST_APPLESS_MAIN(RecordedOrganTest)
#include "recorded_organ_test.moc"
