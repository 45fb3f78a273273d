import QtQuick
import Halfmoon

// Drawn, it stands out on its shank and catches the light. A ring glows behind one that sounds without being drawn.
StopHandle {
    id: knob

    // Where it moves as it comes out: 1 is to the right.
    property real outward: 0
    readonly property real size: Math.round(Math.min(width, height) * 0.94)
    property real reach: drawn ? 1 : 0

    Behavior on reach {
        NumberAnimation { duration: 70 }
    }

    Art {
        x: face.x + (face.width - width) / 2 + knob.size * 0.03
        y: face.y + (face.height - height) / 2 + knob.size * (0.05 + 0.1 * knob.reach)
        width: Math.round(knob.size * 1.16)
        height: width
        name: "round-shadow"
    }
    // The felt bushing, and the shank.
    Rectangle {
        x: (knob.width - width) / 2 - knob.outward * knob.size * 0.05
        y: (knob.height - height) / 2 - knob.size * 0.06
        width: knob.size * 0.88
        height: width
        radius: width / 2
        visible: knob.reach > 0
        color: "#120c09"
        border.color: "#7a1c14"
        border.width: Math.max(1, knob.size * 0.035)
    }
    Rectangle {
        anchors.centerIn: face
        width: Math.round(knob.size * 0.54) * 2
        height: width
        radius: width / 2
        visible: knob.stop.blind
        color: Theme.accent
    }
    Art {
        id: face

        x: Math.round((knob.width - width) / 2 + knob.outward * knob.reach * knob.size * 0.05)
        y: Math.round((knob.height - height) / 2 + knob.size * (0.08 * knob.reach - 0.03))
        width: knob.size
        height: width
        name: "drawknob"
        tint: knob.drawn ? "#fff4cb" : "#bcae92"

        StopLettering {
            anchors.fill: parent
            anchors.margins: Math.round(face.width * 0.085)
            stop: knob.stop
            size: face.width * 0.2
            ink: knob.stop.colour === "red" ? (knob.drawn ? "#a3170a" : "#701007") : Theme.ink
        }
    }
}
