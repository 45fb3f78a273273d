import QtQuick
import Halfmoon

// A thumb piston, or a toe stud. It acts as it goes in.
Item {
    id: piston

    required property PipesModel pipes
    required property ControlModel control
    required property string legend
    property bool stud: false
    // Beside being pressed: the general that was last used, or a coupler that is on.
    property bool marked: false
    // Generals are black, so that they are not taken for the divisionals beside them.
    property bool dark: false
    property color ink: dark && !lit ? Theme.ivory : Theme.ink
    // A long press is then no request to learn a MIDI control for it.
    property bool playedByHolding: false
    property int fingers: 0
    readonly property bool lit: control.value > 0 || marked
    readonly property var legends: control.choices
    readonly property bool takesSpace: true
    readonly property bool oblong: width > 1.3 * height
    readonly property real size: Math.round(Math.min(width, height) * 0.88)
    readonly property color paint: lit ? "#ffc655" : dark ? "#201b18" : "#efe6d0"

    function hold(change: int): void {
        const before = fingers;
        fingers = Math.max(0, fingers + change);
        if (before === 0 && fingers > 0) {
            pipes.press(control);
            LastTouched.show(control, control.label, legends);
        } else if (before > 0 && fingers === 0) {
            pipes.release(control);
        }
    }

    function tap(): void {
        hold(1);
        hold(-1);
    }

    objectName: control.controlId
    enabled: !(control.forStaff && App.kiosk.locked)
    opacity: enabled ? 1 : 0.5
    activeFocusOnTab: true
    Keys.onPressed: event => {
        event.accepted = [Qt.Key_Return, Qt.Key_Enter, Qt.Key_Space, Qt.Key_Menu].includes(event.key);
        if (event.accepted && !event.isAutoRepeat) {
            event.key === Qt.Key_Menu ? App.requestLearn(control.controlId) : tap();
        }
    }
    Accessible.role: control.momentary ? Accessible.Button : Accessible.CheckBox
    Accessible.name: control.label
    Accessible.focusable: true
    Accessible.checkable: !control.momentary || lit
    Accessible.checked: lit
    Accessible.onPressAction: tap()
    Accessible.onToggleAction: tap()

    Art {
        anchors.centerIn: cap
        anchors.verticalCenterOffset: piston.size * (piston.fingers > 0 ? 0.02 : 0.09)
        width: Math.round(cap.width * 1.14)
        height: Math.round(cap.height * 1.14)
        visible: !piston.oblong
        name: "round-shadow"
    }
    Item {
        id: cap

        x: Math.round((piston.width - width) / 2)
        y: Math.round((piston.height - height) / 2) + (piston.fingers > 0 ? 1 : 0)
        width: piston.oblong ? piston.width - (piston.height - height) : piston.size
        height: piston.size

        Art {
            anchors.fill: parent
            visible: !piston.oblong
            name: piston.stud ? "toe-stud" : "drawknob"
            tint: piston.paint
        }
        Pushbutton {
            anchors.fill: parent
            visible: piston.oblong
            radius: height / 2
            antialiasing: true
            lit: piston.lit
            pale: true
        }
        Engraving {
            anchors.centerIn: parent
            width: cap.width * (piston.stud ? 0.56 : 0.8)
            height: cap.height * (piston.stud ? 0.56 : 0.8)
            size: piston.size * (piston.stud ? 0.7 : 1) * (piston.legend.length > 2 ? 0.32 : 0.52)
            text: piston.legend
            color: piston.ink
            lineHeight: 0.85
        }
    }
    FingerArea {
        anchors.fill: parent
        onPressed: piston.hold(1)
        onReleased: piston.hold(-1)
        onHeld: if (piston.fingers === 0 || !piston.playedByHolding) App.requestLearn(piston.control.controlId)
    }
    FocusRing {
        visible: piston.activeFocus
    }
}
