#include "src/formats/sound/sound_file.h"
#include "tests/support/checks.h"
#include "tests/support/signal.h"

#include <QTemporaryDir>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kStepOf16Bits = 1.0 / 32768;

Signal throughFile(const Signal& signal, int bits, const QString& name = "sound.wav") {
    const QTemporaryDir folder;
    const std::string path = folder.filePath(name).toStdString();
    SoundWriter writer(path, {.channels = 1, .bits = bits});
    writer.write(signal.samples);
    writer.finish();
    Signal read{std::vector<float>(signal.samples.size())};
    SoundReader(path).read(read.samples);
    return read;
}

} // namespace

class SoundFileTest : public QObject {
    Q_OBJECT

private slots:
    void aTailBelowTheLastBitStaysAToneInFaintNoise() {
        const Signal tail = sine(440, 0.4 * kStepOf16Bits, 4);
        for (const char* name : {"sound.wav", "sound.flac", "sound.aiff"}) {
            const Signal read = throughFile(tail, 16, name);
            CHECK_NEAR(toneDb(read, 440), db(0.4 * kStepOf16Bits), 0.5);
            CHECK_BELOW(toneDb(read, 3 * 440), -125);
            CHECK_NEAR(mean(read) / kStepOf16Bits, 0, 0.01);
            // Triangular dither and rounding together have an RMS of half a step.
            CHECK_NEAR(rmsDb(read - tail), db(kStepOf16Bits / 2), 0.3);
        }
    }

    void silenceStaysSilent() { QCOMPARE(peakDb(throughFile(sine(440, 0, 1), 16)), -300.0); }

    void sixteenBitsPassThroughUnchanged() {
        const Signal once = throughFile(sine(440, 0.9, 1), 16);
        QCOMPARE(throughFile(once, 16).samples, once.samples);
    }

    void twentyFourBitsAreRoundedToTheNearest() {
        const Signal tone = sine(440, 0.001, 1);
        CHECK_BELOW(peakDb(throughFile(tone, 24) - tone), db(kStepOf16Bits / 256 / 2) + 0.01);
    }

    void overloadClipsAndDoesNotWrap() {
        for (const int bits : {16, 24}) {
            const Signal read = throughFile({{1.5F, -1.5F, 1.0F}}, bits);
            CHECK_NEAR(read.samples[0], 1, 2 * kStepOf16Bits);
            CHECK_NEAR(read.samples[1], -1, 2 * kStepOf16Bits);
            CHECK_NEAR(read.samples[2], 1, 2 * kStepOf16Bits);
        }
    }
};

QTEST_APPLESS_MAIN(SoundFileTest)
#include "sound_file_test.moc"
