#pragma once

#include "src/app/session.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The audio devices, what is chosen, and what is playing. An empty name or a 0 is left to Halfmoon.
class AudioModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QStringList devices READ devices NOTIFY changed)
    /// A map of `device`, `rate`, `buffer` and `channels`.
    Q_PROPERTY(QVariantMap chosen READ chosen NOTIFY changed)
    /// The same, with `mostChannels`. The buffer is 0 where a server sets it and the rate.
    Q_PROPERTY(QVariantMap playing READ playing NOTIFY changed)
    /// How many can be given a test tone.
    Q_PROPERTY(int channelsWithinReach READ channelsWithinReach NOTIFY changed)
    /// The channel that has one, from 1, or 0.
    Q_PROPERTY(int testedChannel READ testedChannel WRITE setTestedChannel NOTIFY testedChannelChanged)

public:
    AudioModel(Session& session, QObject* parent);

    QStringList devices() const;
    QVariantMap chosen() const;
    QVariantMap playing() const;
    int channelsWithinReach() const;
    int testedChannel() const;
    void setTestedChannel(int channel);
    /// The labels of the console's outputs that are meant for a channel, from 1.
    Q_INVOKABLE QStringList outputsOn(int channel) const;

    /// Takes any of the keys of `chosen`.
    Q_INVOKABLE void choose(const QVariantMap& changes);
    Q_INVOKABLE void lookAgain();
    Q_INVOKABLE double latencyMs() const;
    Q_INVOKABLE bool hasRealTimePriority() const;

signals:
    void changed();
    void testedChannelChanged();

private:
    Session& session_;
};

} // namespace halfmoon
