import QtQuick
import Halfmoon

Item {
    id: icon

    // A file in qml/art/icons.
    required property string glyph
    property color tint: Theme.text

    implicitWidth: Math.round(Theme.textSize * 1.4)
    implicitHeight: implicitWidth
    visible: glyph !== ""

    Art {
        anchors.centerIn: parent
        width: icon.glyph ? icon.implicitWidth : 0
        height: icon.implicitWidth
        name: "icons/" + (icon.glyph || "close")
        tint: icon.tint
    }
}
