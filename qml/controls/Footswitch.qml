import QtQuick
import Halfmoon

// An effect pedal with a lamp.
PanelHandle {
    id: pedal

    // From its id, so that a pedal keeps its paint in every language.
    readonly property color paint: Qt.hsla(Array.from(model.controlId).reduce(
        (sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 7) / 997, 0.36, 0.3, 1)

    Rectangle {
        id: box

        anchors.centerIn: parent
        width: Math.round(pedal.width * 0.92)
        height: Math.min(pedal.height, Math.round(width * 1.75))
        radius: width * 0.1
        border.color: "black"
        gradient: Gradient {
            GradientStop { position: 0; color: Qt.lighter(pedal.paint, 1.7) }
            GradientStop { position: 0.04; color: Qt.lighter(pedal.paint, 1.15) }
            GradientStop { position: 0.9; color: Qt.darker(pedal.paint, 1.25) }
            GradientStop { position: 1; color: Qt.darker(pedal.paint, 2.6) }
        }

        Art {
            anchors.centerIn: lamp
            width: lamp.width * 4
            height: width
            visible: pedal.atTop
            name: "glow"
            tint: "#ff4a26"
        }
        Rectangle {
            id: lamp

            x: (box.width - width) / 2
            y: box.height * 0.11
            width: box.width * 0.17
            height: width
            radius: width / 2
            color: pedal.atTop ? "#ffd2b0" : "#3a0f0a"
            border.color: pedal.atTop ? "#ff4a26" : "black"
        }
        Engraving {
            x: box.width * 0.06
            y: box.height * 0.25
            width: box.width * 0.88
            height: box.height * 0.25
            size: pedal.lettering
            text: pedal.model.label
        }
        Art {
            id: nut

            x: (box.width - width) / 2
            y: box.height * 0.72 - height / 2
            width: box.width * 0.62
            height: width
            name: "nut"
        }
        Art {
            anchors.centerIn: nut
            width: nut.width * (grip.gripped ? 0.6 : 0.7)
            height: width
            name: "stud"
        }
    }
    HandleGesture {
        id: grip

        handle: pedal
        onGrabbed: pedal.activate()
    }
}
