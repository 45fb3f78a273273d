#include "src/app/remote_access.h"
#include "tests/ui/private_home.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

using Service = RemoteAccess::Service;

constexpr const char* kFile = "config/halfmoon/remote.toml";

} // namespace

class RemoteAccessTest : public QObject {
    Q_OBJECT

private slots:
    void formatOneOpensWholeAndIsMadePrivate() {
        const PrivateHome home;
        QFile sample(HALFMOON_SOURCE_DIR "/tests/samples/remote-1.toml");
        QVERIFY(sample.open(QIODevice::ReadOnly));
        QVERIFY(QFile::setPermissions(home.write(kFile, sample.readAll()), QFile::ReadOwner | QFile::ReadOther));
        Notices notices;
        RemoteAccess access(notices);
        QVERIFY(notices.all().empty());
        QVERIFY(access.wanted(Service::page) == ListenAddress::parse("127.0.0.1:8123"));
        QVERIFY(access.wanted(Service::osc) == ListenAddress::parse("0.0.0.0:9123"));
        QVERIFY(access.allowsPowerOff());
        QCOMPARE(access.pairingUrl(*access.wanted(Service::page)),
                 "http://127.0.0.1:8123/#00112233445566778899aabbccddeeff");
        QVERIFY(!QFile::permissions(home.path(kFile)).testFlag(QFile::ReadOther));
    }

    void aTokenThatIsTooShortOpensNothing() {
        const PrivateHome home;
        home.write(kFile, "format = 1\npage = \"network\"\ntoken = \"1234\"\n");
        Notices notices;
        const RemoteAccess access(notices);
        QVERIFY(!access.wanted(Service::page));
        QVERIFY(notices.all().at(0).text.contains("32 hexadecimal digits"));
    }

    void twoCopiesShareOneToken() {
        const PrivateHome home;
        Notices notices;
        RemoteAccess first(notices);
        RemoteAccess second(notices);
        const std::string token = first.token();
        QCOMPARE(second.token(), token);
        second.revoke();
        QVERIFY(second.token() != token);
        QTRY_COMPARE((first.followFile(), first.token()), second.token());
    }

    void addressesAreReadAndShown() {
        QCOMPARE(ListenAddress::parse("8091").reachableText(), "127.0.0.1:8091");
        QCOMPARE(ListenAddress::parse("localhost:1").reachableText(), "127.0.0.1:1");
        QCOMPARE(ListenAddress::parse("[::1]:80").reachableText(), "[::1]:80");
        QVERIFY(!ListenAddress::parse("0.0.0.0:80").reachableText().startsWith("0."));
        for (const char* wrong : {"", ":80", "80:", "-1", "65536", "organ:80", "::1:"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, ListenAddress::parse(wrong));
        }
    }
};

QTEST_GUILESS_MAIN(RemoteAccessTest)
#include "remote_access_test.moc"
