pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The manual that is split, with a band over the keys of each part. A finger on the keys names a note.
Item {
    id: strip

    // Of each of App.split.parts.
    required property var colours
    readonly property var parts: Array.from(App.split.parts)
    readonly property int lowest: App.split.lowestNote
    readonly property int highest: App.split.highestNote
    readonly property var notes: Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index)
    readonly property real origin: KeyGeometry.centreOf(lowest) - 0.5
    readonly property real naturalWidth: width / (KeyGeometry.centreOf(highest) + 0.5 - origin)
    readonly property real bandHeight: Math.round(Theme.smallSize * 1.7)

    signal pointed(int note)

    function edgeBelow(note: int): real {
        return note <= lowest ? 0 : note > highest ? width
            : ((KeyGeometry.centreOf(note - 1) + KeyGeometry.centreOf(note)) / 2 - origin) * naturalWidth;
    }

    function point(x: real): void {
        const distance = note => Math.abs((KeyGeometry.centreOf(note) - origin) * naturalWidth - x);
        pointed(notes.reduce((nearest, note) => distance(note) < distance(nearest) ? note : nearest));
    }

    objectName: "split keys"
    implicitHeight: bandHeight + Math.round(Theme.row * 1.5)

    Repeater {
        model: strip.parts

        Rectangle {
            id: band

            required property var modelData
            readonly property int from: Math.max(0, ...strip.parts.filter(other => other.part > modelData.part).map(other => other.below))

            x: Math.round(strip.edgeBelow(from))
            width: Math.round(modelData.part === 0 ? strip.width : strip.edgeBelow(modelData.below)) - x
            height: strip.bandHeight
            visible: width > 0
            color: strip.colours[modelData.part]

            Label {
                anchors.fill: parent
                horizontalAlignment: Text.AlignHCenter
                color: Theme.accentInk
                text: band.modelData.label
                font.pixelSize: Theme.smallSize
                font.bold: true
                Accessible.ignored: true
            }
        }
    }
    Rectangle {
        id: bed

        y: strip.bandHeight
        width: strip.width
        height: strip.height - y
        color: "black"

        Repeater {
            model: strip.notes

            Key {
                required property int modelData

                objectName: "split key " + note
                note: modelData
                down: strip.parts.some(part => part.below === note)
                origin: strip.origin
                naturalWidth: strip.naturalWidth
                length: bed.height
            }
        }
    }
    MouseArea {
        anchors.fill: parent
        preventStealing: true
        onPressed: mouse => strip.point(mouse.x)
        onPositionChanged: mouse => strip.point(mouse.x)
    }
}
