#pragma once

#include "src/ui/keyboard_model.h"

#include <QTimer>
#include <set>

// The pipe side of a console, in the form that QML reads. What is engraved on the instrument is not translated.
namespace halfmoon {

/// A stop, coupler, tremulant or reversible.
class StopModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(halfmoon::ControlModel* control MEMBER control CONSTANT)
    Q_PROPERTY(QString name MEMBER name CONSTANT)
    Q_PROPERTY(QString pitch MEMBER pitch CONSTANT)
    /// One of kStopColours.
    Q_PROPERTY(QString colour MEMBER colour CONSTANT)
    /// It is not drawn, but the crescendo or the tutti has brought it on.
    Q_PROPERTY(bool blind MEMBER blind NOTIFY changed)

public:
    using QObject::QObject;

    ControlModel* control = nullptr;
    QString name;
    QString pitch;
    QString colour;
    bool blind = false;

signals:
    void changed();
};

class DivisionModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    Q_PROPERTY(bool onLeft MEMBER onLeft CONSTANT)
    Q_PROPERTY(bool secondTouch MEMBER secondTouch CONSTANT)
    Q_PROPERTY(halfmoon::KeyboardModel* keyboard MEMBER keyboard CONSTANT)
    /// Of StopModel.
    Q_PROPERTY(QVariantList stops MEMBER stops CONSTANT)
    Q_PROPERTY(QVariantList couplers MEMBER couplers CONSTANT)
    Q_PROPERTY(QVariantList reversibles MEMBER reversibles CONSTANT)
    /// Of ControlModel.
    Q_PROPERTY(QVariantList pistons MEMBER pistons CONSTANT)

public:
    using QObject::QObject;

    QString label;
    bool onLeft = false;
    bool secondTouch = false;
    KeyboardModel* keyboard = nullptr;
    QVariantList stops;
    QVariantList couplers;
    QVariantList reversibles;
    QVariantList pistons;
};

class RankModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString label MEMBER label CONSTANT)
    Q_PROPERTY(int lowestNote MEMBER lowestNote CONSTANT)
    Q_PROPERTY(int highestNote MEMBER highestNote CONSTANT)
    /// Of ControlModel: level, tuning and brightness.
    Q_PROPERTY(QVariantList trims MEMBER trims CONSTANT)
    /// A stop that plays it, the keyboard of that stop, and the semitones from key to pipe. The first two may be null.
    Q_PROPERTY(halfmoon::ControlModel* stop MEMBER stop CONSTANT)
    Q_PROPERTY(halfmoon::KeyboardModel* keyboard MEMBER keyboard CONSTANT)
    Q_PROPERTY(int semitones MEMBER semitones CONSTANT)

public:
    using QObject::QObject;

    QString label;
    int lowestNote = 0;
    int highestNote = 0;
    QVariantList trims;
    ControlModel* stop = nullptr;
    KeyboardModel* keyboard = nullptr;
    int semitones = 0;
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
    /// For each pipe of the rank that is being voiced: its level, tuning and brightness.
    Q_PROPERTY(QVariantList pipeTrims READ pipeTrims NOTIFY pipeTrimsChanged)

public:
    /// The models of the pipes' controls, which are the console's first. Empty if it has no pipes.
    static std::vector<ControlModel*> makeControls(const ConsoleLink& link, const Translate& translate,
                                                   QObject* parent);
    /// Those that the pipes' own views and pages show.
    static std::set<int> controlsOnShow(const ConsoleSpec& spec);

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

    void refresh();

signals:
    void pipeTrimsChanged();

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
    QVariantList generals_;
    QVariantList ranks_;
    std::vector<std::pair<BlindSwitch, StopModel*>> blindSwitches_;
    std::vector<float> values_;
    std::pair<std::uint32_t, int> trimsShown_{};
    bool setIsHeld_ = false;
    bool setWasUsed_ = false;
    QTimer setLatch_;
};

} // namespace halfmoon
