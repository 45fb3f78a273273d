#pragma once

#include "src/app/midi_hub.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The latest MIDI messages, and what each did.
class MonitorModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// The newest first. Each is a map of `device`, `message` and `outcome`.
    Q_PROPERTY(QVariantList lines MEMBER lines_ NOTIFY changed)
    Q_PROPERTY(bool running MEMBER running_ NOTIFY runningChanged)

public:
    MonitorModel(MidiHub& midi, QObject* parent);

    Q_INVOKABLE void clear();

signals:
    void changed();
    void runningChanged();

private:
    void showWaiting();

    MidiHub& midi_;
    bool running_ = false;
    std::deque<ReceivedMessage> waiting_;
    QVariantList lines_;
    QTimer showSoon_;
};

} // namespace halfmoon
