#pragma once

#include "src/app/session.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The MIDI file that is open, and how it is being practised.
class PieceModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty while none is open.
    Q_PROPERTY(QString name READ name NOTIFY scoreChanged)
    Q_PROPERTY(double length READ length NOTIFY scoreChanged)
    Q_PROPERTY(int barCount READ barCount NOTIFY scoreChanged)
    /// Each is a map of `name`, `channel`, `notes`, `isDrums`, `isBassLine` and `keyboard`, which is -1 for a part that
    /// is left out.
    Q_PROPERTY(QVariantList parts READ parts NOTIFY scoreChanged)
    /// The notes that lie on the preset keys of their keyboards, and whether any of them presses one.
    Q_PROPERTY(int lowNoteCount READ lowNoteCount NOTIFY scoreChanged)
    Q_PROPERTY(bool pressesPresets READ pressesPresets WRITE setPressesPresets NOTIFY scoreChanged)
    Q_PROPERTY(QStringList keyboards READ keyboards NOTIFY scoreChanged)

    /// A piece that has run to its end is shown at its start, where it will begin again.
    Q_PROPERTY(double seconds MEMBER seconds_ NOTIFY moved)
    Q_PROPERTY(int bar READ bar NOTIFY moved)
    Q_PROPERTY(bool playing READ playing NOTIFY moved)
    /// It plays, but stands still until the player's notes are down.
    Q_PROPERTY(bool waiting MEMBER waiting_ NOTIFY moved)
    /// A map of `tempoPercent`, `semitones`, `countsIn`, `waits`, `speedsUp`, `loops`, `firstBar`, `lastBar` and
    /// `muted`, a list of the parts that are left to the player.
    Q_PROPERTY(QVariantMap settings READ settings NOTIFY settingsChanged)

public:
    PieceModel(Session& session, QObject* parent);

    QString name() const;
    double length() const { return player_.score() != nullptr ? player_.score()->seconds : 0; }
    int barCount() const { return player_.score() != nullptr ? player_.score()->barCount() : 1; }
    int bar() const { return barAt(seconds_); }
    bool playing() const { return player_.isPlaying() && !player_.isAuditioning(); }
    QVariantList parts() const;
    int lowNoteCount() const;
    bool pressesPresets() const;
    void setPressesPresets(bool pressed) { player_.setPresetKeys(pressed); }
    QStringList keyboards() const;
    QVariantMap settings() const;

    /// Plays it. False, with a notice, if it cannot be read.
    Q_INVOKABLE bool open(const QString& path);
    Q_INVOKABLE void openDemo() { open(kDemoPiece); }
    Q_INVOKABLE void playOrPause() { playing() ? player_.pause() : player_.resume(); }
    Q_INVOKABLE void seek(double seconds);
    Q_INVOKABLE void goToBar(int bar);
    /// Between two bars in either order, and goes to the first.
    Q_INVOKABLE void loop(int oneBar, int otherBar);
    /// Leaves all parts of a keyboard to the player, or to the console.
    Q_INVOKABLE void leaveToPlayer(int keyboard, bool left);
    /// Exactly, for drawing a frame. During a count it lies before the bar.
    Q_INVOKABLE double secondsNow() const { return playing() ? player_.progress().seconds : seconds_; }
    Q_INVOKABLE double secondsOfBar(int bar) const;
    Q_INVOKABLE int barAt(double seconds) const;
    /// Puts one of `parts` on a keyboard, or leaves it out for -1.
    Q_INVOKABLE void place(int part, int keyboard);
    /// Takes any of the keys of `settings`.
    Q_INVOKABLE void change(const QVariantMap& changes);

signals:
    void scoreChanged();
    void moved();
    void settingsChanged();

private:
    void follow();

    Session& session_;
    Player& player_;
    double seconds_ = 0;
    bool waiting_ = false;
    /// They are kept while the loop is off.
    std::pair<int, int> loopBars_{1, 1};
    QTimer following_;
};

} // namespace halfmoon
