import QtQuick
import Halfmoon

// Over a picture of the piece: a tap goes to a bar, and a drag loops the bars that it crosses. The keys do the same.
FingerArea {
    id: gesture

    // A function of x and y that gives seconds in the piece.
    required property var secondsAt
    readonly property PieceModel piece: Practice.piece
    readonly property var settings: piece.settings
    // The loop that a finger is drawing, or else the piece's, as its start and end in seconds. Null if there is none.
    readonly property var loop: dragging ? spanOf(Math.min(landedBar, reachedBar), Math.max(landedBar, reachedBar))
                              : settings.loops ? spanOf(settings.firstBar, settings.lastBar) : null
    readonly property bool takesSpace: true
    property int finger: -1
    property point landing
    property int landedBar: 0
    property int reachedBar: 0
    property bool dragging: false

    function spanOf(firstBar: int, lastBar: int): var {
        return { start: piece.secondsOfBar(firstBar), end: piece.secondsOfBar(lastBar + 1) };
    }

    // Playing from a bar outside the loop would only jump back into it.
    function goTo(bar: int): void {
        if (settings.loops && (bar < settings.firstBar || bar > settings.lastBar)) {
            piece.change({ loops: false });
        }
        piece.goToBar(bar);
    }

    function stretchLoop(bars: int): void {
        const firstBar = settings.loops ? settings.firstBar : piece.bar;
        piece.change({ loops: true, firstBar, lastBar: settings.loops ? Math.max(firstBar, settings.lastBar + bars) : firstBar });
    }

    anchors.fill: parent
    activeFocusOnTab: true
    onPressed: (pressing, x, y) => {
        if (landedBar === 0) {
            finger = pressing;
            landing = Qt.point(x, y);
            landedBar = piece.barAt(secondsAt(x, y));
        }
    }
    onMoved: (moving, x, y) => {
        if (moving === finger && landedBar > 0) {
            reachedBar = piece.barAt(secondsAt(x, y));
            dragging = dragging || Math.hypot(x - landing.x, y - landing.y) > Theme.touch * 0.4;
        }
    }
    onReleased: lifting => {
        if (lifting === finger && landedBar > 0) {
            dragging ? piece.loop(landedBar, reachedBar) : goTo(landedBar);
            dragging = false;
            landedBar = 0;
        }
    }

    Keys.onPressed: event => {
        const bars = { [Qt.Key_Left]: -1, [Qt.Key_Right]: 1, [Qt.Key_Down]: -1, [Qt.Key_Up]: 1 }[event.key];
        const action = bars === undefined ? {
            [Qt.Key_Home]: () => goTo(1),
            [Qt.Key_End]: () => goTo(piece.barCount),
            [Qt.Key_PageDown]: () => Practice.result.goToMark(true, -1),
            [Qt.Key_PageUp]: () => Practice.result.goToMark(false, -1),
            [Qt.Key_Delete]: () => piece.change({ loops: false }),
            [Qt.Key_Space]: () => piece.playOrPause(),
            [Qt.Key_Return]: () => piece.playOrPause()
        }[event.key] : () => event.modifiers & Qt.ShiftModifier ? stretchLoop(bars) : goTo(piece.bar + bars);
        event.accepted = action !== undefined;
        action?.();
    }

    Accessible.role: Accessible.Slider
    Accessible.description: qsTr("The arrow keys go from bar to bar, and with Shift they make a loop. Page Down goes to the next mistake.")
    Accessible.focusable: true
    Accessible.onIncreaseAction: goTo(piece.bar + 1)
    Accessible.onDecreaseAction: goTo(piece.bar - 1)

    FocusRing {
        visible: gesture.activeFocus
    }
}
