#include "src/formats/description/rank_file.h"
#include "tests/support/checks.h"

#include <QProcess>
#include <QRegularExpression>

using namespace halfmoon;

/// What has been released goes on working. The samples of the other formats are opened beside their readers' tests.
class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void everyFlagAndControlIdIsStillThere_data() {
        QTest::addColumn<QString>("sample");
        QTest::newRow("1.0") << HALFMOON_SOURCE_DIR "/tests/samples/names-1.0.txt";
        QTest::newRow("1.1") << HALFMOON_SOURCE_DIR "/tests/samples/names-1.1.txt";
    }

    void everyFlagAndControlIdIsStillThere() {
        QFETCH(const QString, sample);
        const QStringList lines =
            QString::fromStdString(readText(sample.toStdString())).split('\n', Qt::SkipEmptyParts).mid(1);
        QVERIFY(lines.size() > 20);
        QMap<QString, QStringList> printed;
        for (const QString& line : lines) {
            const QString command = line.section(": ", 0, 0);
            if (!printed.contains(command)) {
                QProcess process;
                process.start(HALFMOON_PROGRAM_PATH, command.split(' '));
                process.waitForFinished(-1);
                printed[command] = QString(process.readAllStandardOutput()).split(QRegularExpression("[\\s\",]+"));
            }
            for (const QString& name : line.section(": ", 1).split(' ')) {
                QVERIFY2(printed[command].contains(name), qPrintable(command + " has lost " + name));
            }
        }
    }

    void aRankOfFormatOneOpensWhole() {
        const RankVoice rank = loadRank(HALFMOON_SOURCE_DIR "/tests/samples/rank-1.toml");
        QCOMPARE(rank.name, "Sample reed");
        QCOMPARE(rank.credit, "Designed for the tests.");
        QCOMPARE(rank.kind, RankKind::reed);
        const PipeVoice low = rank.at(48);
        QCOMPARE(low.levelDb, -2.0);
        QCOMPARE(rank.at(72).levelDb, -6.0);
        CHECK_NEAR(low.harmonicsDb.at(2) - low.harmonicsDb.at(0), -12, 1e-6);
        QCOMPARE(low.attacks.size(), 2);
        QCOMPARE(low.releases.size(), 1);
        QCOMPARE(low.noise.at(0).ratio, 2.1);
        QCOMPARE(low.noise.at(0).q, 8.0);
        QCOMPARE(low.noise.at(0).levelDb, -45.0);
        QCOMPARE(low.chiff.gainDb, 9.0);
        QCOMPARE(low.chiff.peakSeconds, 0.025);
        QCOMPARE(low.unsteadiness.cents, 0.7);
    }
};

QTEST_GUILESS_MAIN(ReleasedTest)
#include "released_test.moc"
