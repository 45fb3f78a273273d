import QtQuick
import Halfmoon

// The whole piece from left to right, with its marks, the loop and the place.
Rectangle {
    id: overview

    readonly property real inset: Math.round(Theme.gap * 0.6)
    readonly property real pixelsPerSecond: map.width / Math.max(Practice.piece.length, 0.001)

    radius: Theme.radius
    color: Theme.sunken
    border.color: Theme.raised
    border.width: Theme.line

    Rectangle {
        x: map.x + (gesture.loop?.start ?? 0) * overview.pixelsPerSecond
        width: gesture.loop ? Math.max(3, (gesture.loop.end - gesture.loop.start) * overview.pixelsPerSecond) : 0
        height: overview.height
        radius: Theme.radius / 2
        color: Qt.alpha(Theme.accent, 0.2)
        border.color: Theme.accent
        border.width: Theme.line
    }
    PieceMap {
        id: map

        anchors.fill: parent
        anchors.margins: overview.inset
        anchors.bottomMargin: Theme.line * 2
        roll: Practice.roll
        seconds: Practice.piece.length
        keyboardColours: Array.from(App.organ.keyboards).sort((one, other) => one.index - other.index)
            .map(keyboard => Theme.colourOf(keyboard.index, keyboard.isPedalboard))
        markColours: Theme.markColours
    }
    Rectangle {
        x: Math.round(map.x + Practice.piece.seconds * overview.pixelsPerSecond - width / 2)
        width: 2 * Theme.line
        height: overview.height
        color: Theme.text
    }
    BarGesture {
        id: gesture

        objectName: "place"
        secondsAt: (x, y) => (x - map.x) / overview.pixelsPerSecond
        Accessible.name: qsTr("Place in the piece") + ", " + qsTr("Bar %1").arg(Practice.piece.bar)
    }
}
