#include "src/ui/window.h"
#include "tests/ui/remote_rig.h"
#include "tests/ui/rig.h"
#include "tests/ui/sound_rig.h"

#include <QQmlContext>
#include <QQmlEngine>
#include <QtQuickTest/quicktest.h>

namespace halfmoon::test {

/// Gives each QML file a `rig` and a `soundRig` of its own. Those with "kiosk" in their name run as a kiosk.
class Setup : public QObject {
    Q_OBJECT

public slots:
    void qmlEngineAvailable(QQmlEngine* engine) {
        cleanupTestCase();
        rig_ = std::make_unique<Rig>(QCoreApplication::arguments().join(' ').contains("tst_kiosk"));
        rig_->app().attachTo(*engine);
        engine->rootContext()->setContextProperty("rig", rig_.get());
        engine->rootContext()->setContextProperty("soundRig", new SoundRig(rig_->app().session(), rig_.get()));
        remoteRig_ = std::make_unique<RemoteRig>(rig_->app().session());
        engine->rootContext()->setContextProperty("remoteRig", remoteRig_.get());
    }
    void cleanupTestCase() {
        remoteRig_.reset();
        rig_.reset();
    }

private:
    std::unique_ptr<Rig> rig_;
    std::unique_ptr<RemoteRig> remoteRig_;
};

} // namespace halfmoon::test

int main(int argc, char** argv) {
    // HALFMOON_TEST_PLATFORM=xcb runs the same tests on a display, through OpenGL.
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("HALFMOON_TEST_PLATFORM", "offscreen").toUtf8());
    halfmoon::deliverTouchesAtOnce();
    qputenv("LANGUAGE", "en");
    qputenv("LC_ALL", "C.UTF-8");
    const halfmoon::test::PrivateHome homeWhileQtStarts;
    halfmoon::test::Setup setup;
    return quick_test_main_with_setup(argc, argv, "ui", HALFMOON_SOURCE_DIR "/tests/qml", &setup);
}

#include "moc_sound_rig.cpp"
#include "quick_main.moc"
