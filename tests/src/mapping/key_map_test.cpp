#include "src/formats/description/description.h"
#include "src/mapping/key_map.h"

#include <QTest>

using namespace halfmoon;

class KeyMapTest : public QObject {
    Q_OBJECT

private slots:
    void zonesMadeOnOneConsolePlayBothManualsOfAnother() {
        const auto idsOn = [](const std::string& name, const Words& zones) {
            const ConsoleSpec console = loadDescription(name).spec;
            Words ids;
            for (const std::string& zone : zones) {
                const std::optional<int> keyboard = keyboardFor(zone, console);
                ids.push_back(keyboard ? console.keyboards[*keyboard].id : "nothing");
            }
            return ids;
        };
        QCOMPARE(idsOn("b3", {"solo", "accompaniment", "pedal"}), (Words{"upper", "lower", "pedal"}));
        QCOMPARE(idsOn("b3", {"great", "swell", "choir"}), (Words{"upper", "lower", "nothing"}));
        QCOMPARE(idsOn("theatre", {"upper", "lower"}), (Words{"solo", "accompaniment"}));
        QCOMPARE(idsOn("church", {"upper", "lower", "solo"}), (Words{"great", "swell", "choir"}));
    }
};

QTEST_APPLESS_MAIN(KeyMapTest)
#include "key_map_test.moc"
