#include "src/app/session.h"
#include "src/formats/description/control_text.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/tune.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// One run of the program.
struct Sitting {
    explicit Sitting(bool kiosk = false) : session({.console = "church", .kiosk = kiosk}) {}

    Sitting& set(const std::string& assignments) {
        for (const std::string& text : split(assignments, ' ')) {
            const auto [id, value] = splitAssignment(text);
            const Assignment assignment = parseAssignment(instrument.console()->spec().controls, id, value).front();
            instrument.send(Instrument::Sender::main, *instrument.console(),
                            Event::set(assignment.control, assignment.value), {});
        }
        std::vector<float> frames(2 * 4800);
        instrument.render(frames);
        return *this;
    }

    float operator[](const std::string& id) const {
        return instrument.console()->state->control(instrument.console()->spec().controls.indexOf(id));
    }

    Session session;
    Instrument& instrument = session.instrument();
};

const std::string kPressFirst = "general.1=on general.1=off";

} // namespace

class PipeStoreTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> home_;

    void install(std::string_view text) {
        QDir().mkpath(home_->path("halfmoon").c_str());
        home_->write("halfmoon/pipes.toml", text);
    }
    std::string saved() const { return home_->read("halfmoon/pipes.toml"); }
    static std::string sample() { return readText(HALFMOON_SOURCE_DIR "/tests/samples/pipes-1.toml"); }

private slots:
    void init() {
        qputenv("XDG_DATA_HOME", home_.emplace().path("").c_str());
        qputenv("XDG_CONFIG_HOME", home_->path("config").c_str());
    }

    void aScaleOutlastsTheProgramAndAPiecesOwnTuningDoesNot() {
        {
            Sitting first;
            first.session.commands().run("scale " + home_->write("a.scl", "Quarter-tones\n1\n50.0\n"));
            QTRY_COMPARE(first.set("tuning.root=d")["tuning.key.70"], -50.0F);
            first.session.player().play(home_->write(
                "a.mid",
                fileOfTunes({Tune(1).message(0, "f0 0b 7f 7f 08 02 00 01 46 47 00 00 f7").note(0, 70, 9000)})));
            QTRY_COMPARE(first.set("pitch=440")["tuning.key.70"], 100.0F);
            first.session.player().stop();
            QTRY_COMPARE(first.set("pitch=440")["tuning.key.70"], -50.0F);
        }
        const Sitting next;
        QCOMPARE(next["tuning.key.70"], -50.0F);
        QCOMPARE(next["tuning.root"], 2.0F);
    }

    void pistonsVoicingAndTuningOutlastTheProgram() {
        Sitting().set("memory.level=42 stop.choir.krummhorn=on set=on " + kPressFirst +
                      " set=off pitch=415 transposer=2 voicing.swell.oboe.tuning=3 voicing.note=70 voicing.level=-4");
        Sitting next;
        next.set(kPressFirst + " voicing.note=70");
        QCOMPARE(next["memory.level"], 42);
        QCOMPARE(next["stop.choir.krummhorn"], 1);
        QCOMPARE(next["pitch"], 415);
        QCOMPARE(next["transposer"], 0);
        QCOMPARE(next["voicing.swell.oboe.tuning"], 3);
        QCOMPARE(next["voicing.level"], -4);
        QCOMPARE(next.set("memory.level=1 " + kPressFirst)["stop.choir.krummhorn"], 0);
    }

    void theFirstFormatIsReadAndWhatTheConsoleLacksIsKept() {
        install(sample());
        Sitting sitting;
        sitting.set("memory.level=7 " + kPressFirst + " voicing.rank=swell.oboe voicing.note=62");
        QCOMPARE(sitting["stop.great.trumpet"] + sitting["coupler.swell-to-great"] + sitting["stop.great.principal"],
                 2);
        QCOMPARE(sitting["voicing.great.principal.level"], -2.5);
        QCOMPARE(sitting["voicing.tuning"], 4.5);
        QCOMPARE(sitting["temperament"], 3);
        sitting.set("voicing.level=0 voicing.tuning=0 voicing.brightness=0").instrument.doHousekeeping();
        QVERIFY(saved().find("divisional.solo.1") != std::string::npos);
        QVERIFY(saved().find("oboe") == std::string::npos);
    }

    void aKioskKeepsChangesAcrossEnginesButWritesNothing() {
        install(sample());
        {
            Sitting kiosk(true);
            QCOMPARE(kiosk["temperament"], 3);
            kiosk.set("set=on " + kPressFirst + " set=off").instrument.setFormat(44100, 2);
            QCOMPARE(kiosk.set("cancel=on cancel=off " + kPressFirst)["stop.great.principal"], 1);
        }
        QCOMPARE(saved(), sample());
    }

    void aDamagedFileIsSetAsideAndTheOrganPlays() {
        install("[consoles.church.levels.101]");
        QCOMPARE(Sitting().set(kPressFirst)["stop.swell.celeste"], 1);
        const QStringList names = QDir(home_->path("halfmoon").c_str()).entryList(QDir::Files);
        QCOMPARE(names.size(), 1);
        QVERIFY(names.front() != "pipes.toml");
    }
};

QTEST_GUILESS_MAIN(PipeStoreTest)
#include "pipe_store_test.moc"
