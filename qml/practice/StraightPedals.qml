pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A part of a pedalboard with parallel pedals, spaced as a manual's keys so that notes can come straight down to them.
Rectangle {
    id: board

    required property KeyboardModel keyboard
    // What is shown, in naturals.
    required property real origin
    required property real naturals
    readonly property real naturalWidth: width / naturals

    function shows(note: int): bool {
        return KeyGeometry.leftOf(note) >= origin && KeyGeometry.rightOf(note) <= origin + naturals;
    }

    function noteAt(x: real, y: real): int {
        const inside = x >= 0 && x < width && y >= 0 && y < height;
        const note = inside ? KeyGeometry.noteAt(origin + x / naturalWidth, y < height * 0.5 ? 0.6 : 0) : -1;
        return inside && shows(note) ? note : -1;
    }

    color: "#0a0807"
    clip: true

    Repeater {
        model: board.keyboard.keys

        Pedal {
            required property KeyModel modelData

            x: Math.round((KeyGeometry.centreOf(model.note) - board.origin) * board.naturalWidth - width / 2)
            y: -width
            z: sharp ? 1 : 0
            width: Math.round(board.naturalWidth * (sharp ? 0.36 : 0.48))
            height: width + board.height * (sharp ? 0.52 : 0.96)
            visible: board.shows(model.note)
            model: modelData
            lampY: width + board.height * (sharp ? 0.32 : 0.74)
            hasCursor: fingers.activeFocus && fingers.cursorNote === model.note
        }
    }
    Shade {
        z: 2
        width: board.width
        height: board.height * 0.2
    }
    KeyFingers {
        id: fingers

        keyboard: board.keyboard
        noteAt: (x, y) => board.noteAt(x, y)
    }
}
