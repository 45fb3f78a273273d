pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The octave of reverse-coloured keys at the left of a manual. The chosen one stays down.
PresetChooser {
    id: presets

    function chooseAt(x: real, y: real): void {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            control.set(KeyGeometry.noteAt(x / width * 7, y < height * 0.6 ? 0.56 : 0));
        }
    }

    Rectangle {
        anchors.fill: parent
        color: "black"
    }
    Repeater {
        model: 12

        Key {
            id: key

            required property int index

            note: index
            down: presets.value === index && index > 0
            origin: 0
            naturalWidth: presets.width / 7
            length: presets.height
            reversed: true
            glows: false

            Rectangle {
                x: (key.width - width) / 2
                y: key.height * (key.sharp ? 0.7 : 0.8)
                width: presets.width / 28
                height: width
                radius: width / 2
                visible: presets.value === key.index
                color: key.sharp ? "#b3400f" : Theme.accent
            }
        }
    }
    Shade {
        z: 2
        width: presets.width
        height: presets.height * 0.09
    }
    HandleGesture {
        handle: presets
        onGrabbed: (x, y) => presets.chooseAt(x, y)
        onDragged: (x, y) => presets.chooseAt(x, y)
    }
}
