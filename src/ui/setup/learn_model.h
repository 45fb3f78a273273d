#pragma once

#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/mapping/learner.h"

#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// Learning one control's binding. Nothing changes until save().
class LearnModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString target READ target NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString instruction READ instruction NOTIFY changed)
    /// What has been understood so far, a line for each binding.
    Q_PROPERTY(QString understood READ understood NOTIFY changed)
    Q_PROPERTY(QString warning READ warning NOTIFY changed)
    /// It is one button, which may be of either kind.
    Q_PROPERTY(bool isButton READ isButton NOTIFY changed)
    Q_PROPERTY(bool latching READ latching WRITE setLatching NOTIFY changed)
    Q_PROPERTY(bool canReverse READ canReverse NOTIFY changed)
    Q_PROPERTY(bool reversed MEMBER reversed_ NOTIFY changed)

public:
    LearnModel(Session& session, QObject* parent);

    /// A control's id, or a command.
    Q_INVOKABLE void start(const QString& target);
    Q_INVOKABLE void save();
    Q_INVOKABLE void stop();

    QString target() const { return QString::fromStdString(target_); }
    QString title() const;
    QString instruction() const;
    QString understood() const;
    QString warning() const;
    bool isButton() const;
    bool latching() const;
    void setLatching(bool latching);
    bool canReverse() const { return proposal_.size() == 1 && !proposal_[0].from.isOneShot(); }

signals:
    void changed();

private:
    /// The proposal with the player's corrections.
    std::vector<Binding> bindings() const;

    Instrument& instrument_;
    MidiHub& midi_;
    std::string target_;
    std::optional<ControlSpec> control_;
    std::optional<Learner> learner_;
    std::vector<Binding> proposal_;
    std::optional<bool> latching_;
    bool reversed_ = false;
};

} // namespace halfmoon
