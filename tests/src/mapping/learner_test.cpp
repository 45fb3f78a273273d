#include "src/formats/description/description.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/compass_learner.h"
#include "src/mapping/key_map.h"
#include "src/mapping/learner.h"
#include "tests/support/midi_text.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

class LearnerTest : public QObject {
    Q_OBJECT

private slots:
    void knobsAreLearntWithTheirDirectionAndTravel() {
        QCOMPARE(learnt("expression", "B0 0B 40, B0 0B 00, B0 0B 7F"), "cc 11 1 expression");
        QCOMPARE(learnt("expression", "B1 04 50, B1 04 70, 90 3C 40, B1 04 3F"), "cc 4 2 expression [112, 63]");
        QCOMPARE(learnt("room.mix", "B0 0B 50, B0 0B 51, B0 0B 50, B0 07 00, B0 07 7F"), "cc 7 1 room.mix");
        QCOMPARE(learnt("room.mix", "B0 07 00, B0 27 00, B0 07 7F, B0 27 7F"), "cc14 7 1 room.mix");
        QCOMPARE(learnt("room.mix", "E0 00 00, E0 7F 7F"), "bend 1 room.mix");
        QCOMPARE(learnt("room.mix", "B0 63 01, B0 62 02, B0 06 00, B0 63 01, B0 62 03, B0 62 02, B0 06 7F"),
                 "nrpn 1 2 1 room.mix");
        QCOMPARE(learnt("room.mix", "B0 63 01, B0 62 02, B0 06 00, B0 26 00, B0 06 7F, B0 26 7F"),
                 "nrpn14 1 2 1 room.mix");
        QCOMPARE(learnt("upper.drawbar.3", "B0 50 12, B0 50 15, B0 50 1A"), "cc 80 = 18-26 1 upper.drawbar.3 [18, 26]");
        QCOMPARE(learnt("upper.drawbar.1", "F0 41 10 62 12 02 00 03 00 7B F7, F0 41 10 62 12 02 00 03 08 73 F7"),
                 "sysex F0 41 10 62 12 [02 00 03 vv] F7 upper.drawbar.1 [0, 8]");
        QCOMPARE(learnt("rotary.speed", "B0 01 00, B0 01 40, B0 01 7F"), "cc 1 1 rotary.speed");
        QCOMPARE(learnt("expression", "90 3C 40, 80 3C 00, C0 01"), "");
    }

    void buttonsAreToldApartByWhatTheySend() {
        const std::string tab = "upper.vibrato";
        QCOMPARE(learnt(tab, "B0 14 7F, B0 14 00; B0 14 7F, B0 14 00"), "cc 20 1 upper.vibrato toggle");
        QCOMPARE(learnt(tab, "B0 14 7F; B0 14 00"), "cc 20 1 upper.vibrato");
        QCOMPARE(learnt(tab, "B0 40 00, B1 40 00, B0 40 7F, B1 40 7F"), "cc 64 1 upper.vibrato toggle [127, 0]");
        QCOMPARE(learnt(tab, "B0 62 7F; B0 62 00"), "cc 98 1 upper.vibrato");
        QCOMPARE(learnt(tab, "B0 63 02, B0 62 09, B0 06 01; B0 06 00"), "nrpn 2 9 1 upper.vibrato [0, 1]");
        QCOMPARE(learnt(tab, "80 30 00, 9F 05 20, 8F 05 00"), "note 5 16 upper.vibrato toggle");
        QCOMPARE(learnt(tab, "BB 00 00, BB 20 01, CB 07; CB 07"), "program 7 12 upper.vibrato toggle");
        QCOMPARE(learnt(tab, "B0 47 42; B0 47 02"),
                 "cc 71 = 66 1 upper.vibrato set on | cc 71 = 2 1 upper.vibrato set off");
        QCOMPARE(learnt(tab, "B0 49 05; B0 4A 05"),
                 "cc 73 = 5 1 upper.vibrato set on | cc 74 = 5 1 upper.vibrato set off");
        QCOMPARE(learnt(tab, "F0 31 01 F7; F0 31 11 F7"),
                 "sysex F0 31 01 F7 upper.vibrato set on | sysex F0 31 11 F7 upper.vibrato set off");
        QCOMPARE(learnt(tab, "F0 41 10 30 12 01 01 05 79 F7; F0 41 10 30 12 01 01 01 7D F7"),
                 "rodgers 9 upper.vibrato");
        QCOMPARE(learnt("rotary.speed", "C0 01; C0 02"),
                 "program 1 1 rotary.speed set slow | program 2 1 rotary.speed set fast");
        QCOMPARE(learnt(tab, "F0 F7"), "");
        QCOMPARE(learnt("panic", "B0 14 7F; B0 14 00"), "cc 20 1 panic flip");
        QCOMPARE(learnt("registration.next", "B0 14 7F, B0 14 00, B0 15 7F"), "cc 20 1 registration.next toggle");
    }

    void aNoteThatPlaysIsNamed() {
        KeyMap keys("", {}, {}, b3_);
        QVERIFY((keyTakenBy({.from = {SourceKind::note, 60}, .channels = {2}}, keys) == ConsoleKey{1, 60}));
        QVERIFY(!keyTakenBy({.from = {SourceKind::note, 60}, .channels = {9}}, keys));
        QVERIFY(!keyTakenBy({.from = {SourceKind::cc, 60}}, keys));
    }

    void twoKeysGiveAKeyboardsCompass() {
        const auto zoneOf = [&](int keyboard, const std::string& hex) {
            CompassLearner learner;
            std::optional<Zone> zone;
            for (const MidiMessage& message : messagesOf(hex)) {
                zone = learner.take("Manual", message, b3_.keyboards[keyboard]);
            }
            return zone;
        };
        QVERIFY((zoneOf(0, "90 60 40, 80 60 00, 90 24 40") == Zone{"Manual", 1, 36, 96, "upper", 0, 0, false}));
        QVERIFY((zoneOf(1, "94 30 40, 94 31 40, 94 6C 40") == Zone{"Manual", 5, 48, 108, "lower", -1, 0, false}));
        QVERIFY((zoneOf(0, "90 18 40, 90 60 40") == Zone{"Manual", 1, 24, 96, "upper", 0, 0, true}));
        QVERIFY((zoneOf(0, "90 15 40, 90 6C 40") == Zone{"Manual", 1, 21, 108, "upper", 0, 0, false}));
        QCOMPARE(zoneOf(2, "90 00 40, 90 0C 40")->octaves, 3);
        QCOMPARE(zoneOf(2, "90 30 40, 90 48 40")->octaves, -1);
        QVERIFY(!zoneOf(0, "90 24 40, 90 25 40"));
    }

private:
    /// A ';' is a pause of a second. Gives the values of each binding as it would be saved.
    QString learnt(const std::string& target, const std::string& playing) const {
        const auto control = b3_.controls.find(target);
        Learner learner(target, control ? std::optional(b3_.controls[*control]) : std::nullopt);
        LiveClock::time_point now;
        for (const std::string& burst : split(playing, ';')) {
            now += std::chrono::seconds(1);
            for (const MidiMessage& message : messagesOf(burst)) {
                learner.take("", message, now);
            }
        }
        QStringList bindings;
        for (const Binding& binding : learner.proposal()) {
            const std::string saved = tomlText(bindingNode(binding));
            QStringList values;
            for (const QString& line : QString::fromStdString(saved).split('\n', Qt::SkipEmptyParts)) {
                values << line.section(" = ", 1).remove('"');
            }
            bindings << (readBinding(parseToml(saved, "")) == binding ? values.join(' ') : "does not read back");
        }
        return bindings.join(" | ");
    }

    ConsoleSpec b3_ = loadDescription("b3").spec;
};

QTEST_GUILESS_MAIN(LearnerTest)
#include "learner_test.moc"
