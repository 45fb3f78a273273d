#include "src/formats/scala_file.h"
#include "src/formats/text/input_error.h"
#include "src/mapping/tuning_message.h"
#include "tests/support/checks.h"
#include "tests/support/midi_text.h"
#include "tests/support/small_organ.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr const char* kJust =
    "! just.scl\n!\nFive-limit\n 12\n!\n16/15\n9/8\n6/5\n5/4 third\n4/3\n45/32\n3 / 2\n8/5\n5/3\n"
    "9/5\n1088.269\n2\n";

std::string equalSteps(int count) {
    std::string text = "Equal\n" + std::to_string(count) + "\n";
    for (int step = 1; step <= count; ++step) {
        text += std::to_string(1200.0 * step / count) + "\n";
    }
    return text;
}

std::string repeated(const std::string& text, int times) {
    return QString::fromStdString(text).repeated(times).toStdString();
}

double hzOf(ConsoleRig rig, int note) {
    return strongestLine(rig.set("stop.great.eight=on").play("great", note).run(1).after(0.3)).hz;
}

} // namespace

class TuningTest : public QObject {
    Q_OBJECT

    SmallOrgan organ_;

    ConsoleRig tunedBy(const std::string& scale) const {
        organ_.folder.write("mine.scl", scale);
        return organ_.rig("pipes.temperaments.mine = 'mine.scl'").set("temperament=mine");
    }

    /// From equal temperament, after a message that arrives at the start.
    double centsAfter(const std::string& hex, int note) const {
        ConsoleRig rig = organ_.rig().set("temperament=meantone");
        std::vector<Event> events;
        addTuningEvents(messagesOf(hex).at(0), rig.description.spec, events);
        for (const Event& event : events) {
            rig.at(0, event);
        }
        return cents(hzOf(rig, note), temperedHz(note));
    }

private slots:
    void ahrendKellnerAndLehmanAreThoseOfTheTables() {
        const std::map<std::string, std::array<double, 12>> tables{
            {"ahrend", {8.2, -6.3, 2.7, 2.3, -2.7, 10.9, -8.2, 5.5, -4.3, 0, 9.0, -5.5}},
            {"kellner", {8.2, -1.6, 2.7, 2.3, -2.7, 6.3, -3.5, 5.5, 0.4, 0, 4.3, -0.8}},
            {"lehman", {5.9, 3.9, 2.0, 3.9, -2.0, 7.8, 2.0, 3.9, 3.9, 0, 3.9, 0}}};
        for (const auto& [name, table] : tables) {
            for (int note = 72; note < 84; ++note) {
                CHECK_NEAR(cents(hzOf(organ_.rig().set("temperament=" + name), note), temperedHz(note)),
                           table[note - 72], 0.15);
            }
        }
    }

    void aDescriptionKeepsItsOwnTemperamentOfABuiltInName() {
        const ConsoleRig rig =
            organ_.rig("pipes.temperaments.kellner = [30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]").set("temperament=kellner");
        CHECK_NEAR(cents(hzOf(rig, 72), temperedHz(72)), 30, 0.1);
    }

    void aScaleStartsOnItsRootAndLeavesAWhereItIs() {
        for (const auto& [root, note] : {std::pair{"c", 60}, {"d", 62}, {"b", 59}}) {
            const ConsoleRig rig = tunedBy(kJust).set(std::string("tuning.root=") + root);
            CHECK_NEAR(hzOf(rig, 69), 440, 0.02);
            CHECK_NEAR(hzOf(rig, note + 4) / hzOf(rig, note), 1.25, 1e-4);
            CHECK_NEAR(hzOf(rig, note + 19) / hzOf(rig, note), 3, 1e-4);
        }
        const ConsoleRig meantone = organ_.rig().set("temperament=meantone tuning.root=f#");
        CHECK_NEAR(hzOf(meantone, 70) / hzOf(meantone, 66), 1.25, 1e-4);
    }

    void aScaleOfAnyLengthHasOneStepToAKey() {
        for (const int steps : {5, 19, 31}) {
            CHECK_NEAR(cents(hzOf(tunedBy(equalSteps(steps)), 62), 440), -7 * 1200.0 / steps, 0.1);
        }
    }

    void aScaleThatIsLoadedWhilePlayingSoundsTheSame() {
        ConsoleRig rig = organ_.rig().set("temperament=meantone tuning.root=d");
        for (const auto& [control, value] :
             tuningAssignments(parseScala(equalSteps(19), "a.scl"), rig.description.spec)) {
            rig.at(0, Event::set(control, value));
        }
        CHECK_NEAR(hzOf(rig, 50), 220, 0.02);
    }

    void aWrongScaleIsRefusedByLineAndCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("error");
        QTest::newRow("empty") << ""
                               << "a.scl: a Scala file has a description";
        QTest::newRow("no count") << "x\n3/2\n2/1"
                                  << "a.scl:2: the number of notes";
        QTest::newRow("too long") << "x\n4097\n"
                                  << "a.scl:2: the number of notes, from 1 to 4096";
        QTest::newRow("too few") << "x\n3\n3/2\n2/1\n"
                                 << "a.scl:4: the scale announces 3 notes, and lists 2";
        QTest::newRow("too many") << "x\n1\n3/2\n2/1\n"
                                  << "a.scl:4: the scale lists more";
        QTest::newRow("comma") << "x\n2\n701,955\n2/1"
                               << "a.scl:3: '701,955' has a decimal comma";
        QTest::newRow("no point") << "x\n2\n700\n1200"
                                  << "a.scl:3: '700' is more than eight octaves";
        QTest::newRow("zero") << "x\n2\n3/0\n2/1"
                              << "a.scl:3: '3/0' is neither";
        QTest::newRow("negative") << "x\n2\n-3/2\n2/1"
                                  << "a.scl:3: '-3/2' is neither";
        QTest::newRow("falls") << "x\n1\n1/2"
                               << "a.scl:3: the last note";
    }
    void aWrongScaleIsRefusedByLineAndCause() {
        QFETCH(QString, text);
        QFETCH(QString, error);
        QString said;
        try {
            parseScala(text.toStdString(), "a.scl");
        } catch (const InputError& refusal) {
            said = refusal.what();
        }
        QVERIFY2(said.startsWith(error), qPrintable(said));
    }

    void aScaleMayHaveNoDescriptionAndAnyLineEnds() {
        const ScalaScale scale = parseScala("!\r\n\r\n2\r\n-5.0 cents\r\n\t2/1!octave\r\n\r\n", "a.scl");
        QCOMPARE(scale.stepCents, (std::vector{-5.0, 1200.0}));
    }

    void eachKindOfTuningMessageRetunes() {
        const std::string name = repeated(" 41", 16);
        // Key 60 goes to a quarter of a semitone above note 62, and all others stay.
        const std::string keys = repeated(" 7F 7F 7F", 60) + " 3E 20 00" + repeated(" 7F 7F 7F", 67);
        const std::string dump = name + keys + " 00 F7";
        for (const std::string& message : {"F0 7E 7F 08 01 00" + dump, "F0 7E 00 08 04 00 00" + dump,
                                           std::string("F0 7F 7F 08 02 00 02 10 10 00 00 3C 3E 20 00 F7"),
                                           std::string("F0 7E 7F 08 07 00 00 01 3C 3E 20 00 F7")}) {
            CHECK_NEAR(centsAfter(message, 60), 225, 0.1);
            CHECK_NEAR(centsAfter(message, 72), 0, 0.1);
        }
        const std::string coarse = " 32" + repeated(" 40", 11);
        const std::string fine = " 60 00" + repeated(" 40 00", 11);
        CHECK_NEAR(centsAfter("F0 7F 7F 08 08 03 7F 7F" + coarse + " F7", 72), -14, 0.1);
        CHECK_NEAR(centsAfter("F0 7E 7F 08 09 03 7F 7F" + fine + " F7", 48), 50, 0.1);
        CHECK_NEAR(centsAfter("F0 7E 7F 08 05 00 00" + name + coarse + " 00 F7", 60), -14, 0.1);
        CHECK_NEAR(centsAfter("F0 7E 7F 08 06 00 00" + name + fine + " 00 F7", 60), 50, 0.1);
    }

    void aTuningMessageThatIsCutShortOrARequestChangesNothing() {
        for (const char* message : {"F0 7F 7F 08 02 00 02 3C 3E 20 00 F7", "F0 7E 7F 08 08 03 7F 7F 32 F7",
                                    "F0 7E 7F 08 00 00 F7", "F0 7E 7F 08 01 F7", "F0 7E 7F 09 01 F7"}) {
            CHECK_NEAR(centsAfter(message, 60), 10.3, 0.1);
        }
    }
};

QTEST_APPLESS_MAIN(TuningTest)
#include "tuning_test.moc"
