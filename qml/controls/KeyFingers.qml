import QtQuick
import Halfmoon

// Plays a keyboard with any number of fingers, which may slide, and with the arrow keys and Enter.
FingerArea {
    id: fingers

    required property KeyboardModel keyboard
    // A function of x and y that gives a note, or -1.
    required property var noteAt
    // The key that Enter plays.
    property int cursorNote: Math.max(keyboard.lowestNote, Math.min(60, keyboard.highestNote - 12))
    // By finger.
    property var notes: ({})
    property var landings: ({})
    property int fingerCount: 0

    function hold(finger: var, note: int): void {
        const before = notes[finger] ?? -1;
        if (note !== before) {
            keyboard.press(note);
            keyboard.release(before);
        }
        notes[finger] = note;
    }

    function lift(finger: var): void {
        hold(finger, -1);
        delete notes[finger];
    }

    // For a screen reader, whose press has no release.
    function sound(note: int): void {
        hold("reader", note);
        shortNote.restart();
    }

    anchors.fill: parent
    objectName: keyboard.keyboardId
    activeFocusOnTab: true
    onPressed: (finger, x, y) => {
        landings[finger] = y;
        ++fingerCount;
        hold(finger, noteAt(x, y));
    }
    // Glass has no depth, so a slide toward the player stands for second touch.
    onMoved: (finger, x, y) => {
        hold(finger, noteAt(x, y));
        keyboard.pressThrough(notes[finger], y - landings[finger] > height * 0.1);
    }
    onReleased: finger => {
        lift(finger);
        delete landings[finger];
        --fingerCount;
    }
    onActiveFocusChanged: lift("enter")

    Keys.onPressed: event => {
        const steps = { [Qt.Key_Left]: -1, [Qt.Key_Right]: 1, [Qt.Key_Down]: -12, [Qt.Key_Up]: 12 }[event.key];
        if (steps !== undefined) {
            cursorNote = Math.max(keyboard.lowestNote, Math.min(keyboard.highestNote, cursorNote + steps));
            event.accepted = true;
        } else if (event.key === Qt.Key_Return || event.key === Qt.Key_Enter) {
            hold("enter", cursorNote);
            event.accepted = true;
        }
    }
    Keys.onReleased: event => {
        if (!event.isAutoRepeat && (event.key === Qt.Key_Return || event.key === Qt.Key_Enter)) {
            lift("enter");
        }
    }

    Accessible.role: Accessible.Button
    Accessible.name: keyboard.label + ", " + qsTr("key %1").arg(keyboard.keys[cursorNote - keyboard.lowestNote].name)
    Accessible.description: qsTr("The arrow keys choose a key, and Enter plays it.")
    Accessible.focusable: true
    Accessible.onPressAction: sound(cursorNote)

    Timer {
        id: shortNote

        interval: 400
        onTriggered: fingers.lift("reader")
    }
}
