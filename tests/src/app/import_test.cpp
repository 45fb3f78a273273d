#include "src/app/import.h"
#include "src/app/session.h"
#include "src/formats/setbfree/files.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/files/file_controller.h"
#include "tests/support/midi_text.h"
#include "tests/support/running_program.h"
#include "tests/ui/private_home.h"

#include <QDirIterator>
#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

template <typename Operation>
QString errorOf(Operation operation) {
    try {
        operation();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

setbfree::Contents programmesOf(std::string_view bytes) {
    setbfree::Contents contents;
    setbfree::parseProgrammes(bytes, "my.pgm", contents);
    return contents;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void programmesAreReadByTheirGrammar() {
        const auto contents =
            programmesOf("\xEF\xBB\xBF# one\r\n1{Name=\"a \\\"b\\\" #\" perc=7 drawbars=88-8000-0001,}\n"
                         "1 { percharm = HI }\n2 {perc=on} 3 {attackenv=click}\n"
                         "2 {drawbarspedals=\"8 16 000000\", reverbmix=.5, rotaryspeed=break}");
        QCOMPARE(contents.programmes.size(), 2U);
        QCOMPARE(contents.programmes.at(1).name, "a \"b\" #");
        QVERIFY((contents.programmes.at(1).values == ControlTexts{{"percussion.enabled", "on"},
                                                                  {"percussion.harmonic", "third"},
                                                                  {"upper.drawbars", "88 8000 000"},
                                                                  {"upper.preset", "b"}}));
        QVERIFY((contents.programmes.at(2).values ==
                 ControlTexts{{"pedal.drawbars", "86"}, {"room.mix", "0.5"}, {"rotary.speed", "stop"}}));
        QCOMPARE(contents.leftOut.lines().size(), 2U);

        for (const auto& [text, cause] :
             std::vector<std::pair<const char*, const char*>>{{"\n1 {drawbars=8880}", "nine digits"},
                                                              {"\n1 {prec=on}", "did you mean 'perc'"},
                                                              {"\n1 {reverbmix=0,5}", "decimal point"},
                                                              {"\n1 {name=“a”}", "curly quotes"},
                                                              {"\n1 {name=\"a}", "never closed"},
                                                              {"\n129 {}", "0 to 128"},
                                                              {"\n1 {transpose=1.5}", "not a whole number"},
                                                              {"\n1 {", "end of the file"}}) {
            const QString error = errorOf([bytes = text] { programmesOf(bytes); });
            QVERIFY2(error.startsWith("my.pgm:2: ") && error.contains(cause), qPrintable(error));
        }
    }

    void aZeroByteIsRefusedBeforeItCanCutAMessageShort() {
        try {
            setbfree::parseConfiguration(std::string("config.read=") + '\0' + "x\n", "a.cfg",
                                         [](const std::string&) { return "no setting"; });
            QFAIL("it was taken");
        } catch (const InputError& error) {
            QCOMPARE(error.what(), "a.cfg: this is not a text file");
        }
    }

    void aConfigurationBecomesAProfileZonesAndAConsole() {
        const PrivateHome home;
        home.write("more.pgm", "4 {name=Mine drawbars=123456780}");
        const QString path =
            home.write("My rig.cfg", "midi.upper.channel = 5\nmidi.controller.upper.20=upper.drawbar8-\n"
                                     "midi.controller.upper.21 = rotary.speed-preset- # reversed\n"
                                     "midi.controller.upper.11=unmap\nmidi.lower.transpose=-13\n"
                                     "midi.controller.upper.22=whirl.horn.brakepos\nosc.tuning=442\n"
                                     "whirl.horn.fastrpm=410\nosc.eq.p1y=1\nosc.eq.p4y=1\n"
                                     "pgm.controller.offset=0\nprogram.read=more.pgm");
        Session session({});
        Registrations& registrations = session.instrument().registrations();
        const ImportReport report = importSetbfreeFile(path.toStdString(), session.midi(), registrations);
        QCOMPARE(report.leftOut.join('|'),
                 "the controller function 'whirl.horn.brakepos' (My rig.cfg:6)|osc.eq.* (My rig.cfg:9 and 1 more)");
        QCOMPARE(importSetbfreeFile(path.toStdString(), session.midi(), registrations).done, report.done);
        QVERIFY((session.midi().setup().zones == std::vector<Zone>{{"", 2, 0, 127, "lower", -1, -1, false}}));
        QCOMPARE(session.midi().configuration().profileOf("any").channels.at("upper"), 5);

        const ConsoleSpec console = loadDescription(configPath("consoles/My rig.toml")).spec;
        QCOMPARE(console.controls[console.controls.indexOf("generator.tuning")].initial, 442.0F);
        const FileController controller = loadFileController(ownProfileFolder() + "/My rig.toml", console);
        std::vector<Event> events;
        SplitTranspose split;
        for (const MidiMessage& message : messagesOf("B4 14 7F, B4 48 00, B4 0B 00, B4 01 00, B4 15 00, B4 46 7F")) {
            std::ranges::copy(controller.translate(message, split).moves, std::back_inserter(events));
        }
        QStringList moves;
        for (const Event& event : events) {
            moves << QString::fromStdString(console.controls[event.control].id + "=" +
                                            valueText(console.controls[event.control], event.value));
        }
        QCOMPARE(moves.join(' '), "upper.drawbar.3=8 rotary.speed=fast upper.drawbar.1=0");

        registrations.recallNumbered(5);
        QTRY_COMPARE(valueOn(session, "upper.drawbars"), "upper.drawbars=12 3456 780");

        const QString circle = home.write("circle.cfg", "config.read=circle.cfg");
        QVERIFY(errorOf([&] { setbfree::readFile(circle.toStdString()); }).contains("does one read itself?"));
    }

    void programmesSplitTheKeyboardUntilOneUndoesThat() {
        const PrivateHome home;
        const QString path = home.write("a.pgm", "1 {KeySplitLower=66 keysplitpedals=48 trssplitpedals=0}\n"
                                                 "2 {transpose=-2 transposelower=12 transposepedals=-24}\n"
                                                 "3 {keysplitpedals=0 keysplitlower=0} 4 {perc=on}");
        Session session({});
        Registrations& registrations = session.instrument().registrations();
        QVERIFY(importSetbfreeFile(path.toStdString(), session.midi(), registrations).leftOut.isEmpty());
        const SplitTranspose& splitTranspose = session.instrument().splitTranspose();
        registrations.recallNumbered(1);
        registrations.recallNumbered(4);
        QVERIFY(splitTranspose.lowerBelow == 66 && splitTranspose.pedalBelow == 48 &&
                (splitTranspose.splitSemitones == std::array{0, 0, 12}));
        QCOMPARE(session.notices().all().size(), 1U);
        registrations.recallNumbered(3);
        QVERIFY(!splitTranspose.changesKeys() && session.notices().all().empty());

        registrations.returnToStart();
        registrations.recallNumbered(2);
        QVERIFY(splitTranspose.semitones == -2 && (splitTranspose.ownSemitones == std::array{0, 12, -12}));
        registrations.undo();
        QVERIFY(!splitTranspose.changesKeys());
        registrations.recallNumbered(1);
        session.loadConsole("lite");
        QVERIFY(!splitTranspose.changesKeys());

        Words refusals;
        QVERIFY(!splitTranspose.with({{"midi.lower_below", "C4"}}, refusals).isSplit());
        QCOMPARE(refusals, Words{"'midi.lower_below' takes a whole number from 0 to 127, not 'C4'"});
    }

    void everyFileOfDebiansSetbfreeIsImported() {
        QStringList files;
        for (QDirIterator found("/usr/share/setBfree", {"*.pgm", "*.cfg"}, QDir::Files, QDirIterator::Subdirectories);
             found.hasNext();) {
            files << found.next();
        }
        if (files.isEmpty()) {
            QSKIP("The package setbfree is not installed.");
        }
        const Room room;
        QByteArray output;
        QVERIFY2(room.run(HALFMOON_PROGRAM_PATH, QStringList{"check"} + files, &output), output);
        QVERIFY2(room.run(HALFMOON_PROGRAM_PATH, QStringList{"import"} + files, &output), output);
        QVERIFY2(output.contains("“setBfree popular”: 25") && output.contains("No counterpart: random drawbars"),
                 output);
        const Node saved = readToml(room.path("halfmoon/registrations.toml").toStdString());
        const ConsoleSpec b3 = loadDescription("b3").spec;
        for (const Registration& registration : readRegistrations(saved)) {
            Words refusals;
            SplitTranspose().with(registration.values, refusals);
            QVERIFY(!assignmentsFor(registration.values, b3.controls, &refusals).empty() ||
                    SplitTranspose::isNamedIn(registration.values));
            QVERIFY(refusals.empty());
        }
        QVERIFY2(room.run(HALFMOON_PROGRAM_PATH, {"check", "halfmoon/controllers/cx3.toml"}, &output), output);
    }

private:
    static std::string valueOn(Session& session, const std::string& id) {
        std::vector<float> frames(4096);
        session.instrument().render(frames);
        return session.commands().run("get " + id);
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
