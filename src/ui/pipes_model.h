#pragma once

#include "src/ui/keyboard_model.h"
#include "src/ui/properties.h"

#include <QTimer>

// The pipe side of a console, in the form that QML reads. What is engraved on the instrument is not translated.
namespace halfmoon {

/// A stop, coupler, tremulant or ventil, or a piston with a legend.
class StopModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(halfmoon::ControlModel*, control);
    CONSTANT_PROPERTY(QString, name);
    CONSTANT_PROPERTY(QString, pitch);
    /// One of kStopColours.
    CONSTANT_PROPERTY(QString, colour);
    /// It is not drawn, but the crescendo or the tutti has brought it on.
    CHANGING_PROPERTY(bool, blind, changed);
    /// A ventil has cut off its wind.
    CHANGING_PROPERTY(bool, silenced, changed);

signals:
    void changed();
};

class DivisionModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(QString, label);
    CONSTANT_PROPERTY(bool, onLeft);
    CONSTANT_PROPERTY(bool, secondTouch);
    CONSTANT_PROPERTY(halfmoon::KeyboardModel*, keyboard);
    /// Of StopModel.
    CONSTANT_PROPERTY(QVariantList, stops);
    CONSTANT_PROPERTY(QVariantList, couplers);
    CONSTANT_PROPERTY(QVariantList, reversibles);
    /// Of ControlModel.
    CONSTANT_PROPERTY(QVariantList, pistons);
};

class RankModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(QString, label);
    CONSTANT_PROPERTY(int, lowestNote);
    CONSTANT_PROPERTY(int, highestNote);
    /// Of ControlModel: level, tuning and brightness.
    CONSTANT_PROPERTY(QVariantList, trims);
    /// A stop that plays it, the keyboard of that stop, and the semitones from key to pipe. The first two may be null.
    CONSTANT_PROPERTY(halfmoon::ControlModel*, stop);
    CONSTANT_PROPERTY(halfmoon::KeyboardModel*, keyboard);
    CONSTANT_PROPERTY(int, semitones);
};

class PipesModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool horseshoe MEMBER horseshoe_ CONSTANT)
    /// Of DivisionModel, StopModel (those of no division), ControlModel and RankModel.
    Q_PROPERTY(QVariantList divisions MEMBER divisions_ CONSTANT)
    Q_PROPERTY(QVariantList tremulants MEMBER tremulants_ CONSTANT)
    Q_PROPERTY(QVariantList generals MEMBER generals_ CONSTANT)
    Q_PROPERTY(QVariantList ranks MEMBER ranks_ CONSTANT)
    /// Of StopModel. The toys are toe pistons.
    Q_PROPERTY(QVariantList ventils MEMBER ventils_ CONSTANT)
    Q_PROPERTY(QVariantList toys MEMBER toys_ CONSTANT)
    /// For each pipe of the rank that is being voiced: its level, tuning and brightness.
    Q_PROPERTY(QVariantList pipeTrims READ pipeTrims NOTIFY pipeTrimsChanged)
    /// A Scala file or a MIDI Tuning message has tuned single keys.
    Q_PROPERTY(bool hasScale MEMBER hasScale_ NOTIFY hasScaleChanged)

public:
    PipesModel(const ConsoleLink& link, std::vector<ControlModel*> controls,
               const std::vector<KeyboardModel*>& keyboards, QObject* parent);

    /// For every piston. A mouse cannot hold Set and press another, so Set stays in if it is let go unused: until the
    /// next piston, or for a few seconds.
    Q_INVOKABLE void press(halfmoon::ControlModel* piston);
    Q_INVOKABLE void release(halfmoon::ControlModel* piston);

    /// Puts off all else, so that a rank can be heard by itself.
    Q_INVOKABLE void drawAlone(halfmoon::ControlModel* stop);
    QVariantList pipeTrims() const;
    /// Points at a pipe of the rank that is being voiced, and changes one thing about it.
    Q_INVOKABLE void voicePipe(int note, int aspect, double value);

    /// Puts every key back in tune with the temperament.
    Q_INVOKABLE void clearScale();

    void refresh();

signals:
    void pipeTrimsChanged();
    void hasScaleChanged();

private:
    const PipeOrganSpec& organ() const { return *link_.console->spec().pipeOrgan; }
    QVariantList makeStops(const std::vector<StopFace>& faces);
    void addRanks(const std::vector<KeyboardModel*>& keyboards);
    void releaseSet();

    const ConsoleLink& link_;
    std::vector<ControlModel*> controls_;
    bool horseshoe_;
    QVariantList divisions_;
    QVariantList tremulants_;
    QVariantList ventils_;
    QVariantList toys_;
    QVariantList generals_;
    QVariantList ranks_;
    std::vector<std::pair<BlindSwitch, StopModel*>> blindSwitches_;
    std::vector<float> values_;
    std::pair<std::uint32_t, int> trimsShown_{};
    bool hasScale_ = false;
    bool setIsHeld_ = false;
    bool setWasUsed_ = false;
    QTimer setLatch_;
};

} // namespace halfmoon
