import QtQuick
import Halfmoon

// A drawing from qml/art, rendered for the size that it is shown at.
Image {
    required property string name
    property color tint: "black"

    source: width > 0 && height > 0 ? "image://art/" + name + "/" + String(tint).slice(-6) : ""
    sourceSize.width: Math.max(1, Math.round(width))
    sourceSize.height: Math.max(1, Math.round(height))
}
