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

    Q_PROPERTY(double seconds MEMBER seconds_ NOTIFY moved)
    Q_PROPERTY(int bar READ bar NOTIFY moved)
    /// A map of `tempoPercent`, `semitones`, `countsIn`, `loops`, `firstBar`, `lastBar` and `muted`, a list of parts.
    Q_PROPERTY(QVariantMap settings READ settings NOTIFY settingsChanged)

public:
    PieceModel(Session& session, QObject* parent);

    QString name() const;
    double length() const { return player_.score() != nullptr ? player_.score()->seconds : 0; }
    int barCount() const { return player_.score() != nullptr ? player_.score()->barCount() : 1; }
    int bar() const { return player_.score() != nullptr ? player_.score()->barAt(seconds_) : 1; }
    QVariantList parts() const;
    int lowNoteCount() const;
    bool pressesPresets() const;
    void setPressesPresets(bool pressed) { player_.setPresetKeys(pressed); }
    QStringList keyboards() const;
    QVariantMap settings() const;

    /// Plays it. False, with a notice, if it cannot be read.
    Q_INVOKABLE bool open(const QString& path);
    Q_INVOKABLE void openDemo() { open(kDemoPiece); }
    Q_INVOKABLE void playOrPause() { player_.isPlaying() ? player_.pause() : player_.resume(); }
    Q_INVOKABLE void seek(double seconds);
    Q_INVOKABLE void goToBar(int bar);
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
    /// They are kept while the loop is off.
    std::pair<int, int> loopBars_{1, 1};
    QTimer following_;
};

} // namespace halfmoon
