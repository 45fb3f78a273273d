pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Below the keys: the speakers at the left, the pedals in the middle, and what the right foot works beside them.
Item {
    id: floor

    required property ConsoleModel organ
    required property var handles
    required property real unit
    // What hangs from the front rail reaches this far down.
    required property real headroom
    readonly property real naturals: Math.max(0, ...Array.from(organ.pedalboards).map(
        board => KeyGeometry.rightOf(board.highestNote) - KeyGeometry.leftOf(board.lowestNote)))
    readonly property real side: Math.round((width - Math.min(width * 0.56, naturals * 42 * unit)) / 2)

    Wood {
        anchors.fill: parent
        gloom: 0.72
    }
    Wood {
        x: floor.side - 14 * floor.unit
        width: floor.width - 2 * x
        height: floor.height
        visible: floor.naturals > 0
        upright: true
        bevel: 10 * floor.unit
        gloom: 0.45

        Rectangle {
            anchors.fill: parent
            anchors.leftMargin: 12 * floor.unit
            anchors.rightMargin: 12 * floor.unit
            color: "#0d0907"
        }
    }
    Row {
        id: speakers

        readonly property var rotors: App.preferences.showRotors ? floor.organ.rotors : []
        // A lone one stands clear of what hangs from the rail's left end.
        readonly property real room: floor.height - (rotors.length > 1 || Theme.portrait ? floor.headroom : 0) - 18 * floor.unit
        readonly property real cabinetWidth: Math.round(Math.min(room * 0.8,
            (floor.side - 36 * floor.unit) / Math.max(1, rotors.length) - spacing))

        x: Math.round(floor.side - 32 * floor.unit - width)
        y: Math.round(floor.height - height - 8 * floor.unit)
        spacing: 14 * floor.unit

        Repeater {
            model: speakers.rotors

            Cabinet {
                required property RotorModel modelData

                objectName: "cabinet"
                width: speakers.cabinetWidth
                height: Math.round(width / 0.8)
                rotor: modelData
            }
        }
    }
    Column {
        x: floor.side

        Repeater {
            model: floor.organ.pedalboards

            Pedalboard {
                required property KeyboardModel modelData

                width: floor.width - 2 * floor.side
                height: floor.height / floor.organ.pedalboards.length
                keyboard: modelData
            }
        }
    }
    HandleStrip {
        x: floor.width - floor.side + 28 * floor.unit
        y: floor.handles.length > 1 || Theme.portrait ? floor.headroom : 16 * floor.unit
        width: floor.width - x - 12 * floor.unit
        height: Math.min(floor.height - y - 6 * floor.unit, 280 * floor.unit)
        handles: floor.handles
        lettering: Math.max(8 * floor.unit, cell * 0.23)
    }
    Shade {
        width: floor.width
        height: 26 * floor.unit
    }
}
