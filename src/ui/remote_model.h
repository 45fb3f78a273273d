#pragma once

#include "src/app/remote_access.h"

#include <QUrl>
#include <QtQml/qqmlregistration.h>

class QJSEngine;
class QQmlEngine;

namespace halfmoon {

/// One of the remote's two servers, for Settings.
class RemoteServiceModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// "off", "local" or "network".
    Q_PROPERTY(QString reach READ reach WRITE setReach NOTIFY changed)
    Q_PROPERTY(int port READ port WRITE setPort NOTIFY changed)
    /// "192.168.1.20:8091". Empty unless it is listening.
    Q_PROPERTY(QString address READ address NOTIFY changed)

public:
    RemoteServiceModel(RemoteAccess& access, RemoteAccess::Service service, QObject* parent);

    QString reach() const { return QString::fromStdString(kReachNames[static_cast<int>(access_.reach(service_))]); }
    void setReach(const QString& name);
    int port() const;
    void setPort(int port) { access_.setPort(service_, port); }
    QString address() const;

signals:
    void changed();

private:
    RemoteAccess& access_;
    RemoteAccess::Service service_;
};

/// What Settings shows of remote control.
class RemoteModel : public QObject {
    Q_OBJECT
    QML_NAMED_ELEMENT(Remote)
    QML_SINGLETON
    Q_PROPERTY(halfmoon::RemoteServiceModel* page MEMBER page_ CONSTANT)
    Q_PROPERTY(halfmoon::RemoteServiceModel* osc MEMBER osc_ CONSTANT)
    /// With the token. Both are empty unless the page is being served.
    Q_PROPERTY(QString pairingUrl READ pairingUrl NOTIFY changed)
    Q_PROPERTY(QUrl pairingCode READ pairingCode NOTIFY changed)
    Q_PROPERTY(int connectedPages READ connectedPages NOTIFY changed)
    Q_PROPERTY(bool allowsPowerOff READ allowsPowerOff WRITE setAllowsPowerOff NOTIFY changed)

public:
    explicit RemoteModel(RemoteAccess& access);

    static RemoteModel* create(QQmlEngine* engine, QJSEngine* scripts);

    QString pairingUrl() const;
    /// An image with one pixel for each square of the QR code.
    QUrl pairingCode() const;
    int connectedPages() const { return access_.connectedPages(); }
    bool allowsPowerOff() const { return access_.allowsPowerOff(); }
    void setAllowsPowerOff(bool allowed) { access_.setAllowsPowerOff(allowed); }
    Q_INVOKABLE void revoke() { access_.revoke(); }

signals:
    void changed();

private:
    RemoteAccess& access_;
    RemoteServiceModel* page_;
    RemoteServiceModel* osc_;
};

} // namespace halfmoon
