pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The look of one pedal.
Rectangle {
    id: pedal

    required property KeyModel model
    // From its top.
    required property real lampY
    required property bool hasCursor
    readonly property bool sharp: KeyGeometry.isSharp(model.note)
    readonly property color wood: model.down ? (sharp ? "#c98a2a" : "#ffdf8f") : model.isDue ? Theme.pedalColour
                                : sharp ? "#1b1816" : "#b0854f"

    radius: width * 0.3
    gradient: Gradient {
        orientation: Gradient.Horizontal

        GradientStop { position: 0; color: Qt.darker(pedal.wood, 1.9) }
        GradientStop { position: 0.25; color: Qt.lighter(pedal.wood, pedal.sharp && !pedal.model.isDue ? 2.6 : 1.16) }
        GradientStop { position: 0.6; color: pedal.wood }
        GradientStop { position: 1; color: Qt.darker(pedal.wood, 2.3) }
    }

    Rectangle {
        x: pedal.width * 0.3
        z: -1
        width: pedal.width
        height: pedal.height + pedal.width * 0.4
        radius: pedal.radius
        visible: !pedal.model.down
        color: "#80000000"
    }
    Repeater {
        model: pedal.model.isNext ? 1 : 0

        KeyLamp {
            x: (pedal.width - width) / 2
            y: pedal.lampY - height / 2
            width: Math.min(pedal.width * 1.2, pedal.height * 0.4)
            light: Theme.pedalColour
        }
    }
    FocusRing {
        visible: pedal.hasCursor
    }
}
