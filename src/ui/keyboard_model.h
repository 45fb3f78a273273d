#pragma once

#include "engine/action/event.h"
#include "src/ui/control_model.h"
#include "src/ui/properties.h"

#include <QVariant>

namespace halfmoon {

/// "C♯4", for a note from 0 to 127.
QString noteLabel(int note, const Translate& translate);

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
    Q_PROPERTY(int lowestNote READ lowestNote CONSTANT)
    Q_PROPERTY(int highestNote READ highestNote CONSTANT)
    /// Of KeyModel, from the lowest.
    Q_PROPERTY(QVariantList keys MEMBER keyList_ CONSTANT)

public:
    KeyboardModel(const ConsoleLink& link, int index, const Translate& translate, QObject* parent);

    QString keyboardId() const { return QString::fromStdString(spec_.id); }
    QString label() const { return label_; }
    int lowestNote() const { return spec_.lowestNote; }
    int highestNote() const { return spec_.highestNote; }

    /// Each press needs its own release. Notes outside the compass are ignored.
    Q_INVOKABLE void press(int note);
    Q_INVOKABLE void release(int note);
    /// Takes a held key through to its second touch, or back, if the keyboard has one.
    Q_INVOKABLE void pressThrough(int note, bool through);
    void releaseAll();
    void refresh();

    /// What its preset keys choose for, or null.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, preset);
    /// What each preset key was wired for at the factory, if that has a name.
    CONSTANT_PROPERTY(QStringList, presetNames);
    /// The id of each preset key's set of drawbars. Empty for the cancel key.
    CONSTANT_PROPERTY(QStringList, presetSets);

private:
    void refresh(KeyModel& key);

    const ConsoleLink& link_;
    int index_;
    KeyboardSpec spec_;
    QString label_;
    std::vector<KeyModel*> keys_;
    QVariantList keyList_;
};

} // namespace halfmoon
