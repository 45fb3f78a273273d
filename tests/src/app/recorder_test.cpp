#include "src/app/practice/history.h"
#include "src/app/practice/player.h"
#include "src/app/practice/recorder.h"
#include "src/formats/description/control_text.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/files/take_format.h"
#include "tests/support/checks.h"
#include "tests/support/random_playing.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/signal.h"

#include <QProcess>
#include <QSignalSpy>

#include <sys/resource.h>

#include <csignal>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

/// An organ whose audio device is the test.
struct Studio {
    explicit Studio(const std::string& console = "b3") : instrument(loadDescription(console)) {}

    /// As fast as it can, so events take effect at once. Returns the interleaved frames.
    std::vector<float> render(double seconds) {
        const auto console = instrument.console();
        std::vector<float> frames(std::llround(seconds * console->sampleRate) / 100 * 100 * console->channels);
        for (std::size_t at = 0; at < frames.size(); at += 100 * console->channels) {
            instrument.render(std::span(frames).subspan(at, 100 * console->channels));
        }
        return frames;
    }

    void press(int note) { send(Event::key(EventType::keyDown, 0, note, 0.8F)); }
    void send(const Event& event) {
        instrument.send(Instrument::Sender::main, *instrument.console(), event, LiveClock::now() - 1h);
    }

    Notices notices;
    Instrument instrument;
    Recorder recorder{instrument, notices};
    QSignalSpy saved{&recorder, &Recorder::saved};
};

Signal samplesOf(const std::string& path) {
    SoundReader reader(path);
    Signal sound{std::vector<float>(reader.frameCount() * reader.channelCount()),
                 1.0 * reader.sampleRate() * reader.channelCount()};
    sound.samples.resize(reader.read(sound.samples).size());
    return sound;
}

Score scoreOf(const std::string& path) {
    return {MidiFile::read(path), loadDescription("b3").spec};
}

std::string fileEndingIn(const ScratchFolder& folder, const char* suffix) {
    return folder.path(folder.names().filter(suffix).value(0).toStdString());
}

/// What the test's own program does when it is started to be killed.
void recordForEver(const std::string& folder, const std::string& suffix) {
    Studio studio;
    studio.recorder.start(folder, suffix);
    studio.press(60);
    for (int tenths = 1;; ++tenths) {
        studio.render(0.1);
        std::printf("%d\n", tenths);
        std::fflush(stdout);
        std::this_thread::sleep_for(100ms);
    }
}

} // namespace

class RecorderTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsSet("RECORD_INTO")) {
            recordForEver(qgetenv("RECORD_INTO").toStdString(), qgetenv("RECORD_AS").toStdString());
        }
    }

    void aTakeRendersToWhatWasPlayed_data() {
        QTest::addColumn<QString>("console");
        QTest::addColumn<int>("rate");
        for (const std::string& console : builtInConsoles().names()) {
            QTest::addRow("%s", console.c_str()) << console.c_str()
                                                 << (console == "m3"     ? 44100
                                                     : console == "a100" ? 96000
                                                                         : 48000);
        }
    }
    void aTakeRendersToWhatWasPlayed() {
        QFETCH(QString, console);
        QFETCH(int, rate);
        const ScratchFolder folder;
        Studio studio(console.toStdString());
        studio.instrument.setFormat(rate, 2);
        const auto description = studio.instrument.console()->description;
        RandomPlaying playing(description->spec, 3);
        const auto play = [&](int steps) {
            Signal heard{{}, 2.0 * rate};
            for (int step = 0; step < steps; ++step) {
                studio.send(playing.next());
                const std::vector<float> frames = studio.render(0.005);
                heard.samples.insert(heard.samples.end(), frames.begin(), frames.end());
            }
            return heard;
        };
        play(100);
        studio.recorder.start(folder.path(""), rate == 48000 ? ".wav" : ".flac");
        Signal heard = play(400);
        studio.recorder.stop();
        QTRY_COMPARE(studio.saved.size(), 1);
        const QStringList paths = studio.saved[0][0].toStringList();

        QCOMPARE(QProcess::execute(HALFMOON_PROGRAM_PATH,
                                   {"render", paths[0], "-o", folder.path("again.wav").c_str(), "--bits", "32",
                                    "--rate", QString::number(rate), "--channels", "2"}),
                 0);
        const Signal again = samplesOf(folder.path("again.wav"));
        heard.samples.erase(heard.samples.begin(),
                            heard.samples.begin() + 2 * studio.instrument.console()->latencyFrames);
        // The first 80 ms of what was heard still have the console's earlier self fading out.
        CHECK_ABOVE(rmsDb(heard.between(0.1, 1.5)), -70);
        QVERIFY(heard.between(0.1, 1.5).samples == again.between(0.1, 1.5).samples);
        const Signal recorded = samplesOf(paths[1].toStdString());
        QCOMPARE(recorded.samples.size(), heard.samples.size());
        CHECK_BELOW(peakDb(recorded.between(0, 1.5) - again.between(0, 1.5)), -130);
    }

    void aTakeHoldsTheVoicingOfSinglePipes() {
        const ScratchFolder folder;
        Studio studio("church");
        const Node voicing = parseToml("pipes.'swell.viola'.64 = [7.3, -21.7, 1.1]", "");
        studio.instrument.restore(loadDescription("church"), {.pipes = voicing});
        QCOMPARE(studio.instrument.console()->state->pipeMemory->changes().trims.size(), 1U);
        studio.recorder.start(folder.path(""), ".wav");
        studio.press(64);
        studio.render(0.6);
        studio.recorder.stop();
        QCOMPARE(QProcess::execute(HALFMOON_PROGRAM_PATH, {"render", fileEndingIn(folder, ".mid").c_str(), "-o",
                                                           folder.path("again.aiff").c_str()}),
                 0);
        const Signal recorded = samplesOf(fileEndingIn(folder, ".wav")).between(0, 0.5);
        CHECK_ABOVE(rmsDb(recorded), -50);
        CHECK_BELOW(peakDb(recorded - samplesOf(folder.path("again.aiff")).between(0, 0.5)), -130);
    }

    void aTakeHoldsTrapsAndToePistons() {
        const ScratchFolder folder;
        Studio studio("theatre");
        const ControlTable& controls = studio.instrument.console()->spec().controls;
        studio.recorder.start(folder.path(""), ".wav");
        for (const char* id : {"cancel", "stop.accompaniment.snare-drum", "toy.bird"}) {
            studio.send(Event::set(controls.indexOf(id), 1));
        }
        studio.render(0.5);
        studio.send(Event::set(controls.indexOf("toy.bird"), 0));
        studio.send(Event::key(EventType::keyDown, 1, 60, 0.8F));
        studio.render(0.5);
        studio.recorder.stop();
        QCOMPARE(QProcess::execute(HALFMOON_PROGRAM_PATH, {"render", fileEndingIn(folder, ".mid").c_str(), "-o",
                                                           folder.path("again.aiff").c_str()}),
                 0);
        const Signal recorded = samplesOf(fileEndingIn(folder, ".wav")).between(0, 0.9);
        CHECK_ABOVE(rmsDb(recorded.between(0.2, 0.4)), -50);
        CHECK_BELOW(peakDb(recorded - samplesOf(folder.path("again.aiff")).between(0, 0.9)), -130);
    }

    void aTakeIsPlayedInItsOwnKeyAndLeavesTheTuningAlone() {
        const ScratchFolder folder;
        Studio studio("church");
        const PipeOrganControls& controls = studio.instrument.console()->spec().pipeOrgan->controls;
        studio.send(Event::set(controls.transposer, -2));
        studio.send(Event::set(controls.pitch, 415));
        studio.render(1);
        studio.press(60);
        studio.render(0.1);
        studio.recorder.keepThat(folder.path(""));
        Player player(studio.instrument, studio.notices);
        player.open(fileEndingIn(folder, ".mid"));
        std::map<int, float> values;
        for (const Score::Step& step : player.score()->steps) {
            if (step.event.type == EventType::set) {
                values[step.event.control] = step.event.value;
            }
        }
        QCOMPARE(values[controls.transposer], -2.0F);
        QVERIFY(!values.contains(controls.pitch));
    }

    void aPieceIsNotCountedInAgainWhenItsConsoleIsReadAgain() {
        Studio studio;
        Player player(studio.instrument, studio.notices);
        player.open(kDemoPiece);
        const double placeSeconds = (player.score()->secondsOfBar(3) + player.score()->secondsOfBar(4)) / 2;
        player.seek(placeSeconds);
        player.resume();
        player.change({.countsIn = true});
        studio.instrument.load(loadDescription("b3"));
        QVERIFY(player.isPlaying() && player.settings().countsIn);
        QVERIFY(player.seconds() >= placeSeconds);
    }

    void keysThatAreHeldAtRecordSoundOnAndAreInTheTake() {
        const ScratchFolder folder;
        Studio studio;
        studio.press(60);
        studio.render(0.2);
        studio.recorder.start(folder.path(""), ".wav");
        studio.render(0.5);
        studio.send(Event::key(EventType::keyUp, 0, 60));
        studio.render(0.5);
        const QStringList paths = studio.recorder.stop();
        const Score score = scoreOf(paths.at(0).toStdString());
        QCOMPARE(score.notes.size(), 1);
        QCOMPARE(score.notes[0].startSeconds, 0);
        CHECK_NEAR(score.notes[0].endSeconds, 0.5, 0.001);
        CHECK_ABOVE(rmsDb(samplesOf(paths.at(1).toStdString()).between(0.3, 0.5)), -40);
    }

    void aChangeOfConsoleBeginsTheNextTake() {
        const ScratchFolder folder;
        Studio studio;
        studio.recorder.start(folder.path(""), "");
        studio.render(0.5);
        studio.instrument.load(loadDescription("m3"));
        studio.instrument.load(loadDescription("lite"));
        studio.render(0.5);
        studio.recorder.stop();
        QTRY_COMPARE(studio.saved.size(), 2);
        QCOMPARE(folder.names().size(), 2);
        QVERIFY(readBytes(studio.saved[1][0].toStringList()[0].toStdString(), 1 << 20).find("console:lite") !=
                std::string::npos);
    }

    void aTakeSurvivesBeingKilled() {
        for (const char* suffix : {".wav", ".flac", ".mp3", ".ogg", ".opus"}) {
            const ScratchFolder folder;
            QProcess process;
            process.setEnvironment(QProcess::systemEnvironment()
                                   << ("RECORD_INTO=" + folder.path("")).c_str() << QString("RECORD_AS=") + suffix);
            process.start(QCoreApplication::applicationFilePath(), {});
            QByteArray printed;
            QTRY_VERIFY_WITH_TIMEOUT((printed += process.readAll()).contains("\n20\n"), 60000);
            process.kill();
            process.waitForFinished();
            const double playedSeconds = (printed + process.readAll()).trimmed().split('\n').back().toDouble() / 10;
            CHECK_ABOVE(scoreOf(fileEndingIn(folder, ".mid")).notes.at(0).endSeconds, playedSeconds - 1);
            const Signal sound = samplesOf(fileEndingIn(folder, suffix));
            // Vorbis is written in pages of a fixed size, and so plain a tone needs long to fill one.
            CHECK_ABOVE(sound.seconds(), suffix == std::string(".ogg") ? 0.2 : playedSeconds - 1);
            CHECK_ABOVE(rmsDb(sound.after(sound.seconds() - 0.1)), -40);
        }
    }

    void aFullDiskEndsATakeAndKeepsWhatItHeld() {
        for (const char* suffix : {".wav", ".flac"}) {
            const ScratchFolder folder;
            Studio studio;
            studio.recorder.start(folder.path(""), suffix);
            studio.press(60);
            studio.render(2);
            QTRY_VERIFY(studio.recorder.seconds() > 1.9);
            std::signal(SIGXFSZ, SIG_IGN);
            rlimit limit{};
            getrlimit(RLIMIT_FSIZE, &limit);
            const auto restore = qScopeGuard([limit] { setrlimit(RLIMIT_FSIZE, &limit); });
            limit.rlim_cur = QFileInfo(fileEndingIn(folder, ".mid").c_str()).size() + 2;
            setrlimit(RLIMIT_FSIZE, &limit);
            studio.press(64);
            studio.render(1);
            // Until the limit is lifted, the test's own log may not be written either.
            const bool stopped =
                QTest::qWaitFor([&] { return studio.render(0.1), !studio.recorder.isRecording(); }, 20000);
            limit.rlim_cur = limit.rlim_max;
            setrlimit(RLIMIT_FSIZE, &limit);
            QVERIFY(stopped && studio.notices.all().at(0).text.contains("cannot be written"));
            CHECK_NEAR(scoreOf(fileEndingIn(folder, ".mid")).seconds, 2, 0.02);
            CHECK_NEAR(samplesOf(fileEndingIn(folder, suffix)).seconds(), 2, 0.1);
        }
    }

    void aFolderThatCannotBeMadeIsANotice() {
        const ScratchFolder folder;
        Studio studio;
        studio.recorder.start(folder.write("file", "") + "/takes", ".wav");
        QVERIFY(!studio.recorder.isRecording());
        QTRY_COMPARE(studio.notices.all().size(), 1);
    }

    void keepThatSavesWhatWasNeverRecorded() {
        const ScratchFolder folder;
        Studio studio;
        studio.render(2);
        studio.recorder.keepThat(folder.path(""));
        QCOMPARE(folder.names().size(), 0);
        studio.press(60);
        studio.render(1);
        studio.instrument.setFormat(44100, 2);
        studio.press(64);
        studio.render(1);
        studio.instrument.load(loadDescription("m3"));
        studio.render(1);
        studio.recorder.keepThat(folder.path(""));
        const Score score = scoreOf(fileEndingIn(folder, ".mid"));
        QCOMPARE(score.notes.size(), 2);
        CHECK_NEAR(score.notes[0].startSeconds, 0.5, 0.001);
        CHECK_NEAR(score.notes[0].endSeconds, 2.5, 0.04);
        CHECK_NEAR(score.notes[1].endSeconds, 2.5, 0.04);
    }

    void keepThatReachesBackBeyondAnEditOfTheChain() {
        const ScratchFolder folder;
        Studio studio;
        const auto moveControls = [&](float value) {
            studio.send(Event::set(studio.instrument.console()->spec().controls.indexOf("expression"), value));
            studio.send(Event::set(studio.instrument.console()->spec().controls.indexOf("room.mix"), value));
        };
        studio.press(60);
        studio.render(0.5);
        moveControls(0.25F);
        studio.render(0.5);
        const Description edited = loadDescription(folder.write(
            "edited.toml", "extends = \"b3\"\nvariant = true\nbuses.preamp.chain = [\"phaser\", \"preamp\"]\n"));
        studio.instrument.load(edited);
        studio.press(64);
        studio.render(0.5);
        moveControls(0.75F);
        studio.render(0.5);
        studio.recorder.keepThat(folder.path(""));

        const Score score(MidiFile::read(fileEndingIn(folder, ".mid")), edited.spec);
        QCOMPARE(score.notes.size(), 2);
        CHECK_NEAR(score.notes[0].endSeconds, 1.5, 0.04);
        CHECK_NEAR(score.notes[1].startSeconds, 1.5, 0.04);
        QStringList moves;
        for (const Score::Step& step : score.steps) {
            if (step.event.type == EventType::set && step.seconds > 0.5) {
                moves
                    << QString("%1=%2").arg(edited.spec.controls[step.event.control].id.c_str()).arg(step.event.value);
            }
        }
        moves.sort();
        QCOMPARE(moves.join(' '), "expression=0.25 expression=0.75 room.mix=0.25 room.mix=0.75");
    }

    void theHistoryIsTenMinutesLongAndKnowsHowTheyBegan() {
        const ScratchFolder folder;
        const Studio studio;
        ConsoleSpec spec = studio.instrument.console()->spec();
        const int expression = spec.controls.indexOf("expression");
        History history(studio.instrument.console());
        history.add(Event::set(expression, 0.3F));
        history.add(Event::key(EventType::keyDown, 2, 36, 1));
        for (std::int64_t minute = 0; minute < 30; ++minute) {
            history.add(Event::key(EventType::keyDown, 0, 60, 1).at((60 * minute + 1) * 48000));
            history.add(Event::key(EventType::keyUp, 0, 60).at((60 * minute + 2) * 48000));
        }
        history.reach(1800 * 48000);
        history.write(folder.path("kept.mid"));
        const Score score = scoreOf(folder.path("kept.mid"));
        QCOMPARE(score.notes.size(), 11);
        CHECK_NEAR(score.notes[0].endSeconds, 600, 1e-6);
        TakeHeader(MidiFile::read(folder.path("kept.mid"))).start(spec);
        QCOMPARE(spec.controls[expression].initial, 0.3F);
    }

    void aTakeOfFormatOneOpensWhole() {
        const MidiFile file = MidiFile::read(HALFMOON_SOURCE_DIR "/tests/samples/take-1.mid");
        ConsoleSpec spec = loadDescription("b3").spec;
        TakeHeader(file).start(spec);
        QCOMPARE(groupText(*spec.controls.findGroup("upper.drawbars"), spec.controls.initialValues()), "88 8000 004");
        const Score score(file, spec);
        QCOMPARE(score.notes.at(0).press.keyboard, 2);
        QCOMPARE(score.steps.back().event.control, spec.controls.indexOf("rotary.speed"));
        QCOMPARE(score.steps.back().seconds, 0.5);
    }

    void theMetronomeClicksOnItsOwnChannelsWithAccents() {
        Notices notices;
        Instrument instrument(loadDescription("b3"));
        instrument.setFormat(48000, 4);
        instrument.clicker().setOutput(2, 1);
        Player player(instrument, notices);
        player.setMetronome({true, 300, 3});
        // The clicks carry their times, so they can all be waiting before the first block is rendered.
        std::this_thread::sleep_for(1s);
        player.setMetronome({});
        Signal headphones;
        std::vector<float> frames(4 * 48000 * 2);
        instrument.render(frames);
        for (std::size_t at = 0; at < frames.size(); at += 4) {
            QCOMPARE(frames[at], 0);
            headphones.samples.push_back(frames[at + 2]);
        }
        const double start =
            static_cast<double>(std::ranges::find_if(headphones.samples, [](float sample) { return sample != 0; }) -
                                headphones.samples.begin()) /
            48000;
        for (int beat = 0; beat < 4; ++beat) {
            const double at = start + 0.2 * beat;
            CHECK_NEAR(peakDb(headphones.between(at, at + 0.002)), beat % 3 == 0 ? -1.2 : -7.2, 0.5);
            QCOMPARE(peakDb(headphones.between(at + 0.1, at + 0.1999)), -300.0);
        }
    }
};

QTEST_GUILESS_MAIN(RecorderTest)
#include "recorder_test.moc"
