#pragma once

#include "engine/action/event.h"
#include "src/ui/control_model.h"
#include "src/ui/properties.h"

#include <QVariant>

#include <bitset>

namespace halfmoon {

/// "C♯4", for a note from 0 to 127.
QString noteLabel(int note, const Translate& translate);

/// By note, what a piece asks of the player.
struct KeyLights {
    std::bitset<kNoteCount> due;
    std::bitset<kNoteCount> next;

    bool operator==(const KeyLights&) const = default;
};

class KeyModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(int, note);
    /// "C♯4"
    CONSTANT_PROPERTY(QString, name);
    /// Whoever holds it.
    CHANGING_PROPERTY(bool, down, changed);
    /// The player should be holding it.
    CHANGING_PROPERTY(bool, isDue, changed);
    /// The player should strike it next.
    CHANGING_PROPERTY(bool, isNext, changed);
    /// Fingers and computer keys.
    int heldOnScreen = 0;

signals:
    void changed();
};

/// One manual or pedalboard.
class KeyboardModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString keyboardId READ keyboardId CONSTANT)
    Q_PROPERTY(QString label READ label CONSTANT)
    /// Its place among the console's keyboards.
    Q_PROPERTY(int index READ index CONSTANT)
    Q_PROPERTY(bool isPedalboard READ isPedalboard CONSTANT)
    Q_PROPERTY(int lowestNote READ lowestNote CONSTANT)
    Q_PROPERTY(int highestNote READ highestNote CONSTANT)
    /// Of KeyModel, from the lowest.
    Q_PROPERTY(QVariantList keys MEMBER keyList_ CONSTANT)
    /// Those that the player should strike next, from the lowest.
    Q_PROPERTY(QList<int> nextNotes READ nextNotes NOTIFY lit)

public:
    KeyboardModel(const ConsoleLink& link, int index, const Translate& translate, QObject* parent);

    QString keyboardId() const { return QString::fromStdString(spec_.id); }
    QString label() const { return label_; }
    int index() const { return index_; }
    bool isPedalboard() const { return spec_.kind == KeyboardKind::pedalboard; }
    int lowestNote() const { return spec_.lowestNote; }
    int highestNote() const { return spec_.highestNote; }

    /// Each press needs its own release. Notes outside the compass are ignored.
    Q_INVOKABLE void press(int note);
    Q_INVOKABLE void release(int note);
    /// Takes a held key through to its second touch, or back, if the keyboard has one.
    Q_INVOKABLE void pressThrough(int note, bool through);
    void releaseAll();
    void refresh();
    void light(const KeyLights& lights);
    QList<int> nextNotes() const;

    /// What its preset keys choose for, or null.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, preset);
    /// What each preset key was wired for at the factory, if that has a name.
    CONSTANT_PROPERTY(QStringList, presetNames);
    /// The id of each preset key's set of drawbars. Empty for the cancel key.
    CONSTANT_PROPERTY(QStringList, presetSets);

signals:
    void lit();

private:
    void refresh(KeyModel& key);

    const ConsoleLink& link_;
    int index_;
    KeyboardSpec spec_;
    QString label_;
    std::vector<KeyModel*> keys_;
    QVariantList keyList_;
    KeyLights lights_;
};

} // namespace halfmoon
