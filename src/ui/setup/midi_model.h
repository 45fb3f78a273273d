#pragma once

#include "src/app/midi_hub.h"
#include "src/app/session.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

#include <set>

namespace halfmoon {

/// Devices, zones and bindings. Lists for choosing from are maps of `key` and `text`.
class MidiModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// With `connected`, `enabled`, `profile`, `feedback` and `takesFeedback` besides.
    Q_PROPERTY(QVariantList devices READ devices NOTIFY changed)
    /// A keyboard is plugged in, or a host or another program plays in its place.
    Q_PROPERTY(bool hasKeyboard READ hasKeyboard NOTIFY changed)
    Q_PROPERTY(QVariantList profiles READ profiles NOTIFY changed)
    /// With `channel` besides.
    Q_PROPERTY(QVariantList keyboards READ keyboards NOTIFY changed)
    /// The members of a Zone, and `text` and `detail`.
    Q_PROPERTY(QVariantList zones READ zones NOTIFY changed)
    /// The key is what is bound; with `detail` besides.
    Q_PROPERTY(QVariantList bindings READ bindings NOTIFY changed)
    Q_PROPERTY(QString profile READ profile NOTIFY changed)
    Q_PROPERTY(bool softTakeover READ softTakeover WRITE setSoftTakeover NOTIFY changed)
    Q_PROPERTY(int transpose READ transpose WRITE setTranspose NOTIFY changed)
    /// What CC 64 holds, as a binding's target. Empty where that is left to the profile.
    Q_PROPERTY(QString sustainTarget READ sustainTarget WRITE setSustainTarget NOTIFY changed)
    /// A PedalCoupler.
    Q_PROPERTY(int coupler READ coupler WRITE setCoupler NOTIFY changed)
    Q_PROPERTY(int highestCoupledNote READ highestCoupledNote WRITE setHighestCoupledNote NOTIFY changed)

public:
    MidiModel(Session& session, QObject* parent);

    QVariantList devices() const;
    bool hasKeyboard() const;
    QVariantList profiles() const;
    QVariantList keyboards() const;
    QVariantList zones() const;
    QVariantList bindings() const;
    QString profile() const { return QString::fromStdString(midi_.setup().profile); }
    bool softTakeover() const { return midi_.setup().softTakeover; }
    int transpose() const { return midi_.setup().transpose; }
    QString sustainTarget() const;
    int coupler() const { return static_cast<int>(midi_.setup().coupler); }
    int highestCoupledNote() const { return midi_.setup().highestCoupledNote; }

    void setSoftTakeover(bool on);
    void setTranspose(int semitones);
    void setSustainTarget(const QString& target);
    void setCoupler(int coupler);
    void setHighestCoupledNote(int note);

    /// With no device, the profile of all that have none of their own.
    Q_INVOKABLE void setProfile(const QString& device, const QString& profile);
    Q_INVOKABLE void setEnabled(const QString& device, bool enabled);
    Q_INVOKABLE void setFeedback(const QString& device, bool feedback);
    Q_INVOKABLE void forgetDevice(const QString& device);
    Q_INVOKABLE void removeBinding(int index);

    /// Gives the zone the members that `changes` names. An index beyond the list adds one.
    Q_INVOKABLE void changeZone(int index, const QVariantMap& changes);
    Q_INVOKABLE void removeZone(int index);
    /// From `note` upwards the device plays the upper manual, and below it the lower.
    Q_INVOKABLE void split(const QString& device, int channel, int note);

    /// A note as it reaches a manual, after the octave of the zone that it lies in.
    Q_INVOKABLE int noteAfterZones(const QString& device, int channel, int note) const;

    Q_INVOKABLE static QString noteName(int note);

signals:
    void changed();
    void notePlayed(const QString& device, int channel, int note);

private:
    Instrument& instrument_;
    MidiHub& midi_;
    std::set<std::string> devicesThatPlayed_;
};

} // namespace halfmoon
