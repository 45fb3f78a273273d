#include "src/formats/description/rank_file.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/envelope_fit.h"
#include "src/voicing/harmonic_curves.h"
#include "src/voicing/rank_fit.h"
#include "src/voicing/samples/sample_folder.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

#include <QProcess>

#include <numbers>
#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// A pipe made from formulas alone. Its even harmonics overshoot as they speak.
struct MadePipe {
    double hz = 220;
    Numbers levelsDb{0, -6, -14, -10, -25, -30};
    double rate = 44100;
    double onSeconds = 0.3;
    double offSeconds = 1.8;
    double lengthSeconds = 2.4;

    static double attack(int harmonic, double seconds) {
        const double time = std::max(seconds, 0.0) / 0.025;
        return harmonic % 2 == 1 ? 1 - (1 + time) * std::exp(-time)
                                 : 1 - std::exp(-time) * (std::cos(1.5 * time) - std::sin(1.5 * time) / 3);
    }
    static double release(double seconds) { return std::exp(-std::max(seconds, 0.0) / 0.04); }

    Signal sound() const {
        Signal sum = whiteNoise(1e-5, lengthSeconds, rate);
        for (int harmonic = 1; harmonic <= std::ssize(levelsDb) && harmonic * hz < rate / 2; ++harmonic) {
            const double amplitude = 0.1 * std::pow(10, levelsDb[harmonic - 1] / 20);
            for (std::size_t frame = 0; frame < sum.samples.size(); ++frame) {
                const double seconds = static_cast<double>(frame) / rate;
                sum.samples[frame] += static_cast<float>(
                    amplitude * attack(harmonic, seconds - onSeconds) * release(seconds - offSeconds) *
                    std::sin(2 * std::numbers::pi * harmonic * (hz * seconds + 0.13 * harmonic)));
            }
        }
        return sum;
    }
};

AnalysedPipe analysed(const Signal& sound) {
    return analysePipe({sound.rate, {sound.samples}});
}

QString refusalOf(const Signal& sound) {
    try {
        analysed(sound);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

void save(const std::string& path, const Signal& sound, int channels = 1) {
    std::vector<float> frames;
    for (const float sample : sound.samples) {
        // A second channel in antiphase would cancel in a mix.
        for (int channel = 0; channel < channels; ++channel) {
            frames.push_back(channel == 0 ? sample : -sample);
        }
    }
    SoundWriter writer(path, {static_cast<int>(sound.rate), channels, 16, std::ssize(sound.samples)});
    writer.write(frames);
    writer.finish();
}

struct Outcome {
    int status;
    QString errors;
};

Outcome halfmoonRun(const Words& words) {
    QStringList arguments;
    std::ranges::transform(words, std::back_inserter(arguments), QString::fromStdString);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("DISPLAY");
    environment.insert("QT_QPA_PLATFORM", "xcb");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(HALFMOON_PROGRAM_PATH, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardError()};
}

} // namespace

class VoicingTest : public QObject {
    Q_OBJECT

private slots:
    void pitchLevelsAndEnvelopesAreRecovered() {
        for (const auto& [hz, rate] : {std::pair{223.7, 44100.0}, {131.9, 22050.0}, {1003.0, 96000.0}}) {
            const MadePipe made{.hz = hz, .rate = rate};
            const AnalysedPipe pipe = analysed(made.sound());
            CHECK_NEAR(cents(pipe.hz, hz), 0, 0.1);
            CHECK_NEAR(pipe.segments.attack->fromSeconds, made.onSeconds, 0.008);
            CHECK_NEAR(pipe.segments.release->fromSeconds, made.offSeconds, 0.008);
            QVERIFY(!pipe.hadRoom);
            for (int index = 0; index < 6; ++index) {
                CHECK_NEAR(pipe.voice.harmonicsDb[index] - pipe.voice.harmonicsDb[0], made.levelsDb[index], 0.1);
                const Numbers attack = gapOf(pipe.voice.attacks.at(index), 0.01, 30);
                const Numbers release = gapOf(pipe.voice.releases.at(index), 0.01, 30);
                for (int step = 1; step < 30; ++step) {
                    CHECK_NEAR(
                        1 - attack[step],
                        MadePipe::attack(index + 1, pipe.segments.attack->fromSeconds - made.onSeconds + 0.01 * step),
                        0.04);
                    CHECK_NEAR(release[step],
                               MadePipe::release(pipe.segments.release->fromSeconds - made.offSeconds + 0.01 * step),
                               0.04);
                }
            }
        }
    }

    void aKnownFilterComesBackFromItsStepResponse() {
        const Envelope known{0.08, 2.6, 1.7, 0.5, 0.2};
        const Envelope found = fitEnvelope(gapOf(known, 0.005, 100), 0.005, {-2, 1.1});
        for (double Envelope::*term :
             {&Envelope::seconds, &Envelope::d1, &Envelope::d2, &Envelope::lead1, &Envelope::lead2}) {
            CHECK_NEAR(found.*term, known.*term, 1e-4);
        }
    }

    void anyDataGivesAStableFilter() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 200; ++trial) {
            Numbers gap(100);
            for (int step = 0; step < 100; ++step) {
                const double noise = static_cast<double>(random() % 2001) / 1000 - 1;
                gap[step] =
                    std::array{noise, std::exp(trial * 1e-3 * step), std::cos(trial * 0.01 * step), 0.0}[trial % 4];
            }
            const Envelope envelope = fitEnvelope(gap, 0.004, {-2, 1.1});
            QVERIFY(envelope.isStable());
            const Numbers response = gapOf(envelope, 0.004, 1000);
            CHECK_BETWEEN(std::ranges::min(response), -2.01, 1);
            CHECK_NEAR(response.back(), 0, 1e-3);
        }
    }

    void aNoiseResonatorIsRecovered() {
        // White noise through two poles at 770 Hz with a Q of 20, 30 dB under the tone.
        Signal noise = whiteNoise(1, 4, 44100, 5);
        const double radius = std::exp(-std::numbers::pi * 770 / 20 / 44100);
        const double feedback = 2 * radius * std::cos(2 * std::numbers::pi * 770 / 44100);
        for (std::size_t frame = 2; frame < noise.samples.size(); ++frame) {
            noise.samples[frame] +=
                static_cast<float>(feedback * noise.samples[frame - 1] - radius * radius * noise.samples[frame - 2]);
        }
        const Signal tone = MadePipe{.onSeconds = -1, .offSeconds = 9, .lengthSeconds = 4}.sound();
        const AnalysedPipe pipe = analysed(tone + noise * std::pow(10, (rmsDb(tone) - rmsDb(noise) - 30) / 20));
        QVERIFY(pipe.voice.attacks.empty() && pipe.voice.releases.empty());
        const Resonator& strongest = pipe.voice.noise.at(0);
        CHECK_NEAR(strongest.ratio, 3.5, 0.05);
        // Several resonators may share one peak, so it is their sum that must have its height and its width.
        for (const double halfWidths : {-6, -3, -1, 0, 1, 3, 6}) {
            double density = 0;
            for (const Resonator& resonator : pipe.voice.noise) {
                density += std::pow(10, resonator.levelDb / 10) * resonator.densityAt(3.5 + halfWidths * 3.5 / 40);
            }
            CHECK_NEAR(dbOfPower(density), -30 - dbOfPower(std::numbers::pi * 3.5 / 40 * (1 + halfWidths * halfWidths)),
                       2);
        }
    }

    void thePitchIsFoundUnderAnySpectrum() {
        const std::vector<Numbers> spectra{{-40, -12, 0, -8, -3, -10, -14, -20},
                                           {-40, 0, -30, -6, -35, -14},
                                           {0},
                                           {0, -70, -12, -70, -30},
                                           {-99, -5, 0, -4, -6, -9, -12, -15}};
        for (const Numbers& levelsDb : spectra) {
            for (const double hz : {33.1, 65.7, 452.0, 2100.0}) {
                CHECK_NEAR(cents(analysed(MadePipe{hz, levelsDb}.sound()).hz, hz), 0, 0.5);
            }
        }
    }

    void aFalseStartBeforeTheNoteIsPassedOver() {
        // Spliced on at full level, so that the note has no attack to go by.
        Signal sound = MadePipe{.hz = 277, .onSeconds = -1, .offSeconds = 1, .lengthSeconds = 1.3}.sound();
        const Signal note = MadePipe{.onSeconds = -1}.sound();
        sound.samples.insert(sound.samples.end(), note.samples.begin(), note.samples.end());
        const AnalysedPipe pipe = analysed(sound);
        CHECK_NEAR(cents(pipe.hz, 220), 0, 0.1);
        CHECK_ABOVE(pipe.segments.steady.fromSeconds, 1.29);
    }

    void whatIsNotOnePipeIsRefusedWithTheReason() {
        const auto pipeAt = [](double note) { return MadePipe{temperedHz(note)}.sound(); };
        Signal clipped = pipeAt(57);
        std::ranges::for_each(clipped.samples, [](float& sample) { sample = std::clamp(sample, -0.1F, 0.1F); });
        QCOMPARE(refusalOf(clipped), "it is clipped");
        QCOMPARE(refusalOf(whiteNoise(1e-5, 2)), "it is silent");
        QCOMPARE(refusalOf({}), "it is silent");
        QCOMPARE(refusalOf(whiteNoise(0.1, 2)), "it has no steady pitch");
        QVERIFY(refusalOf(sine(440, 0.1, 0.1)).contains("no note"));
        for (const int semitones : {1, 3, 4, 5, 7, 9}) {
            QVERIFY(refusalOf(pipeAt(57) + pipeAt(57 + semitones)).contains("chord"));
        }
        QVERIFY(refusalOf(pipeAt(60) + pipeAt(64) + pipeAt(67)).contains("chord"));
        QVERIFY(refusalOf(MadePipe{200}.sound() + MadePipe{250}.sound() + MadePipe{300}.sound()).contains("chord"));

        Signal softAndLow = sine(40, 0.004, 2);
        std::ranges::for_each(softAndLow.samples, [](float& sample) { sample = std::round(sample * 32768) / 32768; });
        QCOMPARE(refusalOf(softAndLow), "");
        QCOMPARE(refusalOf(sine(440, 1, 2)), "");
    }

    void curvesFollowATrendAndLevelOffBeyondIt() {
        const auto spectrumAt = [](double note) { return Numbers{0, -4 - (note - 36) / 4, -10 - (note - 36) / 2}; };
        const HarmonicCurves curves({{40, spectrumAt(40)}, {60, spectrumAt(60)}, {84, spectrumAt(84)}});
        for (const int note : {40, 50, 60, 72, 84}) {
            CHECK_BELOW(spectralErrorDb(curves.at(note), spectrumAt(note)), 0.5);
        }
        CHECK_BELOW(spectralErrorDb(curves.at(0), curves.at(16)), 0.2);
        CHECK_BELOW(spectralErrorDb(curves.at(0), spectrumAt(40)), 2);
    }

    void neighboursThatDisagreeMakeNoJump() {
        std::vector<RecordedPipe> pipes;
        for (const int note : {48, 60, 61, 64, 80}) {
            pipes.push_back({"", analysed(MadePipe{temperedHz(note), {0, note % 2 == 0 ? -6.0 : -20.0, -12}}.sound())});
        }
        const RankVoice rank = fitRank(pipes);
        for (int note = 30; note < 100; ++note) {
            CHECK_NEAR(rank.at(note).harmonicsDb[1], rank.at(note + 1).harmonicsDb[1], 1.5);
        }
    }

    void anUntidyFolderBecomesARankThatSoundsLikeIt() {
        const ScratchFolder folder;
        const ScratchFolder out;
        const MadePipe made{.hz = 447};
        save(folder.path("take 7 (C2?).flac"), MadePipe{.hz = 113, .rate = 48000}.sound(), 2);
        save(folder.path("ORGEL.AIFF"), made.sound());
        save(folder.path("both.wav"), made.sound() + MadePipe{.hz = 563}.sound());
        save(folder.path("hush.wav"), sine(440, 0, 1));
        save(folder.path("loud.wav"), made.sound() * 20);
        folder.write("broken.wav", "wvpk and no more");
        folder.write("phone.M4A", "a kind of sound that cannot be read");
        folder.write("notes.txt", "recorded on a Sunday");
        const Outcome voiced = halfmoonRun({"voice", folder.path(""), "-o", out.path("rank.toml"), "--report",
                                            out.path("a.png"), "--credit", "A \"friend\"\n[of] mine"});
        QCOMPARE(voiced.status, 0);
        QCOMPARE(voiced.errors.count("left out"), 5);
        for (const char* line : {"both.wav: it is a chord", "hush.wav: it is silent", "loud.wav: it is clipped",
                                 "broken.wav: ", "phone.M4A: "}) {
            QVERIFY2(voiced.errors.contains(line), qPrintable(voiced.errors));
        }
        QVERIFY(out.read("a.png").starts_with("\x89PNG"));
        QCOMPARE(loadRank(out.path("rank.toml")).credit, "A \"friend\"\n[of] mine");
        QCOMPARE(halfmoonRun({"check", out.path("rank.toml")}).status, 0);

        QCOMPARE(halfmoonRun({"audition", out.path("rank.toml"), "--note", "57", "-o", out.path("a.wav")}).status, 0);
        const Recording heard = readRecording(out.path("a.wav"));
        const Signal steady = Signal{heard.channels.at(0), heard.rate}.between(0.5, 3);
        CHECK_NEAR(cents(strongestLine(steady).hz, 220), 0, 0.2);
        for (int index = 1; index < 6; ++index) {
            CHECK_NEAR(toneDb(steady, 220 * (index + 1)) - toneDb(steady, 220), made.levelsDb[index], 1);
        }

        const std::string before = folder.read("ORGEL.AIFF");
        QCOMPARE(halfmoonRun({"voice", folder.path(""), "-o", folder.path("ORGEL.AIFF")}).status, 2);
        QCOMPARE(folder.read("ORGEL.AIFF"), before);
        QCOMPARE(halfmoonRun({"voice", out.path("none"), "-o", out.path("b.toml")}).status, 1);
        QCOMPARE(halfmoonRun({"audition", "tibia", "-o", out.path("b.wav")}).status, 2);
    }

    void aSlipInARankFileIsNamed() {
        const std::vector<std::pair<std::string, QString>> slips{
            {"attack.60 = [[50, 1, 0.9, 0, 0]]", "never settle"},
            {"attack.60 = [[50, 3, 3, 90, 0]]", "overshoots"},
            {"noise.60 = [[2, 0, -40]]", "0.3"},
            {"ring_s.60 = 1", "struck"},
            {"format = 3", "newer"},
            {"release.60 = [[50, 3, 3, 0, 0, 20]]", "only an attack"},
            {"pings.60 = [[5.3, -20, 0, 30]]", "1000"},
            {"atack.60 = 5", "attack"}};
        for (const auto& [text, cause] : slips) {
            QString message;
            try {
                readRank(parseToml("name = 'A'\nharmonics_db.60 = [0]\n" + text, "a.toml"));
            } catch (const InputError& error) {
                message = error.what();
            }
            QVERIFY2(message.startsWith("a.toml:3: ") && message.contains(cause),
                     qPrintable(text.c_str() + (": " + message)));
        }
    }

    void realRanksAreForetoldBetterThanByTheNearestRecording() {
        if (realInput("data/pipes").empty()) {
            QSKIP("the recordings are not beside the checkout");
        }
        // The pitch of each rank's lowest recording, as published with them.
        const std::map<std::string, double> lowestHz{
            {"montre8", 93.41},   {"bourdon8", 92.86},          {"gamba8", 186.48},  {"trompette8", 93.21},
            {"skalmeja8", 65.68}, {"flute-harmonique8", 93.45}, {"hautbois8", 93.16}};
        const auto fitFolder = [](const std::string& path) {
            return fitSamples(samplesIn(path), {.kind = SampleKind::plain}).value();
        };
        double gainDb = 0;
        for (const auto& [name, hz] : lowestHz) {
            const SampleRank rank = fitFolder(realInput("data/pipes/" + name));
            QVERIFY(std::ranges::all_of(rank.samples, [](const auto& sample) { return sample.isUsed(); }));
            CHECK_NEAR(cents(rank.pipes.at(0).analysis.hz, hz), 0, 2);
            const LeftOutErrors errors = leaveOneOut(rank.pipes);
            gainDb += (errors.nearestDb - errors.fittedDb) / static_cast<double>(lowestHz.size());
        }
        CHECK_ABOVE(gainDb, 1);

        const ScratchFolder folder;
        folder.write("packed.wav", readBytes(realInput("data/pipes/hautbois8/054-F#.wv"), 1 << 20));
        CHECK_NEAR(fitFolder(folder.path("")).pipes.at(0).analysis.hz, 186.33, 0.1);
    }
};

QTEST_GUILESS_MAIN(VoicingTest)
#include "voicing_test.moc"
