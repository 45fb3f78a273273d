#include "src/midi/second_hearing.h"
#include "src/midi/stream_parser.h"
#include "tests/support/midi_text.h"

#include <QTest>

#include <random>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

/// Each step returns what it made a SecondHearing play.
class Ears {
public:
    void overhear(const std::string& hex) {
        for (const MidiMessage& message : messagesOf(hex)) {
            hearing_.overhear(message, now_);
        }
    }
    QString hear(const std::string& hex) {
        for (const MidiMessage& message : messagesOf(hex)) {
            hearing_.hear(message, now_, play_);
        }
        return std::exchange(played_, {}).join(", ");
    }
    QString wait(std::chrono::milliseconds time) {
        hearing_.makeGood(now_ += time, play_);
        return hear("");
    }

private:
    SecondHearing hearing_;
    LiveClock::time_point now_;
    QStringList played_;
    SecondHearing::Play play_ = [this](MidiBytes message) { played_ << QString::fromStdString(hexText(message)); };
};

} // namespace

class StreamTest : public QObject {
    Q_OBJECT

private slots:
    void theStreamIsCutIntoWholeMessages() {
        MidiStreamParser parser;
        QStringList messages;
        const std::string longSysex = "F0" + std::string(2 * MidiStreamParser::kMostSysexBytes, '0') + "01 F7";
        for (const MidiMessage& part :
             messagesOf("3C 40 90 3C, F8 40 3E 41 C1 05 06 F0 01, FE 02 F7 03 04 F0 01 80 3C 00 F3 01 02 " + longSysex +
                        " B0 01 02")) {
            parser.take(part, [&](MidiBytes message) { messages << QString::fromStdString(hexText(message)); });
        }
        QCOMPARE(messages.join(", "),
                 "F8, 90 3C 40, 90 3E 41, C1 05, C1 06, FE, F0 01 02 F7, 80 3C 00, F3 01, B0 01 02");
    }

    void whatWasLostIsPlayedInItsPlace() {
        Ears ears;
        ears.overhear("B0 0B 10, F0 01 F7, B0 0B 20, C0 05");
        QCOMPARE(ears.hear("B0 0B 20"), "B0 0B 10, F0 01 F7, B0 0B 20");
        QCOMPARE(ears.wait(9ms), "");
        QCOMPARE(ears.wait(1ms), "C0 05");
    }

    void aLateHearingPlaysNothingTwice() {
        Ears ears;
        ears.overhear("B0 40 7F");
        QCOMPARE(ears.wait(10ms), "B0 40 7F");
        QCOMPARE(ears.hear("B0 40 7F, C0 01, C0 01"), "C0 01, C0 01");
        ears.overhear("C0 01, C0 01");
        QCOMPARE(ears.wait(10ms), "");
    }

    void anyGapsAreFilledExactly() {
        std::mt19937 random(1);
        SecondHearing hearing;
        LiveClock::time_point now;
        std::vector<MidiMessage> sent;
        std::vector<MidiMessage> played;
        const auto play = [&](MidiBytes message) { played.emplace_back(message.begin(), message.end()); };
        for (int burst = 0; burst < 2000; ++burst) {
            const std::size_t first = sent.size();
            // So few kinds that like messages are often mistaken for each other.
            for (auto count = random() % 8; count > 0; --count) {
                hearing.overhear(sent.emplace_back(MidiMessage{0xC0, static_cast<std::uint8_t>(random() % 3)}), now);
            }
            for (const MidiMessage& message : std::span(sent).subspan(first)) {
                if (random() % 3 > 0) {
                    hearing.hear(message, now, play);
                }
            }
            hearing.makeGood(now += std::chrono::milliseconds(random() % 15), play);
        }
        hearing.makeGood(now + 10ms, play);
        QVERIFY(played == sent);
    }
};

QTEST_GUILESS_MAIN(StreamTest)
#include "stream_test.moc"
