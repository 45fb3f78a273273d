#pragma once

#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/mapping/compass_learner.h"
#include "src/mapping/learner.h"

#include <QMap>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The first-run guide: a step for each keyboard, one for each expression pedal, and an end. What a step has learnt is
/// saved at once, and takes the place of that keyboard's zones.
class GuideModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// A keyboard is connected, and the guide has never been through.
    Q_PROPERTY(bool wanted MEMBER wanted_ NOTIFY wantedChanged)
    Q_PROPERTY(int step MEMBER step_ NOTIFY changed)
    /// Without the end.
    Q_PROPERTY(int stepCount READ stepCount NOTIFY changed)
    Q_PROPERTY(QString subject READ subject NOTIFY changed)
    Q_PROPERTY(QString instruction READ instruction NOTIFY changed)
    /// A line for each step that has learnt something.
    Q_PROPERTY(QStringList learnt READ learnt NOTIFY changed)
    Q_PROPERTY(bool stepHasResult READ stepHasResult NOTIFY changed)

public:
    GuideModel(Session& session, QObject* parent);

    /// Whenever the devices or their set-up change.
    void takeDevices(const std::vector<MidiHub::Device>& devices);

    Q_INVOKABLE void start();
    /// Keeps what this step has learnt, if anything.
    Q_INVOKABLE void next();
    Q_INVOKABLE void back();
    Q_INVOKABLE void finish();

    int stepCount() const { return static_cast<int>(keyboards_.size() + shoes_.size()); }
    QString subject() const;
    QString instruction() const;
    QStringList learnt() const { return results_.values(); }
    bool stepHasResult() const { return results_.contains(step_); }

signals:
    void changed();
    void wantedChanged();
    void started();

private:
    void enter(int step);
    void takeMessage(const ReceivedMessage& message);
    void keepShoe();

    Instrument& instrument_;
    MidiHub& midi_;
    std::vector<KeyboardSpec> keyboards_;
    std::vector<ControlSpec> shoes_;
    bool wanted_ = false;
    bool running_ = false;
    int step_ = 0;
    CompassLearner compass_;
    std::optional<Learner> shoe_;
    QMap<int, QString> results_;
};

} // namespace halfmoon
