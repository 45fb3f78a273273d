pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Pedals that radiate from a point behind the player.
Item {
    id: board

    required property KeyboardModel keyboard
    readonly property real origin: KeyGeometry.leftOf(keyboard.lowestNote)
    readonly property real naturals: KeyGeometry.rightOf(keyboard.highestNote) - origin
    // From the toes to the point that the pedals radiate from.
    readonly property real reach: Math.max(width * 2.1, height * 3)
    readonly property real radiansPerNatural: 2 * Math.atan(width / 2 / reach) / naturals
    readonly property real pitch: reach * radiansPerNatural
    readonly property real sharpLength: height * 0.42

    // Sharps stand midway between their neighbours here.
    function radiansOf(note: int): real {
        return ((KeyGeometry.leftOf(note) + KeyGeometry.rightOf(note)) / 2 - origin - naturals / 2) * radiansPerNatural;
    }

    function noteAt(x: real, y: real): int {
        const place = origin + naturals / 2 + Math.atan2(x - width / 2, reach - y) / radiansPerNatural;
        if (y < 0 || y >= height || place < origin || place >= origin + naturals) {
            return -1;
        }
        const natural = KeyGeometry.naturalAt(place);
        const beside = natural + (place % 1 < 0.5 ? -1 : 1);
        const amongSharps = reach - Math.hypot(x - width / 2, reach - y) < sharpLength;
        return amongSharps && KeyGeometry.isSharp(beside) && Math.abs(place % 1 - 0.5) > 0.15
            && beside >= keyboard.lowestNote && beside <= keyboard.highestNote ? beside : natural;
    }

    clip: true

    Repeater {
        model: board.keyboard.keys

        Item {
            id: pedal

            required property KeyModel modelData
            readonly property bool sharp: KeyGeometry.isSharp(modelData.note)

            x: board.width / 2
            y: board.reach
            z: sharp ? 1 : 0
            rotation: board.radiansOf(modelData.note) * 180 / Math.PI

            Pedal {
                x: -width / 2
                y: -board.reach - board.height * (pedal.modelData.down ? 0.23 : 0.25)
                width: board.pitch * (pedal.sharp ? 0.4 : 0.46)
                height: board.height * 0.25 + (pedal.sharp ? board.sharpLength : board.height * 1.1)
                model: pedal.modelData
                lampY: board.height * (pedal.sharp ? 0.55 : 0.92)
                hasCursor: fingers.activeFocus && fingers.cursorNote === pedal.modelData.note
            }
        }
    }
    Shade {
        z: 2
        width: board.width
        height: board.height * 0.3
    }
    KeyFingers {
        id: fingers

        keyboard: board.keyboard
        noteAt: (x, y) => board.noteAt(x, y)
    }
}
