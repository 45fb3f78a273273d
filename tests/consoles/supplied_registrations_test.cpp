#include "src/formats/registrations_file.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

struct Bar {
    std::vector<int> upper, lower;
    int pedal;
};

/// Four bars of a second each, with four notes in the right hand and three in the left.
Stereo played(const Registration& registration, bool withHands) {
    const std::vector<Bar> bars{{{64, 67, 72, 76}, {52, 55, 60}, 36},
                                {{65, 69, 72, 77}, {53, 57, 60}, 41},
                                {{67, 71, 74, 79}, {50, 55, 59}, 43},
                                {{69, 72, 76, 81}, {52, 57, 60}, 45}};
    ConsoleRig rig("b3");
    ControlTable& controls = rig.description.spec.controls;
    for (const auto& [control, value] : assignmentsFor(registration.values, controls)) {
        controls.setInitial(control, value);
    }
    double start = 0;
    for (const Bar& bar : bars) {
        for (const auto& [keyboard, notes] : {std::pair{"upper", bar.upper}, {"lower", bar.lower}}) {
            for (const int note : withHands ? notes : std::vector<int>{}) {
                rig.play(keyboard, note, start, start + 0.9);
            }
        }
        rig.play("pedal", bar.pedal, start, start + 0.9);
        ++start;
    }
    return rig.stereo(start);
}

} // namespace

class SuppliedRegistrationsTest : public QObject {
    Q_OBJECT

private slots:
    void eachIsLevelHasAudiblePedalsAndStaysOffTheLimiter() {
        int count = 0;
        for (const Registration& registration : suppliedRegistrations()) {
            if (!registration.values.contains("upper.drawbars")) {
                continue;
            }
            ++count;
            const Stereo whole = played(registration, true);
            // Small loudspeakers give nothing below 80 Hz.
            const double pedalDb = rmsDb(bandOf(played(registration, false).left, 80, 20000)) - rmsDb(whole.left);
            qInfo("%s: %.1f dB, peak %.1f dB, pedals %.1f dB", registration.key.name.c_str(), rmsDb(whole.left),
                  peakDb(whole.left), pedalDb);
            CHECK_BETWEEN(rmsDb(whole.left), -24.5, -16.5);
            CHECK_BELOW(std::max(peakDb(whole.left), peakDb(whole.right)), -3);
            CHECK_BETWEEN(pedalDb, -9, -2);
        }
        QCOMPARE(count, 24);
    }
};

QTEST_APPLESS_MAIN(SuppliedRegistrationsTest)
#include "supplied_registrations_test.moc"
