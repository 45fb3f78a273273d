#include "src/formats/description/control_text.h"
#include "src/formats/text/input_error.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/scratch_folder.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

QString errorOf(const std::string& path) {
    try {
        loadDescription(path);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string initialOf(const Description& console, const std::string& id) {
    const ControlTable& controls = console.spec.controls;
    if (const ControlGroup* group = controls.findGroup(id)) {
        return groupText(*group, controls.initialValues());
    }
    return valueText(controls[controls.indexOf(id)], controls[controls.indexOf(id)].initial);
}

} // namespace

class DescriptionTest : public QObject {
    Q_OBJECT

private slots:
    void theB3HasThirtyEightDrawbarsOnItsPanel() {
        std::size_t drawbars = 0;
        for (const PanelGroup& group : loadDescription("b3").panel.groups) {
            for (const PanelItem& item : group.items) {
                drawbars += item.bars.size();
            }
        }
        QCOMPARE(drawbars, 38);
    }

    void onlyTheDotsOfKeysCountTowardsTheLimit() {
        const ScratchFolder folder;
        const auto errorIn = [&](const QString& text) {
            return errorOf(folder.write("a.toml", "extends = 'lite'\n" + text.toStdString()));
        };
        // moc misreads raw strings that have quotes in them.
        const QString quote = "\"";
        const QString dots = QString(".").repeated(210);
        for (const QString& harmless :
             {"name = \"x\" # " + dots, "name = '" + dots + "'", "name = " + quote + "\\" + quote + dots + "\"",
              "summary = \"\"\"\n" + dots + "\n\"\"\"", "summary = '''it's\n" + dots + "'''"}) {
            QCOMPARE(errorIn(harmless), "no error");
        }
        const QString deep = QString("a.").repeated(100'000) + "a";
        const QString nested =
            (QString("a.").repeated(190) + "a = { b = 1, ").repeated(250) + "c = 1" + QString("}").repeated(250);
        for (const QString& harmful :
             {QString("\",\".").repeated(112'000) + "a = 1", QString("'#'.").repeated(112'000) + "a = 1",
              "[" + deep + "]", "x = { y = " + quote.repeated(3) + "#" + quote.repeated(4) + ", " + deep + " = 1 }",
              "x = { y = '\\', " + deep + " = 1 }", nested}) {
            QVERIFY2(errorIn(harmful).endsWith("a.toml:2: a key has too many dotted parts"),
                     qPrintable(harmful.left(40)));
        }
    }

    void formatOneOpensWhole() {
        ConsoleRig rig(HALFMOON_SOURCE_DIR "/tests/samples/description-1.toml");
        const Description& console = rig.description;
        QCOMPARE(console.name, "Three manuals");
        QCOMPARE(console.spec.keyboards.back().midiChannel, 5);
        QCOMPARE(console.spec.keyboards.back().keyCount(), 37);
        QCOMPARE(initialOf(console, "upper.drawbars"), "88 8000 000");
        QCOMPARE(console.spec.controls[console.spec.controls.indexOf("amplifier.drive")].maximum, 0.5F);
        QCOMPARE(console.panel.presetNames.at("top.c#.drawbars"), "Flute");
        QCOMPARE(console.panel.groups.back().items.back().legends, Words({"O", "N", "F"}));
        QCOMPARE(std::ranges::count(console.panel.groups, "motor", &PanelGroup::id), 0);
        const std::vector<Signal> channels = rig.set("rotary.speed=stop").play("solo", 69).channels(1);
        QCOMPARE(channels.size(), 4);
        QCOMPARE(peakDb(channels[0]), -300.0);
        CHECK_NEAR(strongestLine(channels[2].after(0.2)).hz, 440, 0.01);
    }

    void anErrorNamesFileLineAndCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* text, int line, const char* cause) {
            QTest::addRow("%s", cause) << text << line << cause;
        };
        row("nmae = 'x'", 2, "did you mean 'name'");
        row("[outputs.main]\nchian = []", 3, "did you mean 'chain'");
        row("[outputs.main]\nchain = [\n'room',\n'rotory']", 5, "did you mean 'rotary'");
        row("[outputs.main]\ninputs = ['premp']", 3, "did you mean 'preamp'");
        row("[outputs.main]\nchannels = [0]", 3, "1 to 64");
        row("[buses.scanner]\ninputs = ['preamp']", 3, "feeds itself");
        row("[defaults]\nrotary.sped = 'fast'", 3, "did you mean 'rotary.speed'");
        row("[defaults]\nrotary.speed = 'quick'", 3, "slow, stop or fast");
        row("[defaults]\nupper.drawbars = '8880'", 3, "9 digits");
        row("[defaults]\nexpression = 2", 3, "0 to 1");
        row("[defaults]\nexpression = nan", 3, "not a number");
        row("[defaults]\nexpression = 0,5", 3, "decimal");
        row("name = “Mine”", 2, "curly");
        row("summary = 'Mary’s – old' 'new'", 2, "expected a comment or whitespace");
        row("[defaults]\nroom mix = 0.5", 3, "'room mix' cannot be a key");
        row("[keyboards]\nrécit.channel = 4", 3, "'récit.channel' cannot be a key");
        row("[effects.room]\nmix = 0.5", 3, "under [defaults]");
        row("[effects.rotary]\nhorn_radius_m = 'big'", 3, "number");
        row("[keyboards.upper]\nnotes = [60, 40]", 3, "60 to 127");
        row("[sources.generator.divisions.uper]\nwiring = 'manual'", 2, "did you mean 'upper'");
        row("[panel.tabs]\nitems = [{ control = 'expression', as = 'rocker' }]", 3, "does not suit");
        row("remove = ['panel.moter']", 2, "did you mean 'panel.motor'");
        row("format = 2", 2, "newer");
        row("name = 'a'\nname = 'b'", 3, "name");
    }
    void anErrorNamesFileLineAndCause() {
        QFETCH(QString, text);
        QFETCH(int, line);
        QFETCH(QString, cause);
        const std::string path = folder_.write("mine.toml", "extends = 'b3'\n" + text.toStdString() + "\n");
        const QString error = errorOf(path);
        QVERIFY2(error.startsWith(QString("%1:%2: ").arg(path.c_str()).arg(line)) && error.contains(cause),
                 qPrintable(error));
    }

    void extendsIsFollowedBesideTheFileAndWithinLimits() {
        folder_.write("0.toml", "extends = 'b3'\n[defaults]\nroom.mix = 0.5");
        for (int layer = 1; layer < 20; ++layer) {
            folder_.write(std::to_string(layer) + ".toml", "extends = '" + std::to_string(layer - 1) + ".toml'");
        }
        QCOMPARE(initialOf(loadDescription(folder_.path("3.toml")), "room.mix"), "0.5");
        QVERIFY(errorOf(folder_.path("19.toml")).contains("more than 16"));
        folder_.write("0.toml", "extends = './2.toml'");
        QVERIFY(errorOf(folder_.path("3.toml")).contains("extends itself"));
        QVERIFY(errorOf("b-3").contains("did you mean 'b3'"));
    }

    void everyUsualWayOfSavingReadsTheSame() {
        const QString text = "extends = \"B3\"\nname = \"Orgue célèbre\"\n[defaults]\nrotary.speed = \"FAST\"\n";
        const QString windows = QString(text).replace("\n", "\r\n");
        const auto encoded = [&](QStringEncoder::Encoding encoding, QStringEncoder::Flags flags) {
            return QByteArray(QStringEncoder(encoding, flags)(windows));
        };
        for (const QByteArray& bytes :
             {text.toUtf8(), text.toUtf8() + "# caf\xE9\n", windows.toUtf8(), windows.toLatin1(),
              encoded(QStringEncoder::Utf8, QStringEncoder::Flag::WriteBom),
              encoded(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom),
              encoded(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom), encoded(QStringEncoder::Utf16LE, {})}) {
            const Description console = loadDescription(folder_.write("mine.toml", bytes.toStdString()));
            QCOMPARE(console.name, "Orgue célèbre");
            QCOMPARE(initialOf(console, "rotary.speed"), "fast");
        }
    }

    void anotherCodePageIsRefusedWhereItWouldGarbleAName() {
        const auto pathOf = [&](const std::string& line) {
            return folder_.write("mine.toml", "extends = 'b3'\n" + line);
        };
        // Russian, Japanese, Chinese and Polish as Windows saves them, French as DOS did, and UTF-8 with a stray byte.
        for (const std::string name : {"\xCE\xF0\xE3\xE0\xED", "\x83\x49\x83\x8B", "\xB7\xE7\xC7\xD9", "G\xB3os",
                                       "R\x82git", "Fl\xC3\xBBte \xE0"}) {
            QVERIFY(errorOf(pathOf("name = '" + name + "'")).contains("mine.toml:2: this line's letters"));
            QCOMPARE(errorOf(pathOf("name = 'Mine' # " + name)), "no error");
        }
        for (const QString name : {"Größe", "créée", "Þýðing", "« Été »", "l´orgue", "2½ Fuß", "¿Órgano?"}) {
            QCOMPARE(loadDescription(pathOf("name = '" + name.toLatin1().toStdString() + "'")).name.c_str(), name);
        }
        QCOMPARE(loadDescription(pathOf("name = 'Mary\x92s'")).name, "Mary’s");
    }

    void drawbarsMayBeTypedInAnyUsualWay() {
        for (const std::string digits : {"868000001", "'868000001'", "'86 8000 001'", "'86-8000-001'"}) {
            const std::string path =
                folder_.write("mine.toml", "extends = 'b3'\n[defaults]\nupper.drawbars = " + digits);
            QCOMPARE(initialOf(loadDescription(path), "upper.drawbars"), "86 8000 001");
        }
    }

    void everyExampleInTheDocsLoads() {
        static const QRegularExpression example("```toml\n((?:format = 1\n)?extends = .*?)```",
                                                QRegularExpression::DotMatchesEverythingOption);
        int count = 0;
        for (const QFileInfo& page : QDir(HALFMOON_SOURCE_DIR "/docs").entryInfoList({"*.md"})) {
            QFile file(page.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const QRegularExpressionMatch& match : example.globalMatch(file.readAll())) {
                const std::string path =
                    folder_.write(page.baseName().toStdString() + ".toml", match.captured(1).toStdString());
                QCOMPARE(errorOf(path), "no error");
                ++count;
            }
        }
        QVERIFY(count >= 4);
    }

private:
    ScratchFolder folder_;
};

QTEST_APPLESS_MAIN(DescriptionTest)
#include "description_test.moc"
