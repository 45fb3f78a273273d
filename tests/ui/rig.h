#pragma once

#include "src/app/midi_hub.h"
#include "src/ui/app.h"
#include "src/ui/setup/guide_model.h"
#include "tests/ui/private_home.h"

#include <QQuickItem>
#include <QQuickWindow>

#include <ctime>

namespace halfmoon::test {

/// What the QML tests reach behind the screen with: the engine's own state and sound, and the system's doings.
class Rig : public QObject {
    Q_OBJECT

public:
    explicit Rig(bool kiosk);
    ~Rig() override;

    App& app() { return *app_; }
    Q_INVOKABLE static QString environment(const QString& name) { return qEnvironmentVariable(qPrintable(name)); }

    /// Changes to a console and puts all its controls at their start.
    Q_INVOKABLE void load(const QString& console);
    /// Runs the engine until it has taken all that was sent, and for `seconds` more, then lets the screen follow.
    Q_INVOKABLE void render(double seconds = 0);
    /// The strongest tone in the next half second of output, as `hz` and `db`.
    Q_INVOKABLE QVariantMap listen();
    /// The highest sample in the next tenth of a second.
    Q_INVOKABLE double peak() { return std::ranges::max(renderFrames(4800)); }

    // The engine's state, after a render().
    Q_INVOKABLE QString value(const QString& id);
    Q_INVOKABLE QVariantList keysDown(const QString& keyboard);
    Q_INVOKABLE double reading(const QString& id);
    /// The ids of all controls but those wired to preset keys.
    Q_INVOKABLE QStringList unwiredControls() const;

    // As MIDI would.
    Q_INVOKABLE void set(const QString& id, const QString& text);
    Q_INVOKABLE void play(const QString& keyboard, int note, bool down);
    /// Plays along with a piece that has just been started. Each stroke is a list of a keyboard, a note, and when it
    /// goes down and for how long in the piece's seconds. They carry their times, so a busy machine does not move them.
    Q_INVOKABLE void perform(const QVariantList& strokes);
    /// Messages in hexadecimal, with commas between them, as the set-up screens would hear them from a device.
    Q_INVOKABLE void hear(const QString& device, const QString& hex);
    /// Tells the guide of a new MIDI input: a keyboard, or else another program's port.
    Q_INVOKABLE static void plugIn(halfmoon::GuideModel* guide, bool isHardware) {
        guide->takeDevices({{.name = "New input", .connected = true, .isHardware = isHardware}});
    }
    Q_INVOKABLE void post(const QString& topic, const QString& text);
    Q_INVOKABLE void stepRegistration(int step) {
        emit session_->midi().requested(step > 0 ? MidiCommand::nextRegistration : MidiCommand::previousRegistration,
                                        0);
    }

    /// As a change of audio device would: a new engine for the same console.
    Q_INVOKABLE void changeFormat();

    Q_INVOKABLE void readConsoleAgain() { session_->loadConsole(app_->organ()->consoleId().toStdString()); }

    // As the window system would.
    Q_INVOKABLE static void cancelTouch(QQuickWindow* window);
    Q_INVOKABLE static void loseFocus();
    Q_INVOKABLE static void sendKey(QQuickWindow* window, bool down, int key, int scanCode, bool repeated);
    Q_INVOKABLE static void setHoldMilliseconds(int milliseconds);
    Q_INVOKABLE static bool cursorIsHidden();
    Q_INVOKABLE void passSeconds(int seconds);

    /// What a screen reader is told: `role`, `name`, `checked` and `value`.
    Q_INVOKABLE static QVariantMap spoken(QObject* item);
    Q_INVOKABLE static void actAsReader(QObject* item, const QString& action);
    /// `root` and all under it that show, or those of them with that objectName if one is given.
    Q_INVOKABLE static QVariantList visibleItems(QQuickItem* root, const QString& name);
    /// The screen no longer looks at the engine for each frame.
    Q_INVOKABLE bool isResting() const { return app_->isResting(); }
    /// That all of the program's threads have used.
    Q_INVOKABLE static double processorSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }
    /// Waits for layouts.
    Q_INVOKABLE static void polish(QQuickWindow* window);
    Q_INVOKABLE static bool saveShot(QQuickWindow* window, const QString& path);
    /// Qt's warnings since the last call.
    Q_INVOKABLE static QStringList takeWarnings();

    // Under the private home. Writing returns the whole path.
    Q_INVOKABLE QString writeFile(const QString& name, const QString& text) { return home_.write(name, text.toUtf8()); }
    /// A hymn on two staves, before which a preset key is tapped.
    Q_INVOKABLE QString writeHymn(const QString& name);
    /// In four-four at 120. Each part is a map of `name` and `notes`, each note a list of its number, its start and its
    /// length in seconds, and perhaps a syllable.
    Q_INVOKABLE QString writePiece(const QString& name, const QVariantList& parts);
    Q_INVOKABLE QString readFile(const QString& name) const { return home_.read(name); }
    /// The name and content of every file of the set-up and the data.
    Q_INVOKABLE QString allFiles() const;

private:
    std::vector<float> renderFrames(int frames);
    int keyboardNamed(const QString& id) const;

    PrivateHome home_;
    std::unique_ptr<Session> session_;
    std::unique_ptr<App> app_;
};

} // namespace halfmoon::test
