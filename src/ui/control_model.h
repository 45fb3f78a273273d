#pragma once

#include "src/app/labels.h"
#include "src/instrument/instrument.h"

#include <QObject>
#include <QStringList>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The way from the screen to the console that it shows.
struct ConsoleLink {
    Instrument& instrument;
    std::shared_ptr<const LiveConsole> console;

    void send(const Event& event) const {
        instrument.send(Instrument::Sender::main, *console, event, LiveClock::now());
    }
    ConsoleState& state() const { return *console->state; }
};

/// One control of the playing console.
class ControlModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString controlId READ controlId CONSTANT)
    Q_PROPERTY(QString label READ label CONSTANT)
    Q_PROPERTY(bool isSwitch READ isSwitch CONSTANT)
    Q_PROPERTY(bool momentary READ momentary CONSTANT)
    Q_PROPERTY(bool isGeneral READ isGeneral CONSTANT)
    /// A kiosk's reset could not undo what it does, so visitors are kept from it.
    Q_PROPERTY(bool forStaff READ forStaff CONSTANT)
    /// Those that it can take, from `minimum` up. Empty for a number.
    Q_PROPERTY(QStringList choices READ choices CONSTANT)
    Q_PROPERTY(double minimum READ minimum CONSTANT)
    Q_PROPERTY(double maximum READ maximum CONSTANT)
    Q_PROPERTY(double initial READ initial CONSTANT)
    Q_PROPERTY(double step READ step CONSTANT)
    Q_PROPERTY(double value READ value NOTIFY changed)
    /// Along its travel, from 0 to 1. Wide ranges of frequency and time are logarithmic.
    Q_PROPERTY(double position READ position NOTIFY changed)
    Q_PROPERTY(QString text READ text NOTIFY changed)

public:
    ControlModel(const ConsoleLink& link, int index, ControlWords words, QObject* parent);

    QString controlId() const { return QString::fromStdString(spec_.id); }
    QString label() const { return words_.label; }
    const QStringList& choices() const { return words_.choices; }
    bool isSwitch() const { return spec_.kind == ControlKind::toggle; }
    bool momentary() const { return spec_.momentary; }
    bool forStaff() const { return spec_.hasLastingEffect(); }
    bool isGeneral() const { return spec_.role == ControlRole::generalPiston; }
    double minimum() const { return spec_.minimum; }
    double maximum() const { return spec_.maximum; }
    double initial() const { return spec_.initial; }
    double step() const;
    double value() const { return shown_; }
    double position() const;
    QString text() const;

    Q_INVOKABLE void set(double value);
    Q_INVOKABLE void setPosition(double position);
    /// By whole steps, or by fiftieths of its travel.
    Q_INVOKABLE void nudge(int steps);
    /// To the upper end of its travel, or from there to the lower.
    Q_INVOKABLE void flip();

    /// Takes up the engine's value.
    void refresh();

signals:
    void changed();

private:
    void show(float value);

    const ConsoleLink& link_;
    int index_;
    ControlSpec spec_;
    ControlWords words_;
    float shown_;
    /// A move shows at once. The engine overrules it only after it has had the time to take it, and is running.
    int refreshesToWait_ = 0;
    std::optional<std::uint32_t> revisionAtMove_;
};

} // namespace halfmoon
