#include "src/ui/remote_model.h"

#include "src/app/qr_code.h"
#include "src/ui/app.h"

#include <QBuffer>
#include <QImage>

namespace halfmoon {

RemoteServiceModel::RemoteServiceModel(RemoteAccess& access, RemoteAccess::Service service, QObject* parent)
    : QObject(parent), access_(access), service_(service) {
    connect(&access, &RemoteAccess::changed, this, &RemoteServiceModel::changed);
    connect(&access, &RemoteAccess::statusChanged, this, &RemoteServiceModel::changed);
}

void RemoteServiceModel::setReach(const QString& name) {
    access_.setReach(service_, static_cast<Reach>(findWord(kReachNames, name.toStdString()).value_or(0)));
}

int RemoteServiceModel::port() const {
    const auto& listening = access_.listening(service_);
    return listening ? listening->port : access_.savedPort(service_);
}

QString RemoteServiceModel::address() const {
    const auto& listening = access_.listening(service_);
    return listening ? listening->reachableText() : "";
}

RemoteModel::RemoteModel(RemoteAccess& access)
    : access_(access), page_(new RemoteServiceModel(access, RemoteAccess::Service::page, this)),
      osc_(new RemoteServiceModel(access, RemoteAccess::Service::osc, this)) {
    connect(page_, &RemoteServiceModel::changed, this, &RemoteModel::changed);
}

RemoteModel* RemoteModel::create(QQmlEngine* engine, QJSEngine* scripts) {
    return new RemoteModel(App::create(engine, scripts)->session().remote());
}

QString RemoteModel::pairingUrl() const {
    const auto& page = access_.listening(RemoteAccess::Service::page);
    return page ? access_.pairingUrl(*page) : "";
}

QUrl RemoteModel::pairingCode() const {
    if (pairingUrl().isEmpty()) {
        return {};
    }
    const auto rows = qrCodeOf(pairingUrl().toStdString());
    const auto side = static_cast<int>(rows.size());
    QImage image(side, side, QImage::Format_RGB32);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            image.setPixelColor(x, y, rows[y][x] ? Qt::black : Qt::white);
        }
    }
    QBuffer png;
    image.save(&png, "PNG");
    return {"data:image/png;base64," + QString::fromLatin1(png.data().toBase64())};
}

} // namespace halfmoon
