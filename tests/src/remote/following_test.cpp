// What reaches a tablet from those parts of a session that a program without a window or a keyboard cannot be made to
// use.
#include "src/remote/remote.h"
#include "src/remote/remote_client.h"
#include "tests/src/app/running_session.h"
#include "tests/support/web_request.h"
#include "tests/ui/private_home.h"

using namespace halfmoon;
using namespace halfmoon::test;

class FollowingTest : public QObject {
    Q_OBJECT

private slots:
    void aTabletIsToldOfMidiAndOfTheWindowsLanguage() {
        const PrivateHome home;
        RunningSession running("b3", {});
        running.session.remote().setForThisRun(RemoteAccess::Service::page, {});
        const auto remote = openRemote(running.session);
        WebRequest tablet(running.session.remote(), kSocketRequest);
        QTRY_VERIFY(tablet.hasReceived("rotary.speed=slow"));
        QVERIFY(tablet.hasReceived(R"("language":"en")"));
        QCOMPARE(running.session.remote().connectedPages(), 1);

        running.receive("B0 01 7F, 90 3C 40");
        running.session.setLanguage("de");
        QTRY_VERIFY(tablet.hasReceived("rotary.speed=fast") && tablet.hasReceived("press upper 60"));
        QTRY_VERIFY(tablet.hasReceived(R"("language":"de")") && tablet.hasReceived("Obermanual"));
    }

    void aRemoteStaysAVisitorWhileTheKioskIsUnlocked() {
        const PrivateHome home;
        RunningSession running("b3", {}, true);
        running.session.policy().isLocked = false;
        RemoteClient client(running.session);
        for (const char* line : {"generator.run=off", "record", "store A/B"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, client.run(line));
        }
        QCOMPARE(running.ask("get generator.run"), "generator.run=on");
    }

    void aKeyThatPanicHasEndedIsNotEndedAgain() {
        const PrivateHome home;
        RunningSession running("b3", {});
        {
            RemoteClient client(running.session);
            client.run("press upper 60");
            running.session.panic();
            running.ask("press upper 60");
        }
        QCOMPARE(running.ask("keys"), "keys upper:60");
    }
};

QTEST_GUILESS_MAIN(FollowingTest)
#include "following_test.moc"
