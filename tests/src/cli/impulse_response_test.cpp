#include "tests/support/checks.h"
#include "tests/support/command_runner.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// Noise that falls by 60 dB in `fallSeconds`, with an energy of `gainDb`.
Signal hall(double gainDb, double fallSeconds, double seconds, std::uint32_t seed = 1, double rate = 48000) {
    Signal response = whiteNoise(1, seconds, rate, seed);
    double energy = 0;
    for (std::size_t frame = 0; frame < response.samples.size(); ++frame) {
        response.samples[frame] *= static_cast<float>(std::pow(1e-3, static_cast<double>(frame) / rate / fallSeconds));
        energy += response.samples[frame] * response.samples[frame];
    }
    return response * (std::pow(10, gainDb / 20) / std::sqrt(energy));
}

Signal echo(float height, int frame, double seconds = 0.1) {
    Signal response = impulse(seconds) * 0;
    response.samples[frame] = height;
    return response;
}

} // namespace

class ImpulseResponseTest : public QObject {
    Q_OBJECT

    CommandRunner folder_;

    /// Runs in.wav through `response`, into out.wav. Returns what the program said.
    QString process(const std::string& name, const std::vector<Signal>& response, const QString& options = {}) const {
        folder_.writeSound(name, response);
        const Ran ran = folder_.run("process in.wav -o out.wav --bits 32 --chain convolution --set convolution.file=" +
                                    QString::fromStdString(name) + options);
        if (ran.status != 0) {
            throw std::runtime_error(ran.error.toStdString());
        }
        return ran.error;
    }

private slots:
    void anyResponseCanBeBroughtToTheLoudnessOfItsInput() {
        const Signal input = organNoise(-30);
        folder_.writeSound("in.wav", {input});
        const std::vector<std::vector<Signal>> responses{
            {hall(27, 2, 2)},
            {hall(-40, 0.3, 0.5, 1, 16000)},
            {hall(12, 1, 1, 1), hall(12, 1, 1, 2)},
            {hall(9, 1, 1, 1), hall(9, 1, 1, 2), hall(9, 1, 1, 3), hall(9, 1, 1, 4)},
            {echo(0.01F, 100)}};
        for (const std::vector<Signal>& response : responses) {
            QCOMPARE(process("r.wav", response, " --set convolution.normalise=on"), "");
            CHECK_NEAR(rmsDb(folder_.sound("out.wav")[0].between(1, 5)), rmsDb(input), 1);
        }
    }

    void withoutThatItKeepsItsLevelWithAWarningWhenFarOff() {
        const Signal input = organNoise(-40);
        folder_.writeSound("in.wav", {input});
        QVERIFY(process("r.wav", {echo(10, 0)})
                    .contains("r.wav: the response is 20 dB too loud; convolution.normalise=on"));
        CHECK_NEAR(rmsDb(folder_.sound("out.wav")[0].between(0, 5)), rmsDb(input) + 20, 0.01);
        QVERIFY(process("r.wav", {echo(0.01F, 0)}).contains("40 dB too quiet"));
        QCOMPARE(process("r.wav", {echo(0.7F, 0)}), "");
        QCOMPARE(process("r.wav", {echo(10, 0)}, " --set convolution.gain=-18"), "");

        const std::string console =
            "extends = 'lite'\noutputs.main.chain = ['convolution']\n[effects.convolution]\nfile = 'r.wav'\n";
        folder_.write("hall.toml", console);
        QVERIFY(folder_.run("check hall.toml").error.contains("too loud"));
        folder_.write("hall.toml", console + "normalise = true");
        QCOMPARE(folder_.run("check hall.toml").error, "");
    }

    void trueStereoTakesEachSideToBoth() {
        folder_.writeSound("in.wav", {echo(1, 0), echo(1, 1000)});
        process("r.wav", {echo(0.8F, 10), echo(0.4F, 20), echo(0.3F, 30), echo(0.7F, 40)}, " --tail 0");
        const std::vector<Signal> sound = folder_.sound("out.wav");
        CHECK_BELOW(peakDb(sound[0] - echo(0.8F, 10) - echo(0.3F, 1030)), -110);
        CHECK_BELOW(peakDb(sound[1] - echo(0.4F, 20) - echo(0.7F, 1040)), -110);
    }

    void ofBFormatTheFirstChannelIsUsed() {
        folder_.writeSound("in.wav", {impulse(0.5)});
        const Signal first = hall(0, 0.4, 0.5, 1);
        const auto withOthersAt = [&](double gainDb, int count) {
            std::vector<Signal> channels{first};
            while (std::ssize(channels) < count) {
                channels.push_back(hall(gainDb, 0.4, 0.5, static_cast<int>(channels.size()) + 1));
            }
            return channels;
        };
        const auto usesFirst = [&](const std::string& name, const std::vector<Signal>& response,
                                   const QString& options = {}) {
            process(name, response, " --tail 0" + options);
            const std::vector<Signal> sound = folder_.sound("out.wav");
            return sound.size() == 1 && peakDb(sound[0] - first) < -110;
        };
        // The two conventions give the other channels two thirds and one third of its power.
        QVERIFY(usesFirst("r.wav", withOthersAt(-1.8, 4)));
        QVERIFY(usesFirst("r.wav", withOthersAt(-4.8, 4)));
        QVERIFY(process("r.wav", withOthersAt(-4.8, 4)).contains("taken for B-format"));
        QVERIFY(!usesFirst("r.wav", withOthersAt(-4.8, 4), " --set convolution.layout=true-stereo"));
        QVERIFY(!usesFirst("r.wav", withOthersAt(0, 4)));
        QVERIFY(usesFirst("r.wav", withOthersAt(0, 4), " --set convolution.layout=b-format"));
        QVERIFY(usesFirst("r.amb", withOthersAt(0, 4)));
        QVERIFY(usesFirst("nave_B-Format.wav", withOthersAt(0, 4)));
        QVERIFY(usesFirst("r.wav", withOthersAt(0, 9)));
        QVERIFY(process("r.wav", withOthersAt(0, 6)).contains("of its 6 channels, the first two"));
    }

    void aLongResponseIsFadedOutAtTheLimit() {
        folder_.writeSound("in.wav", {impulse(0.1)});
        const Signal response = hall(0, 100, 14);
        QVERIFY(process("r.wav", {response}).contains("faded out at the limit of 12 s"));
        const Signal sound = folder_.sound("out.wav")[0];
        CHECK_BELOW(peakDb(sound.between(0, 10) - response.between(0, 10)), -110);
        CHECK_BELOW(rmsDb(sound.between(11.95, 12.05)), rmsDb(response.between(11.9, 12)) - 50);
    }

    void aLateEchoIsWaitedFor() {
        folder_.writeSound("in.wav", {impulse(0.1)});
        process("r.wav", {echo(1, 5 * 48000, 5.1)});
        CHECK_NEAR(folder_.sound("out.wav")[0].samples.at(5 * 48000), 1, 1e-5);
    }
};

QTEST_GUILESS_MAIN(ImpulseResponseTest)
#include "impulse_response_test.moc"
