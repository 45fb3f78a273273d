pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A row of waterfall keys, or a part of one.
Item {
    id: manual

    required property KeyboardModel keyboard
    // What is shown, in naturals.
    property real origin: KeyGeometry.leftOf(keyboard.lowestNote)
    property real naturals: KeyGeometry.rightOf(keyboard.highestNote) - origin
    property real sharpWidth: 0.56
    property bool namesOctaves: false
    readonly property real naturalWidth: width / naturals
    // -1 unless it has the focus.
    readonly property int cursorNote: fingers.activeFocus ? fingers.cursorNote : -1
    readonly property bool isTouched: fingers.fingerCount > 0

    function noteAt(x: real, y: real): int {
        if (x < 0 || x >= width || y < 0 || y >= height) {
            return -1;
        }
        const place = origin + x / naturalWidth;
        const note = KeyGeometry.noteAt(place, y < height * 0.6 ? sharpWidth : 0);
        return shows(note) ? note : KeyGeometry.naturalAt(place);
    }

    function shows(note: int): bool {
        return note >= keyboard.lowestNote && note <= keyboard.highestNote
            && KeyGeometry.leftOf(note) >= origin && KeyGeometry.rightOf(note) <= origin + naturals;
    }

    Rectangle {
        anchors.fill: parent
        color: "#0a0807"
    }
    Repeater {
        model: manual.keyboard.keys

        Key {
            required property KeyModel modelData

            visible: manual.shows(note)
            note: modelData.note
            down: modelData.down
            isDue: modelData.isDue
            isNext: modelData.isNext
            light: Theme.colourOf(manual.keyboard.index, manual.keyboard.isPedalboard)
            origin: manual.origin
            naturalWidth: manual.naturalWidth
            length: manual.height
            sharpWidth: manual.sharpWidth
        }
    }
    Repeater {
        model: manual.namesOctaves ? Array.from(manual.keyboard.keys).filter(key => key.note % 12 === 0) : []

        Engraving {
            required property KeyModel modelData

            x: (KeyGeometry.leftOf(modelData.note) - manual.origin) * manual.naturalWidth
            y: manual.height * 0.7
            width: manual.naturalWidth
            height: manual.height * 0.17
            visible: manual.shows(modelData.note) && !modelData.isNext
            size: width * 0.2
            text: modelData.name
            color: "#756c5c"
            font.capitalization: Font.MixedCase
        }
    }
    FocusRing {
        readonly property bool sharp: KeyGeometry.isSharp(fingers.cursorNote)

        anchors.fill: undefined
        x: (KeyGeometry.centreOf(fingers.cursorNote) - manual.origin) * manual.naturalWidth - width / 2
        y: sharp ? 0 : manual.height * 0.6
        width: manual.naturalWidth * (sharp ? manual.sharpWidth + 0.2 : 1)
        height: manual.height * (sharp ? 0.6 : 0.4)
        visible: fingers.activeFocus
    }
    Shade {
        z: 2
        width: manual.width
        height: manual.height * 0.09
    }
    KeyFingers {
        id: fingers

        keyboard: manual.keyboard
        noteAt: (x, y) => manual.noteAt(x, y)
    }
}
