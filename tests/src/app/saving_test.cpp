#include "src/app/audio_output.h"
#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "tests/ui/private_home.h"

#include <QLockFile>
#include <QTest>
#include <QThread>
#include <sys/resource.h>

#include <csignal>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const KioskPolicy kNoKiosk;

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

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void aDamagedFileIsSetAsideAndANewerOneIsLeftAlone() {
        const PrivateHome home;
        Notices notices;
        for (const char* aside : {"a.toml.damaged", "a.toml.damaged-2"}) {
            const std::string path = home.write("a.toml", "format = 1\ncount = 'many'").toStdString();
            StoredFile(path, 1, countIsNumber, notices, kNoKiosk).change(countUp);
            QCOMPARE(home.read(aside), "format = 1\ncount = 'many'");
            QCOMPARE(home.read("a.toml"), "format = 1\ncount = 1\n");
            QVERIFY2(textOf(notices).contains("a.toml:2: 'count' must be a number"), qPrintable(textOf(notices)));
        }
        StoredFile newer(home.write("b.toml", "format = 2\ncount = 7").toStdString(), 1, countIsNumber, notices,
                         kNoKiosk);
        newer.change(countUp);
        QCOMPARE(newer.content().at("count").whole(0, 9), 1);
        QCOMPARE(home.read("b.toml"), "format = 2\ncount = 7");
        QVERIFY(textOf(notices).contains("from a newer Halfmoon"));
    }

    void aLivingCopysLockIsHeededAndOneThatAKilledCopyLeftEmptyIsNot() {
        const PrivateHome home;
        Notices notices;
        const QString path = home.write("a.toml", "format = 1\ncount = 5");
        StoredFile file(path.toStdString(), 1, countIsNumber, notices, kNoKiosk);
        QLockFile other(path + ".lock");
        QVERIFY(other.tryLock());
        file.change(countUp);
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 5");
        QVERIFY(textOf(notices).contains("another Halfmoon is holding it"));
        other.unlock();

        home.write("a.toml.lock", "");
        file.change(countUp);
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 7\n");
        QCOMPARE(textOf(notices), "");
    }

    void aFullDiskKeepsTheOldFileAndTheChange() {
        const PrivateHome home;
        Notices notices;
        std::optional<StoredFile> file;
        file.emplace(home.write("a.toml", "format = 1\ncount = 5").toStdString(), 1, countIsNumber, notices, kNoKiosk);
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

    void aPassingReadErrorNeitherRenamesNorOverwritesTheFile() {
        const PrivateHome home;
        Notices notices;
        const std::string path = home.write("a.toml", "format = 1\ncount = 5").toStdString();
        rlimit usual{};
        getrlimit(RLIMIT_NOFILE, &usual);
        const rlimit noneLeft{0, usual.rlim_max};
        setrlimit(RLIMIT_NOFILE, &noneLeft);
        std::optional<StoredFile> file(std::in_place, path, 1, countIsNumber, notices, kNoKiosk);
        file->change(countUp);
        setrlimit(RLIMIT_NOFILE, &usual);
        QCOMPARE(QDir(home.path(".")).entryList(QDir::Files), QStringList{"a.toml"});
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 5");
        QVERIFY2(textOf(notices).contains("cannot be read"), qPrintable(textOf(notices)));

        file.reset();
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 6\n");
        QCOMPARE(textOf(notices), "");
    }

    void aChangeThatWouldSpoilTheFileIsRefused() {
        const PrivateHome home;
        Notices notices;
        StoredFile file(home.write("a.toml", "format = 1\ncount = 1000").toStdString(), 1, countIsNumber, notices,
                        kNoKiosk);
        file.change(countUp);
        QVERIFY2(textOf(notices).contains("a.toml was not saved"), qPrintable(textOf(notices)));
        QCOMPARE(file.content().at("count").whole(0, 2000), 1000);
        file.change([](Node& content) { content.set("other", Node::ofNumber(1)); });
        QCOMPARE(home.read("a.toml"), "format = 1\ncount = 1000\nother = 1\n");
    }

    void twoCopiesLoseNoneOfEachOthersChanges() {
        const PrivateHome home;
        const auto countToForty = [&] {
            Notices notices;
            StoredFile file(home.path("a.toml").toStdString(), 1, countIsNumber, notices, kNoKiosk);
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
        QCOMPARE(session.instrument().console()->description->id, "m3");
        QVERIFY((session.audio().settings() == AudioSettings{"ALSA: USB Audio", 96000, 64, 4}));
        QCOMPARE(session.midi().setup().zones.at(0).octaves, -1);
        QCOMPARE(session.midi().configuration().profileOf(session.midi().setup().devices.at(0).device).name,
                 "Korg nanoKONTROL2");
        session.chooseAudio(session.audio().settings());
        session.midi().change([](MidiSetup&) {});
        QCOMPARE(home.read("config/halfmoon/midi.toml"), sample("midi"));
        QCOMPARE(home.read("config/halfmoon/settings.toml"), sample("settings"));

        QCOMPARE(valueOn(session, "upper.drawbars"), "upper.drawbars=80 0000 888");
        QCOMPARE(textOf(session.notices()), "");
    }

    void aKioskSavesNothingAndAMissingConsoleIsSurvived() {
        const PrivateHome home;
        const QByteArray settings = "format = 1\nconsole = '/nowhere/mine.toml'";
        home.write("config/halfmoon/settings.toml", settings);
        Session session({.kiosk = true});
        QVERIFY(textOf(session.notices()).contains("mine.toml' does not exist"));
        session.loadConsole("lite");
        session.chooseAudio({"none"});
        session.midi().change([](MidiSetup& setup) { setup.transpose = 2; });
        QCOMPARE(session.midi().setup().transpose, 2);
        session.practiceChoices().choose("beats_per_bar", 3);
        for (const char* line : {"record", "keep"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, session.commands().run(line));
        }
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 session.instrument().registrations().rewire("upper.d.drawbars", "123456780"));
        QCOMPARE(QDir(home.path("config/halfmoon")).entryList(QDir::Files), QStringList{"settings.toml"});
        QCOMPARE(home.read("config/halfmoon/settings.toml"), settings);

        // Staff may change the set-up, but not the console that visitors find.
        session.policy().isLocked = false;
        session.loadConsole("church");
        session.commands().run("pitch=415");
        QTRY_COMPARE(valueOn(session, "pitch"), "pitch=415");
        session.instrument().doHousekeeping();
        QCOMPARE(home.read("config/halfmoon/settings.toml"), settings);
        session.midi().change([](MidiSetup& setup) { setup.transpose = 3; });
        QVERIFY(home.read("config/halfmoon/midi.toml").contains("transpose = 3"));
        QVERIFY(!QFile::exists(home.path("data")));
    }

private:
    static std::string valueOn(Session& session, const std::string& id) {
        std::vector<float> frames(4096);
        session.instrument().render(frames);
        return session.commands().run("get " + id);
    }
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
