#pragma once

#include "src/ui/about_model.h"
#include "src/ui/computer_keys.h"
#include "src/ui/console_chooser.h"
#include "src/ui/input_watch.h"
#include "src/ui/kiosk.h"
#include "src/ui/language.h"
#include "src/ui/organ_importer.h"
#include "src/ui/preferences.h"
#include "src/ui/refresh_timer.h"
#include "src/ui/registrations_model.h"
#include "src/ui/sound_model.h"
#include "src/ui/split_model.h"

class QJSEngine;
class QQmlEngine;

namespace halfmoon {

/// All that QML sees of the program. It must outlive the QML engine that it is attached to.
class App : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(halfmoon::ConsoleModel* organ READ organ NOTIFY organChanged)
    Q_PROPERTY(halfmoon::ConsoleChooser* consoles READ consoles CONSTANT)
    Q_PROPERTY(halfmoon::OrganImporter* importer READ importer CONSTANT)
    Q_PROPERTY(halfmoon::Preferences* preferences READ preferences CONSTANT)
    Q_PROPERTY(halfmoon::RegistrationsModel* registrations READ registrations CONSTANT)
    Q_PROPERTY(halfmoon::SplitModel* split READ split CONSTANT)
    Q_PROPERTY(halfmoon::SoundModel* sound READ sound CONSTANT)
    Q_PROPERTY(halfmoon::AboutModel* about READ about CONSTANT)
    Q_PROPERTY(halfmoon::Kiosk* kiosk READ kiosk CONSTANT)
    Q_PROPERTY(QVariantList languages READ languages CONSTANT)
    /// The host then sees to the audio device, the volume, and playing and recording pieces.
    Q_PROPERTY(bool isPluginWindow READ isPluginWindow CONSTANT)
    /// Each is a map of `topic`, `text`, `problem`, `lasting`, and the `page` that deals with it, if any.
    Q_PROPERTY(QVariantList notices READ notices NOTIFY noticesChanged)
    /// A file or the demo is playing.
    Q_PROPERTY(bool playing READ playing NOTIFY playingChanged)
    /// A file other than the demo is open.
    Q_PROPERTY(bool hasPiece READ hasPiece NOTIFY pieceChanged)
    /// Text fields should bring letter keys of their own.
    Q_PROPERTY(bool typesOnScreen READ typesOnScreen NOTIFY typesOnScreenChanged)
    Q_PROPERTY(int loadPercent MEMBER loadPercent_ NOTIFY healthChanged)
    Q_PROPERTY(int dropouts MEMBER dropouts_ NOTIFY healthChanged)

public:
    explicit App(Session& session, const QString& firstView = "console");

    /// Makes this the engine's `App`, and gives it the module's import path and artwork.
    void attachTo(QQmlEngine& engine);
    /// The one that was attached. Other singletons reach the session through it.
    static App* create(QQmlEngine* engine, QJSEngine* /*scripts*/);

    Session& session() { return session_; }
    ConsoleModel* organ() const { return organ_; }
    ConsoleChooser* consoles() { return &consoles_; }
    OrganImporter* importer() { return &importer_; }
    Preferences* preferences() { return &preferences_; }
    RegistrationsModel* registrations() { return &registrations_; }
    SplitModel* split() { return &split_; }
    SoundModel* sound() { return &sound_; }
    AboutModel* about() { return &about_; }
    Kiosk* kiosk() { return &kiosk_; }
    static QVariantList languages() { return Language::available(); }
    bool isPluginWindow() const { return session_.isPluginWindow(); }
    QVariantList notices() const;
    bool playing() const { return session_.player().isPlaying(); }
    bool hasPiece() const;
    /// A kiosk's touchscreen may pass for a mouse.
    bool typesOnScreen() const { return input_.byTouch() || kiosk_.active(); }

    Q_INVOKABLE void panic();
    /// Stops the player, or else plays the open piece on, or else the demo.
    Q_INVOKABLE void togglePlayer();
    /// Tunes the pipes to a Scala file. What is wrong with it becomes a notice.
    Q_INVOKABLE void openScale(const QString& path);
    Q_INVOKABLE void openScaleUrl(const QUrl& file) { openScale(file.toLocalFile()); }
    /// Its folders and Scala files, for FileChooser.
    Q_INVOKABLE static QVariantList listScales(const QString& folder);
    Q_INVOKABLE void dismiss(const QString& topic) { session_.notices().withdraw(topic); }
    /// Emits learnRequested(). False if a kiosk forbids it, or nothing listens.
    Q_INVOKABLE bool requestLearn(const QString& id);

    /// Takes up the engine's state.
    void refresh();
    /// The window calls this as it draws, which keeps rotors and meters smooth for as long as they are in sight.
    Q_INVOKABLE void noteFrame() { refreshTimer_.speedUp(); }
    bool isResting() const { return refreshTimer_.isResting(); }

signals:
    void organChanged();
    void noticesChanged();
    void noticePosted(const QString& text);
    void playingChanged();
    void pieceChanged();
    void typesOnScreenChanged();
    void healthChanged();
    void languageChanged();
    /// After a long press or a right click. `id` is a control's, or "panic", "registration.next" or
    /// "registration.previous".
    void learnRequested(const QString& id);

private:
    void rebuildOrgan();
    void applyPreferences();
    void refreshHealth();

    Session& session_;
    Preferences preferences_;
    Language language_;
    ConsoleChooser consoles_;
    OrganImporter importer_;
    RegistrationsModel registrations_;
    SplitModel split_;
    SoundModel sound_;
    AboutModel about_;
    Kiosk kiosk_;
    ComputerKeys computerKeys_;
    /// After the keys, since the later event filter is asked first and they keep what they play.
    InputWatch input_;
    ConsoleModel* organ_ = nullptr;
    int loadPercent_ = 0;
    int dropouts_ = 0;
    RefreshTimer refreshTimer_;
    QTimer health_;
};

} // namespace halfmoon
