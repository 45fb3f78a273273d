#include "src/devices/midi/gap_filler.h"
#include "src/formats/midi/stream_parser.h"
#include "tests/support/midi_text.h"

#include <QTest>

#include <random>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

/// Each step returns what it made a GapFiller play.
class Streams {
public:
    void takeBackup(const std::string& hex) {
        for (const MidiMessage& message : messagesOf(hex)) {
            filler_.takeBackup(message, now_);
        }
    }
    QString takePrimary(const std::string& hex) {
        for (const MidiMessage& message : messagesOf(hex)) {
            filler_.takePrimary(message, now_, play_);
        }
        return std::exchange(played_, {}).join(", ");
    }
    QString wait(std::chrono::milliseconds time) {
        filler_.playOverdue(now_ += time, play_);
        return takePrimary("");
    }

private:
    GapFiller filler_;
    LiveClock::time_point now_;
    QStringList played_;
    GapFiller::Play play_ = [this](MidiBytes message) { played_ << QString::fromStdString(hexText(message)); };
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
        Streams streams;
        streams.takeBackup("B0 0B 10, F0 01 F7, B0 0B 20, C0 05");
        QCOMPARE(streams.takePrimary("B0 0B 20"), "B0 0B 10, F0 01 F7, B0 0B 20");
        QCOMPARE(streams.wait(9ms), "");
        QCOMPARE(streams.wait(1ms), "C0 05");
    }

    void aLateStreamPlaysNothingTwice() {
        Streams streams;
        streams.takeBackup("B0 40 7F");
        QCOMPARE(streams.wait(10ms), "B0 40 7F");
        QCOMPARE(streams.takePrimary("B0 40 7F, C0 01, C0 01"), "C0 01, C0 01");
        streams.takeBackup("C0 01, C0 01");
        QCOMPARE(streams.wait(10ms), "");
    }

    void anyGapsAreFilledExactly() {
        std::mt19937 random(1);
        GapFiller filler;
        LiveClock::time_point now;
        std::vector<MidiMessage> sent;
        std::vector<MidiMessage> played;
        const auto play = [&](MidiBytes message) { played.emplace_back(message.begin(), message.end()); };
        for (int burst = 0; burst < 2000; ++burst) {
            const std::size_t first = sent.size();
            // So few kinds that like messages are often mistaken for each other.
            for (auto count = random() % 8; count > 0; --count) {
                filler.takeBackup(sent.emplace_back(MidiMessage{0xC0, static_cast<std::uint8_t>(random() % 3)}), now);
            }
            for (const MidiMessage& message : std::span(sent).subspan(first)) {
                if (random() % 3 > 0) {
                    filler.takePrimary(message, now, play);
                }
            }
            filler.playOverdue(now += std::chrono::milliseconds(random() % 15), play);
        }
        filler.playOverdue(now + 10ms, play);
        QVERIFY(played == sent);
    }
};

QTEST_GUILESS_MAIN(StreamTest)
#include "stream_test.moc"
