import QtQuick
import Halfmoon

// The first finger on a handle works it, and any other is ignored. A long press asks for MIDI learn instead.
FingerArea {
    id: grip

    required property ControlInput handle
    property bool gripped: false
    property int owner: 0
    property real valueBefore: 0
    property point start

    signal grabbed(real x, real y)
    signal dragged(real x, real y)

    function drop(): void {
        if (gripped) {
            gripped = false;
            handle.letGo();
        }
    }

    anchors.fill: parent
    onPressed: (finger, x, y) => {
        if (!gripped) {
            gripped = true;
            owner = finger;
            valueBefore = handle.value;
            start = Qt.point(x, y);
            grabbed(x, y);
            handle.spotlight();
        }
    }
    onMoved: (finger, x, y) => {
        if (gripped && finger === owner) {
            dragged(x, y);
            handle.spotlight();
        }
    }
    onReleased: finger => {
        if (finger === owner) {
            drop();
        }
    }
    onHeld: {
        // Holding is how a sprung switch is played.
        if (!(gripped && handle.control.momentary) && App.requestLearn(handle.control.controlId) && gripped) {
            gripped = false;
            handle.control.set(valueBefore);
        }
    }
}
