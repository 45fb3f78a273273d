#include "src/ui/artwork.h"

#include "src/app/walnut.h"

#include <QFile>
#include <QPainter>
#include <QQmlEngine>
#include <QQuickImageProvider>
#include <QSvgRenderer>

namespace halfmoon {
namespace {

class Drawings final : public QQuickImageProvider {
public:
    Drawings() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& /*wanted*/) override {
        const QString pixels = id.section('/', -1);
        QImage image = drawArt(id.section('/', 0, -3), id.section('/', -2, -2),
                               {pixels.section('x', 0, 0).toInt(), pixels.section('x', 1).toInt()});
        *size = image.size();
        return image;
    }
};

class Walnut final : public QQuickImageProvider {
public:
    Walnut() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& /*wanted*/) override {
        static const QImage along = walnutTile();
        QImage image = id == "upright" ? along.transformed(QTransform().rotate(90)) : along;
        *size = image.size();
        return image;
    }
};

} // namespace

QImage drawArt(const QString& name, const QString& hexColour, QSize pixels) {
    QFile file(":/qt/qml/Halfmoon/art/" + name + ".svg");
    if (!file.open(QIODevice::ReadOnly) || pixels.isEmpty()) {
        return {};
    }
    QSvgRenderer renderer(file.readAll().replace("currentColor", "#" + hexColour.toLatin1()));
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    renderer.render(&painter);
    return image;
}

void addArtwork(QQmlEngine& engine) {
    engine.addImageProvider("art", new Drawings);
    engine.addImageProvider("walnut", new Walnut);
}

} // namespace halfmoon
