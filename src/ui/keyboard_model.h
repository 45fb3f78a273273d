#pragma once

#include "engine/action/event.h"
#include "src/ui/control_model.h"

#include <QVariant>

namespace halfmoon {

/// "C♯4", for a note from 0 to 127.
QString noteLabel(int note, const Translate& translate);

class KeyModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int note MEMBER note CONSTANT)
    /// "C♯4"
    Q_PROPERTY(QString name MEMBER name CONSTANT)
    /// Whoever holds it.
    Q_PROPERTY(bool down MEMBER down NOTIFY changed)

public:
    using QObject::QObject;

    int note = 0;
    QString name;
    bool down = false;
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
    /// What its preset keys choose for, or null.
    Q_PROPERTY(halfmoon::ControlModel* preset MEMBER preset CONSTANT)
    /// What each preset key was wired for at the factory, if that has a name.
    Q_PROPERTY(QStringList presetNames MEMBER presetNames CONSTANT)
    /// The id of each preset key's set of drawbars. Empty for the cancel key.
    Q_PROPERTY(QStringList presetSets MEMBER presetSets CONSTANT)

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

    ControlModel* preset = nullptr;
    QStringList presetNames;
    QStringList presetSets;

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
