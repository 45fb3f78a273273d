#include "src/instrument/registrations.h"
#include "src/ui/practice/practice_model.h"
#include "src/ui/preferences.h"
#include "tests/ui/private_home.h"

#include <QStringEncoder>
#include <QTest>

#include <random>

namespace halfmoon::test {
namespace {

constexpr const char* kFile = "data/halfmoon/registrations.toml";

QByteArray sample(const QString& name) {
    QFile file(HALFMOON_SOURCE_DIR "/tests/samples/" + name);
    file.open(QIODevice::ReadOnly);
    return file.readAll();
}

/// One running copy of the program, without its window.
struct Copy {
    explicit Copy(const char* console = "b3") : session({.console = console}) {}

    const ControlTable& controls() const { return instrument.console()->spec().controls; }

    std::vector<float> values() {
        QTest::qSleep(2);
        std::vector<float> frames(2 * 256);
        for (int block = 0; block < 40; ++block) {
            instrument.render(frames);
        }
        return instrument.console()->state->controlValues();
    }

    std::string digits(const char* set) { return groupText(*controls().findGroup(set), values()); }

    void set(const char* id, const char* text) {
        for (const auto& [control, value] : parseAssignment(controls(), id, text)) {
            instrument.send(Event::set(control, value));
        }
    }

    void scramble(std::mt19937& random) {
        for (int control = 0; control < controls().size(); ++control) {
            const ControlSpec& spec = controls()[control];
            instrument.send(Event::set(control, std::uniform_real_distribution(spec.minimum, spec.maximum)(random)));
        }
    }

    void store(const std::string& bank, const std::string& name) {
        registrations.store(bank, name, values(), Registrations::Scope::panelAndSound);
    }

    QStringList own() const {
        QStringList names;
        for (const Registrations::Entry& entry : registrations.playable()) {
            if (!entry.key.supplied) {
                names.push_back(QString::fromStdString(entry.bank + "/" + entry.name));
            }
        }
        return names;
    }

    Session session;
    Notices& notices = session.notices();
    Instrument& instrument = session.instrument();
    Registrations& registrations = instrument.registrations();
};

} // namespace

class SavedStateTest : public QObject {
    Q_OBJECT

    std::optional<PrivateHome> home_;

private slots:
    void practiceChoicesOfFormatOneOpenWhole() {
        const PrivateHome home;
        home.write("config/halfmoon/practice.toml", sample("practice-1.toml"));
        Session session({});
        const PracticeModel practice(session);
        QCOMPARE(practice.property("choices").toMap(), QVariantMap({{"beats_per_minute", 66},
                                                                    {"beats_per_bar", 3},
                                                                    {"click_percent", 40},
                                                                    {"click_channel", 3},
                                                                    {"sound", "flac"},
                                                                    {"folder", "/media/hymns"},
                                                                    {"light_keys", true}}));
        QCOMPARE(session.player().metronome().beatsPerMinute, 66);
    }

    void practiceChoicesOfFormatTwoOpenWhole() {
        home_->write("config/halfmoon/practice.toml", sample("practice-2.toml"));
        Session session({});
        const QVariantMap choices = session.practiceChoices().all();
        QCOMPARE(choices["light_keys"], false);
        QCOMPARE(choices["beats_per_minute"], 66);
        QVERIFY(session.notices().all().empty());
    }

    void init() { home_.emplace(); }

    void aRecallRestoresEverythingWhateverCameBefore() {
        std::mt19937 random(1);
        for (const std::string& console : builtInConsoles().names()) {
            Copy first(console.c_str());
            first.scramble(random);
            const std::vector<float> stored = first.values();
            first.store("Bank", "Name");

            Copy later(console.c_str());
            later.scramble(random);
            later.registrations.recall({"Bank", "Name"});
            const std::vector<float> recalled = later.values();
            const Description& description = *later.instrument.console()->description;
            const auto saved = assignmentsFor(
                captureRegistration(description, stored, Registrations::Scope::panelAndSound), later.controls());
            // The chapel has only eleven stops.
            QVERIFY(saved.size() > (console == "chapel" ? 20U : 30U));
            for (const Assignment& assignment : saved) {
                QCOMPARE(recalled[assignment.control], stored[assignment.control]);
            }
            QVERIFY(!later.registrations.differsFromCurrent(recalled));
        }
    }

    void allIsSavedButTheShoeTheMotorAndSilentPresets() {
        Copy copy;
        const ControlTexts saved = captureRegistration(*copy.instrument.console()->description, copy.values(),
                                                       Registrations::Scope::panelAndSound);
        std::set<int> covered;
        for (const Assignment& assignment : assignmentsFor(saved, copy.controls())) {
            covered.insert(assignment.control);
        }
        for (const ControlGroup& set : copy.controls().groups()) {
            if (set.wired) {
                covered.insert(set.members.begin(), set.members.end());
            }
        }
        Words left;
        for (int control = 0; control < copy.controls().size(); ++control) {
            if (!covered.contains(control)) {
                left.push_back(copy.controls()[control].id);
            }
        }
        QCOMPARE(left, (Words{"generator.start", "generator.run", "expression"}));
    }

    void thePanelAloneLeavesTheSoundPageBe() {
        Copy copy;
        copy.registrations.store("Bank", "Name", copy.values(), Registrations::Scope::panel);
        copy.set("room.mix", "0.75");
        copy.set("upper.drawbars", "000000001");
        copy.registrations.recall({"Bank", "Name"});
        QCOMPARE(copy.digits("upper.drawbars"), "88 8000 000");
        QCOMPARE(copy.values()[copy.controls().indexOf("room.mix")], 0.75F);
    }

    void eachSuppliedOneSetsAllOfThePanel() {
        const Description b3 = loadDescription("b3");
        ControlTexts panel = captureRegistration(b3, b3.spec.controls.initialValues(), Registrations::Scope::panel);
        std::erase_if(panel, [](const auto& entry) { return entry.first.find("a#") != std::string::npos; });
        const std::vector<Registrations::Entry> entries = Copy().registrations.playable();
        QCOMPARE(entries.size(), 24U);
        for (const Registrations::Entry& entry : entries) {
            Words refusals;
            assignmentsFor(entry.values, b3.spec.controls, &refusals);
            QCOMPARE(refusals, Words{});
            for (const auto& [id, text] : entry.values) {
                QVERIFY2(hasId(b3.spec.controls, id), id.c_str());
            }
            for (const auto& [id, text] : panel) {
                QVERIFY2(entry.values.contains(id), id.c_str());
            }
        }
    }

    void aChoiceThatAConsoleLacksBecomesItsNearest() {
        Copy spinet("m3");
        spinet.set("scanner.mode", "v1");
        spinet.registrations.recall({"Jazz", "First three", true});
        QCOMPARE(valueText(spinet.controls()[spinet.controls().indexOf("scanner.mode")],
                           spinet.values()[spinet.controls().indexOf("scanner.mode")]),
                 "c2");
    }

    void rewiringOutlastsARestartAndSparesRegistrations() {
        Copy copy;
        copy.set("upper.preset", "d");
        copy.store("Bank", "Dulciana");
        copy.registrations.rewire("upper.d.drawbars", "123456780");
        QCOMPARE(copy.digits("upper.d.drawbars"), "12 3456 780");
        copy.registrations.recall({"Bank", "Dulciana"});
        QCOMPARE(copy.digits("upper.d.drawbars"), "00 4432 000");
        copy.registrations.step(1);
        QCOMPARE(copy.digits("upper.d.drawbars"), "12 3456 780");
        QCOMPARE(Copy().digits("upper.d.drawbars"), "12 3456 780");
        QCOMPARE(Copy("a100").digits("upper.d.drawbars"), "00 4432 000");
        QVERIFY_THROWS_EXCEPTION(InputError, copy.registrations.rewire("upper.drawbars", "123456780"));
    }

    void undoBringsBackWhatAStoreReplaced() {
        Copy copy;
        copy.store("Bank", "Name");
        const QByteArray before = home_->read(kFile);
        copy.set("upper.drawbars", "000000001");
        copy.store(" Bank", "Name ");
        QCOMPARE(copy.own(), QStringList{"Bank/Name"});
        QVERIFY(home_->read(kFile) != before);
        copy.registrations.undo();
        QCOMPARE(home_->read(kFile), before);
    }

    void refusalsChangeNothing() {
        Copy copy;
        copy.store("A", "Same");
        copy.store("B", "Same");
        const QByteArray before = home_->read(kFile);
        QVERIFY_THROWS_EXCEPTION(InputError, copy.store("A", " "));
        QVERIFY_THROWS_EXCEPTION(InputError, copy.store("A", std::string(81, 'x')));
        QVERIFY_THROWS_EXCEPTION(InputError, copy.registrations.renameBank("A", "B"));
        QVERIFY_THROWS_EXCEPTION(InputError, copy.registrations.remove({"Jazz", "Whistle", true}));
        QCOMPARE(home_->read(kFile), before);
    }

    void twoCopiesKeepEachOthersRegistrations() {
        Copy one;
        Copy other;
        one.store("Bank", "One");
        other.store("Bank", "Other \"ü\" \\ %1/");
        one.registrations.undo();
        QCOMPARE(Copy().own(), QStringList{"Bank/Other \"ü\" \\ %1/"});
    }

    void theSampleReadsHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = sample("registrations-1.toml");
        QTest::newRow("as it is") << text.toUtf8();
        QTest::newRow("Windows") << QString(text).replace("\n", "\r\n").toLatin1();
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder("UTF-16LE", QStringEncoder::Flag::WriteBom)(text));
    }

    void theSampleReadsHoweverItWasSaved() {
        QFETCH(QByteArray, bytes);
        home_->write(kFile, bytes);
        Copy copy;
        QCOMPARE(copy.own(), (QStringList{"Sunday/Entrée", "Sunday/Last verse"}));
        QCOMPARE(copy.digits("upper.c#.drawbars"), "88 8000 008");
        copy.registrations.step(-1);
        copy.registrations.step(2);
        QCOMPARE(copy.digits("upper.drawbars"), "86 8868 446");
        QVERIFY(copy.notices.all().empty());
    }

    void aBadValueIsNamedAndTheRestIsRecalled() {
        home_->write(kFile, sample("registrations-1.toml").replace("\"fast\"", "\"quick\""));
        Copy copy;
        copy.registrations.recall({"Sunday", "Last verse"});
        QCOMPARE(copy.digits("upper.drawbars"), "86 8868 446");
        QVERIFY(copy.notices.all().at(0).text.contains("'quick'"));
    }

    void aDamagedFileIsKeptAndItsLineNamed() {
        const QByteArray damaged = sample("registrations-1.toml").replace("Last verse", "Entrée");
        home_->write(kFile, damaged);
        const Copy copy;
        QVERIFY(copy.notices.all().at(0).text.contains("registrations.toml:12: the bank 'Sunday' has 'Entrée' twice"));
        QCOMPARE(home_->read(QString(kFile) + ".damaged"), damaged);
    }

    void aScreenTooSmallForTheConsoleStartsOnThePanelUntilAViewIsChosen() {
        QCOMPARE(viewThatSuits({800, 480}, {}), "panel");
        QCOMPARE(viewThatSuits({1024, 600}, {222, 125}), "panel");
        QCOMPARE(viewThatSuits({720, 1280}, {}), "panel");
        // Seven inches, and ten.
        QCOMPARE(viewThatSuits({1920, 1200}, {151, 94}), "panel");
        QCOMPARE(viewThatSuits({1280, 800}, {217, 136}), "console");
        QCOMPARE(viewThatSuits({1366, 768}, {}), "console");
        QCOMPARE(viewThatSuits({1080, 1920}, {296, 527}), "console");
        Notices notices;
        const KioskPolicy policy;
        Preferences(notices, policy, "panel").setProperty("volume", 0.5);
        QCOMPARE(Preferences(notices, policy, "console").view, "console");
        QCOMPARE(Preferences(notices, policy, "panel").view, "panel");
        Preferences(notices, policy, "panel").setProperty("view", "console");
        QCOMPARE(Preferences(notices, policy, "panel").view, "console");
    }

    void preferencesComeBackAndCopiesKeepEachOthers() {
        home_->write("config/halfmoon/window.toml", sample("window-1.toml"));
        Notices notices;
        const KioskPolicy policy;
        {
            Preferences one(notices, policy);
            Preferences other(notices, policy);
            one.setProperty("view", "keys");
            other.setProperty("volume", 0.5);
        }
        const Preferences later(notices, policy);
        QCOMPARE(later.view, "keys");
        QCOMPARE(later.volume, 0.5);
        QCOMPARE(later.language, "nl");
        QVERIFY(later.fullScreen && later.panelWindow && !later.showRotors);
    }
};

} // namespace halfmoon::test

QTEST_GUILESS_MAIN(halfmoon::test::SavedStateTest)
#include "saved_state_test.moc"
