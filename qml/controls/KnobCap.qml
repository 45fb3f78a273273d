import QtQuick
import Halfmoon

// The part of a knob that turns.
Art {
    id: cap

    // Clockwise from the top.
    required property real degrees

    height: width
    name: "knob"

    Item {
        anchors.fill: parent
        rotation: cap.degrees

        Rectangle {
            x: (cap.width - width) / 2
            y: cap.height * 0.11
            width: Math.max(1.5, cap.width * 0.055)
            height: cap.height * 0.3
            radius: width / 2
            color: Theme.ivory
        }
    }
}
