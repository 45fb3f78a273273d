import QtQuick
import Halfmoon

// Two-coloured, so that it shows on ivory as on bakelite.
Rectangle {
    anchors.fill: parent
    z: 10
    color: "transparent"
    radius: Theme.radius
    border.color: "black"
    border.width: 4 * Theme.line

    Rectangle {
        anchors.fill: parent
        color: "transparent"
        radius: Theme.radius
        border.color: Theme.focus
        border.width: 3 * Theme.line
    }
}
