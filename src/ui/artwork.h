#pragma once

#include <QImage>

class QQmlEngine;

namespace halfmoon {

/// qml/art/NAME.svg. It is drawn by the library that is linked, since Qt's plug-in for SVG may not be installed.
QImage drawArt(const QString& name, const QString& hexColour, QSize pixels);

/// Lets QML ask for "image://art/NAME/RRGGBB/WxH", which is qml/art/NAME.svg drawn at that size with that colour for
/// `currentColor`, and for "image://walnut/along" and "image://walnut/upright", which are tiles of veneer.
void addArtwork(QQmlEngine& engine);

} // namespace halfmoon
