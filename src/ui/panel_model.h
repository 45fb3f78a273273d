#pragma once

#include "src/ui/control_model.h"
#include "src/ui/properties.h"

#include <QVariant>

// What a description says of the panel and the chains, in the form that QML reads.
namespace halfmoon {

class DrawbarModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(halfmoon::ControlModel*, control);
    CONSTANT_PROPERTY(QString, footage);
    CONSTANT_PROPERTY(QString, colour);
};

class HandleModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    /// One of kHandleNames.
    CONSTANT_PROPERTY(QString, kind);
    /// Of its control, or of its set of drawbars.
    CONSTANT_PROPERTY(QString, controlId);
    CONSTANT_PROPERTY(QString, label);
    /// One for each of the control's `choices`.
    CONSTANT_PROPERTY(QStringList, legends);
    CONSTANT_PROPERTY(bool, flipped);
    /// Null for a set of drawbars.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, control);
    /// Of DrawbarModel.
    CONSTANT_PROPERTY(QVariantList, bars);
    /// A set of drawbars sounds while `preset` has the value `presetKey`, or always if that is null.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, preset);
    CONSTANT_PROPERTY(int, presetKey);
};

/// Handles that stand together: a group of the panel, or the controls of one effect.
class GroupModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(QString, label);
    /// One of kPanelPlaceNames. Empty for an effect.
    CONSTANT_PROPERTY(QString, place);
    /// Of HandleModel.
    CONSTANT_PROPERTY(QVariantList, handles);
    /// Its handles are sets of drawbars of which only one sounds at a time.
    CONSTANT_PROPERTY(bool, alternatives);
    /// An effect's own switch, or null.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, power);
    /// An effect's name in the description, and the name of its impulse response's file if it has one.
    CONSTANT_PROPERTY(QString, effect);
    CONSTANT_PROPERTY(QString, response);
};

/// A bus with its effects, or the sources with their controls.
class ChainModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    /// In the description. Empty for the sources.
    CONSTANT_PROPERTY(QString, name);
    CONSTANT_PROPERTY(QString, label);
    /// Where its sound comes from and goes to, in words.
    CONSTANT_PROPERTY(QString, inputs);
    CONSTANT_PROPERTY(QString, destination);
    CONSTANT_PROPERTY(bool, isOutput);
    /// Of GroupModel, in the order of the signal.
    CONSTANT_PROPERTY(QVariantList, units);
};

/// An effect that shows a horn and a drum.
class RotorModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(QString, label);
    /// From facing the front, 0 to 1.
    CHANGING_PROPERTY(double, hornTurns, turned);
    CHANGING_PROPERTY(double, drumTurns, turned);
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
    Q_PROPERTY(double floorDb READ floorDb CONSTANT)
    Q_PROPERTY(double levelDb MEMBER levelDb NOTIFY changed)

public:
    using QObject::QObject;
    static constexpr double floorDb() { return -54; }

    CONSTANT_PROPERTY(QString, label);
    double levelDb = floorDb();

signals:
    void changed();
};

} // namespace halfmoon
