// The login manager here is a stand-in, on a private message bus.
#include "src/app/remote_access.h"
#include "src/formats/text/toml_file.h"
#include "tests/src/app/running_session.h"
#include "tests/support/running_program.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVirtualObject>
#include <QElapsedTimer>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr int kLongerThanHoldMs = 3500;
constexpr int kTimeoutMs = 30'000;

class LoginManager : public QDBusVirtualObject {
public:
    explicit LoginManager(const QString& address) : bus_(QDBusConnection::connectToBus(address, "login manager")) {
        bus_.registerVirtualObject("/org/freedesktop/login1", this);
        bus_.registerService("org.freedesktop.login1");
    }

    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& connection) override {
        if (message.member() == "PowerOff" && message.arguments() == QVariantList{false}) {
            ++powerOffs;
        }
        return connection.send(refuses ? message.createErrorReply(QDBusError::AccessDenied, "not this user")
                                       : message.createReply());
    }

    std::atomic<int> powerOffs = 0;
    std::atomic<bool> refuses = false;

private:
    QDBusConnection bus_;
};

const Binding kPowerPiston{.from = {SourceKind::cc, 1}, .to = kPowerOffCommand};

bool hasNotice(Session& session, const QString& part) {
    return std::ranges::any_of(session.notices().all(), [&](const auto& notice) { return notice.text.contains(part); });
}

} // namespace

class PowerButtonTest : public QObject {
    Q_OBJECT

private:
    Room room_;
    PrivateBus bus_{room_};
    LoginManager manager_{bus_.address()};

private slots:
    void initTestCase() { room_.enter(); }

    void itTakesTheOwnersLeaveAndThreeSeconds() {
        RunningSession running("b3", {kPowerPiston});
        running.receive("B0 01 7F");
        QTRY_VERIFY_WITH_TIMEOUT(hasNotice(running.session, "may not power the computer off"), kTimeoutMs);
        // The wheel still does what the profile gave it to do.
        QCOMPARE(running.ask("get rotary.speed"), "rotary.speed=fast");

        running.session.remote().setAllowsPowerOff(true);
        running.receive("B0 01 00, B0 01 7F, B0 01 00");
        QTest::qWait(kLongerThanHoldMs);
        QCOMPARE(manager_.powerOffs, 0);

        running.ask("record");
        QElapsedTimer held;
        held.start();
        running.receive("B0 01 7F");
        QTRY_COMPARE_WITH_TIMEOUT(manager_.powerOffs, 1, kTimeoutMs);
        QVERIFY(held.elapsed() >= 3000);
        QVERIFY(!running.session.recorder().isRecording());
    }

    void aKeyboardThatIsUnpluggedHoldsNothing() {
        RunningSession running("b3", {kPowerPiston});
        QVERIFY(running.session.remote().allowsPowerOff());
        const int before = manager_.powerOffs;
        running.receive("B0 01 7F");
        running.session.midi().post([](Router& router, MidiOutcome& outcome) { router.setPorts({}, outcome); });
        QTest::qWait(kLongerThanHoldMs);
        QCOMPARE(manager_.powerOffs, before);

        manager_.refuses = true;
        running.receive("B0 01 7F");
        QTRY_VERIFY_WITH_TIMEOUT(hasNotice(running.session, "refuses to power off: not this user"), kTimeoutMs);
    }

    void itNeedsAButtonWithAReleaseAndDisplacesNoBinding() {
        for (const char* wrong : {"from = 'program 1'", "from = 'cc 1'\nact = 'toggle'"}) {
            const Node table = parseToml(std::string("to = 'power.off'\n") + wrong, "midi.toml");
            QVERIFY_THROWS_EXCEPTION(InputError, readBinding(table));
        }
        QVERIFY(readBinding(parseToml("to = 'power.off'\nfrom = 'cc 1'", "midi.toml")) == kPowerPiston);
        MidiSetup setup;
        setup.bind({{.from = kPowerPiston.from, .to = "cancel"}});
        setup.bind({kPowerPiston});
        QCOMPARE(setup.bindings.size(), 2);
    }
};

QTEST_GUILESS_MAIN(PowerButtonTest)
#include "power_button_test.moc"
