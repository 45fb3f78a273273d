import QtQuick
import Halfmoon

// Each kind of mistake has a sign of its own, so that none is told by colour alone.
Rectangle {
    id: badge

    required property int mistake

    width: Math.round(Theme.textSize * 0.65) * 2
    height: width
    radius: width / 2
    color: Theme.markColours[mistake]
    border.color: Theme.sunken
    border.width: Theme.line

    Art {
        anchors.fill: parent
        name: "icons/mark-" + ["wrong", "missed", "early", "late", "short", "long"][badge.mistake]
        tint: Theme.ink
    }
}
