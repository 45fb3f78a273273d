// The names that a server on the loopback address is never asked by. tests/web has the rest.
#include "src/remote/web/request_checks.h"

#include <QTest>

using namespace halfmoon;

class RequestChecksTest : public QObject {
    Q_OBJECT

private slots:
    void onlyNamesThatNoStrangerCanOwnPass() {
        for (const char* own : {"192.168.1.20:8091", "192.168.1.20", "Organ:8091", "organ.local:8091", "organ.lan",
                                "organ.parish.example:8091", "localhost:1"}) {
            QVERIFY2(namesThisComputer(own, "192.168.1.20", "organ.parish.example"), own);
        }
        for (const char* other : {"", ":8091", "192.168.1.21:8091", "192.168.1.20.stranger.example", "organ.example",
                                  "organ.local.stranger.example", "xorgan.local", "organ:80; script-src *"}) {
            QVERIFY2(!namesThisComputer(other, "192.168.1.20", "organ.parish.example"), other);
        }
        QVERIFY(namesThisComputer("[fd00::2]:8091", "fd00::2", "organ"));
        QVERIFY(namesThisComputer("[fd00::2]", "fd00::2", "organ"));
    }

    void theTokenIsFoundInEitherHeaderAndComparedWhole() {
        QCOMPARE(offeredToken("BEARER  abc ", ""), "abc");
        QCOMPARE(offeredToken("", "halfmoon, token.abc, other"), "abc");
        QCOMPARE(offeredToken("Basic abc", "halfmoon"), "");
        QVERIFY(isSameToken("abc", "abc"));
        for (const char* other : {"", "ab", "abcd", "xbc", "axc", "abx", "bac"}) {
            QVERIFY2(!isSameToken(other, "abc"), other);
        }
    }
};

QTEST_GUILESS_MAIN(RequestChecksTest)
#include "request_checks_test.moc"
