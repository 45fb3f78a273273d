#include "src/app/practice/piece_history.h"
#include "src/formats/text/read_file.h"
#include "tests/ui/private_home.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

class PieceHistoryTest : public QObject {
    Q_OBJECT

private slots:
    void formatOneOpensWhole() {
        const PrivateHome home;
        home.write("data/halfmoon/pieces.toml", readText(HALFMOON_SOURCE_DIR "/tests/samples/pieces-1.toml").c_str());
        Notices notices;
        const KioskPolicy policy;
        const PieceHistory history(notices, policy);
        QVERIFY(notices.all().empty());
        QCOMPARE(wordsOf(history.recent(), &PieceHistory::Piece::path),
                 Words({"/media/hymns/Nicæa.mid", "/media/Bach/Trio sonata 4.mid"}));
        const std::string trio = history.recent()[1].checksum;
        const PieceHistory::Result withLeftHand = history.best(trio, {1, 2}).value();
        QCOMPARE(std::tie(withLeftHand.percentRight, withLeftHand.tempoPercent, withLeftHand.date),
                 std::tuple(71, 55, "2026-12-20"));
        QCOMPARE(history.best(trio).value().percentRight, 97);
        QVERIFY(!history.best(trio, {0}) && !history.best(history.recent()[0].checksum));
    }

    void onlyABetterResultIsKeptAndItOutlastsTheList() {
        const PrivateHome home;
        Notices notices;
        const KioskPolicy policy;
        PieceHistory history(notices, policy);
        PieceHistory otherCopy(notices, policy);
        QVERIFY(history.offer("a", {0}, {90, 60}));
        QVERIFY(!history.offer("a", {0}, {89, 100}) && !history.offer("a", {0}, {90, 60}));
        QVERIFY(history.offer("a", {0}, {90, 65}));
        otherCopy.offer("a", {0}, {50, 50});
        history.noteOpened({"/first.mid", "a"});
        for (int number = 0; number < 30; ++number) {
            history.noteOpened({"/\"hymn\"\n" + std::to_string(number % 14) + ".mid", "b"});
        }
        const PieceHistory later(notices, policy);
        QCOMPARE(later.best("a", {0}).value().tempoPercent, 65);
        QCOMPARE(later.recent().size(), PieceHistory::kMostRecent);
        QCOMPARE(later.recent().front().path, "/\"hymn\"\n1.mid");
        for (const PieceHistory::Piece& piece : later.recent()) {
            history.forget(piece.path);
        }
        QVERIFY(PieceHistory(notices, policy).recent().empty() && notices.all().empty());
    }

    void aKioskSavesNoneOfIt() {
        const PrivateHome home;
        Notices notices;
        KioskPolicy policy{true};
        PieceHistory history(notices, policy);
        policy.isLocked = false;
        history.noteOpened({"/hymn.mid", "a"});
        history.offer("a", {0}, {90, 60});
        QCOMPARE(home.read("data/halfmoon/pieces.toml"), "");
    }
};

QTEST_GUILESS_MAIN(PieceHistoryTest)
#include "piece_history_test.moc"
