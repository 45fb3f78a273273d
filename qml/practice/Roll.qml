pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Time, running up from the keys: bars, beats and the loop, over the lanes that are its children. Only what is in sight
// exists, and a frame moves it as one piece.
Rectangle {
    id: roll

    required property real gutter
    default property alias content: lanes.data
    readonly property PieceModel piece: Practice.piece
    // The place that is at the keys.
    property real seconds: piece.secondsNow()
    // A short note is about a finger long, as far as a few seconds stay in sight.
    readonly property real pixelsPerSecond: Math.max(1, height / 6, Math.min(height / 2.8, Theme.row * 0.8 / Practice.roll.shortNoteSeconds))
    // Where the start of the piece lies.
    readonly property real startY: height + seconds * pixelsPerSecond
    // What is in sight changes in steps of this, and reaches a step beyond both edges.
    readonly property real stepSeconds: 0.125
    readonly property int step: Math.floor(seconds / stepSeconds)
    readonly property point sight: Qt.point((step - 2) * stepSeconds, (step + 3) * stepSeconds + height / pixelsPerSecond)
    property real wheelTurn: 0

    color: "#0a0807"
    clip: true
    onSightChanged: Practice.roll.show(sight.x, sight.y)
    Component.onCompleted: Practice.roll.show(sight.x, sight.y)

    FrameAnimation {
        running: roll.piece.playing && !roll.piece.waiting
        onTriggered: roll.seconds = roll.piece.secondsNow()
    }
    Connections {
        function onMoved(): void {
            if (!roll.piece.playing || roll.piece.waiting) {
                roll.seconds = roll.piece.secondsNow();
            }
        }

        target: roll.piece
    }
    Item {
        id: lanes
    }
    Item {
        y: roll.startY

        Rectangle {
            objectName: "loop band"
            y: -(gesture.loop?.end ?? 0) * roll.pixelsPerSecond
            width: roll.width
            height: gesture.loop ? (gesture.loop.end - gesture.loop.start) * roll.pixelsPerSecond : 0
            visible: gesture.loop !== null
            color: Qt.alpha(Theme.accent, 0.04)
            border.color: Theme.accent
            border.width: 2 * Theme.line
            antialiasing: false

            Rectangle {
                width: roll.gutter
                height: parent.height
                color: Qt.alpha(Theme.accent, 0.3)
            }
        }
        Repeater {
            model: Practice.roll.beats

            Rectangle {
                id: beat

                required property var entry

                x: entry.isFirst ? 0 : roll.gutter
                y: Math.round(-entry.start * roll.pixelsPerSecond) - height
                width: roll.width - x
                height: Theme.line
                color: Qt.alpha(Theme.brass, entry.isFirst ? 0.42 : 0.08)

                Label {
                    objectName: "bar " + text
                    anchors.bottom: parent.top
                    anchors.bottomMargin: Theme.line
                    width: roll.gutter
                    visible: beat.entry.isFirst
                    horizontalAlignment: Text.AlignHCenter
                    elide: Text.ElideNone
                    text: beat.entry.isFirst ? beat.entry.bar : ""
                    color: Theme.brass
                    font.pixelSize: Theme.smallSize
                    font.bold: true
                    Accessible.ignored: true
                }
            }
        }
    }
    Shade {
        width: roll.width
        height: Theme.row * 0.7
    }
    BarGesture {
        id: gesture

        objectName: "roll"
        secondsAt: (x, y) => Practice.roll.secondsShownAt((roll.startY - y) / roll.pixelsPerSecond)
        // A name that changed with every bar would be read out over the music.
        Accessible.name: roll.piece.playing || !activeFocus ? qsTr("Music") : Practice.roll.describe(roll.piece.bar)
    }
    WheelHandler {
        acceptedDevices: PointerDevice.Mouse | PointerDevice.TouchPad
        onWheel: event => {
            roll.wheelTurn += event.angleDelta.y / 120;
            const bars = Math.trunc(roll.wheelTurn);
            roll.wheelTurn -= bars;
            if (bars !== 0) {
                roll.piece.goToBar(roll.piece.bar + bars);
            }
        }
    }
}
