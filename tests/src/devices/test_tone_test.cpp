#include "src/app/audio_output.h"
#include "src/app/session.h"
#include "tests/src/devices/listening.h"
#include "tests/support/pipewire_server.h"

using namespace halfmoon;
using namespace halfmoon::test;

class TestToneTest : public QObject {
    Q_OBJECT

private slots:
    void itFadesFromOneChannelToAnotherWithoutAClick() {
        TestTone tone(48000, 3);
        std::vector<float> frames(3 * 4 * 48000);
        int second = 0;
        for (const std::optional<int> channel : std::array<std::optional<int>, 4>{0, 2, 3, 0}) {
            tone.playOn(channel);
            tone.addTo(std::span(frames).subspan(3 * 48000 * second++, 3 * 48000));
        }
        const auto channels = deinterleaved(frames, 3);
        QCOMPARE(peakDb({channels[1]}), -300.0);
        QCOMPARE(peakDb(Signal{channels[0]}.between(1.05, 3)), -300.0);
        QCOMPARE(peakDb(Signal{channels[2]}.between(2.05, 4)), -300.0);
        for (const double hz : {55, 880}) {
            CHECK_NEAR(toneDb(Signal{channels[2]}.between(1.2, 1.5), hz), -32, 0.5);
        }
        // The five sines together rise by 0.0056 a frame at most.
        for (const std::vector<float>& samples : channels) {
            QVERIFY(std::ranges::adjacent_find(
                        samples, [](float one, float next) { return std::abs(next - one) > 0.006F; }) == samples.end());
        }
    }

    void itReachesOneChannelOfEightThoughTheConsoleHasTwo() {
        Room room;
        const PipeWireServer server(room);
        server.addSink("Speakers", 8);
        room.write("halfmoon/settings.toml", "format = 1\n[audio]\nbuffer = 2048");
        room.enter();
        qunsetenv("PIPEWIRE_REMOTE");
        qunsetenv("PIPEWIRE_RUNTIME_DIR");
        Session session({.console = "lite", .audio = "PipeWire: default"});
        AudioOutput& audio = session.audio();
        const auto comesToHave = [&](int channels) {
            return QTest::qWaitFor([&] { return audio.status().gate && audio.status().format.channels == channels; },
                                   30'000);
        };
        // Those on which the tone is heard, then those that are not silent.
        const auto heard = [&] {
            std::pair<std::vector<int>, std::vector<int>> found;
            const auto channels = server.record(8);
            for (int channel = 0; channel < std::ssize(channels); ++channel) {
                if (toneDb(Signal{channels[channel]}.between(0.5, 0.7), 220) > -35) {
                    found.first.push_back(channel);
                }
                if (peakDb({channels[channel]}) > -90) {
                    found.second.push_back(channel);
                }
            }
            return found;
        };
        audio.start();
        QVERIFY(comesToHave(2));
        QCOMPARE(audio.channelsWithinReach(), 8);
        for (const int channel : {1, 5, 3, 0}) {
            audio.playTestTone(channel);
            QVERIFY(comesToHave(8));
            QVERIFY(comesTrue([&] { return heard() == std::pair(std::vector{channel}, std::vector{channel}); }));
        }
        audio.playTestTone(8);
        QCOMPARE(audio.testToneChannel(), 0);
        audio.playTestTone(std::nullopt);
        QVERIFY(comesToHave(2));
        QVERIFY(comesTrue([&] { return heard().second.empty(); }));
    }
};

QTEST_GUILESS_MAIN(TestToneTest)
#include "test_tone_test.moc"
