#pragma once

#include "src/instrument/instrument.h"

#include <QObject>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The split and the transpositions that a registration can hold. A change is heard at once.
class SplitModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// The upper manual, the lower and the pedals, as far as the console has them. Each is a map of `part`, `label`,
    /// `semitones`, and `below`: the first note above its stretch of the upper manual, or 0 if it has none.
    Q_PROPERTY(QVariantList parts READ parts NOTIFY changed)
    /// Of the manual that is split. Both are 0 if the console has none.
    Q_PROPERTY(int lowestNote READ lowestNote NOTIFY changed)
    Q_PROPERTY(int highestNote READ highestNote NOTIFY changed)
    Q_PROPERTY(int transpose READ transpose WRITE setTranspose NOTIFY changed)
    /// Some key plays another than its own.
    Q_PROPERTY(bool active READ active NOTIFY changed)

public:
    explicit SplitModel(Instrument& instrument);

    QVariantList parts() const;
    int lowestNote() const { return upperManual().lowestNote; }
    int highestNote() const { return upperManual().highestNote; }
    int transpose() const { return instrument_.splitTranspose().semitones; }
    bool active() const { return instrument_.splitTranspose().changesKeys(); }

    void setTranspose(int semitones);
    /// The other split point gives way, so that each part keeps a key.
    Q_INVOKABLE void setBelow(int part, int note);
    Q_INVOKABLE void setSemitones(int part, int semitones);
    Q_INVOKABLE void clear() { instrument_.setSplitTranspose({}); }

signals:
    void changed();

private:
    KeyboardSpec upperManual() const;

    Instrument& instrument_;
};

} // namespace halfmoon
