#include "src/audio/audio_output.h"
#include "src/files/toml_file.h"
#include "src/live/terminal.h"
#include "src/midi/file_controller.h"
#include "src/midi/setbfree/files.h"
#include "src/state/import.h"
#include "src/state/panel_memory.h"
#include "tests/support/midi_text.h"
#include "tests/support/running_program.h"
#include "tests/ui/private_home.h"

#include <QDirIterator>
#include <QTest>
#include <QThread>
#include <sys/resource.h>

#include <csignal>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

void countIsNumber(const Node& file) {
    file.wholeOr("count", 0, 1000, 0);
}

void countUp(Node& file) {
    file.set("count", Node::ofNumber(file.wholeOr("count", 0, 1000, 0) + 1));
}

QString textOf(const Notices& notices) {
    QStringList texts;
    std::ranges::transform(notices.all(), std::back_inserter(texts), &Notices::Notice::text);
    return texts.join('\n');
}

template <typename Deed>
QString errorOf(Deed deed) {
    try {
        deed();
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

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void aDamagedFileIsSetAsideAndANewerOneIsLeftAlone() {
        const PrivateHome home;
        Notices notices;
        for (const char* aside : {"a.toml.damaged", "a.toml.damaged-2"}) {
            const std::string path = home.write("a.toml", "format = 1\ncount = 'many'").toStdString();
            StoredFile(path, 1, countIsNumber, notices).change(countUp);
            QCOMPARE(home.read(aside), "format = 1\ncount = 'many'");
            QCOMPARE(home.read("a.toml"), "format = 1\ncount = 1\n");
            QVERIFY2(textOf(notices).contains("a.toml:2: 'count' must be a number"), qPrintable(textOf(notices)));
        }
        StoredFile newer(home.write("b.toml", "format = 2\ncount = 7").toStdString(), 1, countIsNumber, notices);
        newer.change(countUp);
        QCOMPARE(newer.content().at("count").whole(0, 9), 1);
        QCOMPARE(home.read("b.toml"), "format = 2\ncount = 7");
        QVERIFY(textOf(notices).contains("from a newer Halfmoon"));
    }

    void aFullDiskKeepsTheOldFileAndTheChange() {
        const PrivateHome home;
        Notices notices;
        std::optional<StoredFile> file;
        file.emplace(home.write("a.toml", "format = 1\ncount = 5").toStdString(), 1, countIsNumber, notices);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{4, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        file->change(countUp);
        file->change(countUp);
        setrlimit(RLIMIT_FSIZE, &usual);
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 5");
        QVERIFY(textOf(notices).contains("was not saved"));
        QCOMPARE(file->content().at("count").whole(0, 9), 7);
        file.reset();
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 7\n");
        QCOMPARE(QDir(home.path(".")).entryList(QDir::Files), QStringList{"a.toml"});
    }

    void twoCopiesLoseNoneOfEachOthersChanges() {
        const PrivateHome home;
        const auto countToForty = [&] {
            Notices notices;
            StoredFile file(home.path("a.toml").toStdString(), 1, countIsNumber, notices);
            for (int count = 0; count < 40; ++count) {
                file.change(countUp);
            }
        };
        const std::unique_ptr<QThread> other(QThread::create(countToForty));
        other->start();
        countToForty();
        other->wait();
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 80\n");
    }

    void filesOfTheFirstFormatStillOpenAndAreWrittenAlike() {
        const PrivateHome home;
        const auto sample = [](const std::string& name) {
            return QByteArray::fromStdString(readText(HALFMOON_SOURCE_DIR "/tests/samples/" + name + "-1.toml"));
        };
        for (const char* name : {"midi", "settings", "panel"}) {
            home.write(QString("config/halfmoon/%1.toml").arg(name), sample(name));
        }
        Session session({});
        QCOMPARE(session.organ().console()->description->id, "m3");
        QVERIFY((session.audio().wish() == AudioWish{"ALSA: USB Audio", 96000, 64, 4}));
        QCOMPARE(session.midi().setup().zones.at(0).octaves, -1);
        QCOMPARE(session.midi().plan().profileOf(session.midi().setup().devices.at(0).device).name,
                 "Korg nanoKONTROL2");
        session.chooseAudio(session.audio().wish());
        session.midi().change([](MidiSetup&) {});
        QCOMPARE(home.read("config/halfmoon/midi.toml"), sample("midi"));
        QCOMPARE(home.read("config/halfmoon/settings.toml"), sample("settings"));

        const PanelMemory panel(session.organ(), session.player(), session.notices());
        QTRY_COMPARE(valueOn(session, "upper.drawbars"), "upper.drawbars=80 0000 888");
        QCOMPARE(textOf(session.notices()), "");
    }

    void aKioskSavesNothingAndAMissingConsoleIsSurvived() {
        const PrivateHome home;
        const QByteArray settings = "format = 1\nconsole = '/nowhere/mine.toml'";
        home.write("config/halfmoon/settings.toml", settings);
        Session session({.saves = false});
        QVERIFY(textOf(session.notices()).contains("mine.toml' does not exist"));
        session.loadConsole("lite");
        session.chooseAudio({"none"});
        session.midi().change([](MidiSetup& setup) { setup.transpose = 2; });
        QCOMPARE(session.midi().setup().transpose, 2);
        QCOMPARE(QDir(home.path("config/halfmoon")).entryList(QDir::Files), QStringList{"settings.toml"});
        QCOMPARE(home.read("config/halfmoon/settings.toml"), settings);
    }

    void programmesAreReadByTheirGrammar() {
        const auto contents =
            programmesOf("\xEF\xBB\xBF# one\r\n1{Name=\"a \\\"b\\\" #\" perc=7 drawbars=88-8000-0001,}\n"
                         "1 { percharm = HI }\n2 {perc=on} 3 {keysplitlower=60}\n"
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
                                                              {"\n1 {", "end of the file"}}) {
            const QString error = errorOf([bytes = text] { programmesOf(bytes); });
            QVERIFY2(error.startsWith("my.pgm:2: ") && error.contains(cause), qPrintable(error));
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
        Registrations registrations(session.organ(), session.notices());
        const ImportReport report = importSetbfreeFile(path.toStdString(), session.midi(), registrations);
        QCOMPARE(report.leftOut.join('|'),
                 "the controller function 'whirl.horn.brakepos' (My rig.cfg:6)|osc.eq.* (My rig.cfg:9 and 1 more)");
        QCOMPARE(importSetbfreeFile(path.toStdString(), session.midi(), registrations).done, report.done);
        QVERIFY((session.midi().setup().zones == std::vector<Zone>{{"", 2, 0, 127, "lower", -1, -1, false}}));
        QCOMPARE(session.midi().plan().profileOf("any").channels.at("upper"), 5);

        const ConsoleSpec console = loadDescription(configPath("consoles/My rig.toml")).spec;
        QCOMPARE(console.controls[console.controls.indexOf("generator.tuning")].initial, 442.0F);
        const FileController controller = loadFileController(ownProfileFolder() + "/My rig.toml", console);
        std::vector<Event> events;
        for (const MidiMessage& message : messagesOf("B4 14 7F, B4 48 00, B4 0B 00, B4 01 00, B4 15 00, B4 46 7F")) {
            controller.translate(message, events);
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
            QVERIFY(!assignmentsFor(registration.values, b3.controls, &refusals).empty() && refusals.empty());
        }
        QVERIFY2(room.run(HALFMOON_PROGRAM_PATH, {"check", "halfmoon/controllers/cx3.toml"}, &output), output);
    }

private:
    static std::string valueOn(Session& session, const std::string& id) {
        std::vector<float> frames(4096);
        session.organ().render(frames);
        return Terminal(session).obey("get " + id);
    }
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
