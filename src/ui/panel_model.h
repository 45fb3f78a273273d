#pragma once

#include "src/ui/control_model.h"

#include <QVariant>

// What a description says of the panel and the chains, in the form that QML reads.
namespace halfmoon {

class DrawbarModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(halfmoon::ControlModel* control MEMBER control CONSTANT)
    Q_PROPERTY(QString footage MEMBER footage CONSTANT)
    Q_PROPERTY(QString colour MEMBER colour CONSTANT)

public:
    using QObject::QObject;

    ControlModel* control = nullptr;
    QString footage;
    QString colour;
};

class HandleModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// One of kHandleNames.
    Q_PROPERTY(QString kind MEMBER kind CONSTANT)
    /// Of its control, or of its set of drawbars.
    Q_PROPERTY(QString controlId MEMBER controlId CONSTANT)
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    /// One for each of the control's `choices`.
    Q_PROPERTY(QStringList legends MEMBER legends CONSTANT)
    Q_PROPERTY(bool flipped MEMBER flipped CONSTANT)
    /// Null for a set of drawbars.
    Q_PROPERTY(halfmoon::ControlModel* control MEMBER control CONSTANT)
    /// Of DrawbarModel.
    Q_PROPERTY(QVariantList bars MEMBER bars CONSTANT)
    /// A set of drawbars sounds while `preset` has the value `presetKey`, or always if that is null.
    Q_PROPERTY(halfmoon::ControlModel* preset MEMBER preset CONSTANT)
    Q_PROPERTY(int presetKey MEMBER presetKey CONSTANT)

public:
    using QObject::QObject;

    QString kind;
    QString controlId;
    QString label;
    QStringList legends;
    bool flipped = false;
    ControlModel* control = nullptr;
    QVariantList bars;
    ControlModel* preset = nullptr;
    int presetKey = 0;
};

/// Handles that stand together: a group of the panel, or the controls of one effect.
class GroupModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    /// One of kPanelPlaceNames. Empty for an effect.
    Q_PROPERTY(QString place MEMBER place CONSTANT)
    /// Of HandleModel.
    Q_PROPERTY(QVariantList handles MEMBER handles CONSTANT)
    /// Its handles are sets of drawbars of which only one sounds at a time.
    Q_PROPERTY(bool alternatives MEMBER alternatives CONSTANT)
    /// An effect's own switch, or null.
    Q_PROPERTY(halfmoon::ControlModel* power MEMBER power CONSTANT)

public:
    using QObject::QObject;

    QString label;
    QString place;
    QVariantList handles;
    bool alternatives = false;
    ControlModel* power = nullptr;
};

/// A bus with its effects, or the sources with their controls.
class ChainModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    /// Where its sound comes from and goes to, in words.
    Q_PROPERTY(QString route MEMBER route CONSTANT)
    Q_PROPERTY(bool isOutput MEMBER isOutput CONSTANT)
    /// Of GroupModel, in the order of the signal.
    Q_PROPERTY(QVariantList units MEMBER units CONSTANT)

public:
    using QObject::QObject;

    QString label;
    QString route;
    bool isOutput = false;
    QVariantList units;
};

/// An effect that shows a horn and a drum.
class RotorModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    /// From facing the front, 0 to 1.
    Q_PROPERTY(double hornTurns MEMBER hornTurns NOTIFY turned)
    Q_PROPERTY(double drumTurns MEMBER drumTurns NOTIFY turned)

public:
    using QObject::QObject;

    QString label;
    double hornTurns = 0;
    double drumTurns = 0;
    /// Places in ConsoleState::readings.
    std::size_t hornReading = 0;
    std::size_t drumReading = 0;

signals:
    void turned();
};

/// The level of one output, before its limiter.
class MeterModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    Q_PROPERTY(double floorDb READ floorDb CONSTANT)
    Q_PROPERTY(double levelDb MEMBER levelDb NOTIFY changed)

public:
    using QObject::QObject;
    static constexpr double floorDb() { return -54; }

    QString label;
    double levelDb = floorDb();

signals:
    void changed();
};

} // namespace halfmoon
