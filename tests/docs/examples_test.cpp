// The examples that are no consoles. Those are loaded in tests/src/description.

#include "src/app/remote_access.h"
#include "src/app/saved_settings.h"
#include "src/formats/description/rank_file.h"
#include "src/formats/midi/midi_setup.h"
#include "src/formats/midi/profile.h"
#include "src/formats/registrations_file.h"
#include "src/formats/text/toml_file.h"
#include "tests/support/scratch_folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void everyOtherExampleLoads() {
        const ScratchFolder folder;
        qputenv("XDG_CONFIG_HOME", folder.path("").c_str());
        QVERIFY(QDir(folder.path("").c_str()).mkdir("halfmoon"));
        const auto readsAsSettings = [](const Node& file) {
            Notices notices;
            const KioskPolicy policy;
            return SavedSettings(notices, policy).console() == file.at("console").text() && notices.all().empty();
        };
        const auto readsAsRemote = [&](const Node& file) {
            folder.write("halfmoon/remote.toml", tomlText(file));
            Notices notices;
            return RemoteAccess(notices).token() == file.at("token").text();
        };
        // By the file's name in the example's first line, or else by page. Each throws if the example is wrong.
        const std::map<QString, std::function<bool(const Node&)>> readers{
            {"settings.toml", readsAsSettings},
            {"midi.toml", [](const Node& file) { return readMidiSetup(file).guided; }},
            {"registrations.toml",
             [](const Node& file) { return !readRegistrations(file).empty() && !readWiring(file, "b3").empty(); }},
            {"remote.toml", readsAsRemote},
            {"profiles", [](const Node& file) { return !readProfile(file).bindings.empty(); }},
            {"remote", [](const Node& file) { return readMidiSetup(file).bindings.at(0).to == kPowerOffCommand; }},
            {"voicing", [](const Node& file) { return !readRank(file).attacks.empty(); }}};
        const QRegularExpression example("```toml\n(?!(?:format = 1\n)?extends = )((?:# (\\S+)\n)?.*?)```",
                                         QRegularExpression::DotMatchesEverythingOption);
        std::size_t count = 0;
        for (const QFileInfo& page : QDir(HALFMOON_SOURCE_DIR "/docs").entryInfoList({"*.md"})) {
            for (const QRegularExpressionMatch& match :
                 example.globalMatch(readText(page.filePath().toStdString()).c_str())) {
                const Node file = readToml(folder.write("halfmoon/settings.toml", match.captured(1).toStdString()));
                const QString kind = match.hasCaptured(2) ? match.captured(2) : page.baseName();
                QVERIFY2(readers.contains(kind) && readers.at(kind)(file), qPrintable(kind));
                ++count;
            }
        }
        QVERIFY(count >= readers.size());
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
