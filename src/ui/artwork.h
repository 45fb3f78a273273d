#pragma once

class QQmlEngine;

namespace halfmoon {

/// Lets QML ask for "image://art/NAME/RRGGBB/WxH", which is qml/art/NAME.svg drawn at that size with that colour for
/// `currentColor`, and for "image://walnut/along" and "image://walnut/upright", which are tiles of veneer.
void addArtwork(QQmlEngine& engine);

} // namespace halfmoon
