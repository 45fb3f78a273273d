pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The black front of a unit in a rack, between two wooden cheeks.
Bakelite {
    id: front

    required property real cheek

    Repeater {
        model: 2

        Wood {
            required property int index

            x: index * (front.width - width)
            width: front.cheek
            height: front.height
            upright: true
            bevel: width / 2
        }
    }
}
