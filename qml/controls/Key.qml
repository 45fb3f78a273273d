pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The look of one key of a manual, placed in its parent.
Art {
    id: key

    required property int note
    required property bool down
    // The place, in naturals, of the parent's left edge.
    required property real origin
    required property real naturalWidth
    required property real length
    property real sharpWidth: 0.56
    // Preset keys have their colours the other way round.
    property bool reversed: false
    property bool glows: true
    // A piece asks for it: to be held now, or to be struck next.
    property bool isDue: false
    property bool isNext: false
    property color light: Theme.accent
    readonly property bool sharp: KeyGeometry.isSharp(note)
    readonly property bool pale: sharp === reversed
    // A sharp's drawing has room for its shadow at the sides and in front.
    readonly property real span: sharp ? sharpWidth / 0.7 : 1
    readonly property real leftEdge: (KeyGeometry.centreOf(note) - origin - span / 2) * naturalWidth

    x: Math.round(leftEdge)
    z: sharp ? 1 : 0
    width: sharp ? Math.round(span * naturalWidth) : Math.round(leftEdge + naturalWidth) - x
    height: Math.round(length * (sharp ? 0.64 : 1))
    name: (sharp ? "sharp" : "natural") + (down ? "-down" : "")
    tint: down && glows ? (pale ? "#f6c977" : "#a06a1e") : isDue ? Qt.darker(light, pale ? 1 : 1.2) : pale ? Theme.ivory : sharp ? Theme.ebony : "#272423"

    Repeater {
        model: key.isNext ? 1 : 0

        KeyLamp {
            x: Math.round((key.width - width) / 2)
            y: Math.round(key.height * (key.sharp ? 0.66 : 0.77) - height / 2)
            width: Math.round(Math.min(key.naturalWidth * (key.sharp ? 0.56 : 0.74), key.length * 0.22))
            light: key.light
        }
    }
}
