import QtQuick
import Halfmoon

// What every handle of a control shares: the computer's keys, the wheel, the focus ring and the screen reader.
Item {
    id: operable

    required property ControlModel control
    // For screen readers and the name plate.
    property string title: control.label
    // What each choice is called here, if not what the control calls it.
    property var legends: control.choices
    // Off where the wheel scrolls the page, until the handle has the focus.
    property bool takesWheel: true
    // Pulling a drawbar out, which is downward, raises its value.
    property bool risesDownward: false
    readonly property int choice: value - minimumValue
    readonly property string valueText: legends.length > 0 ? legends[choice] : control.text
    readonly property bool takesSpace: control.isSwitch

    // Qt's accessibility reads these four by name.
    readonly property real value: control.value
    readonly property real minimumValue: control.minimum
    readonly property real maximumValue: control.maximum
    readonly property real stepSize: control.step

    function activate(): void {
        if (control.momentary) {
            control.set(maximumValue);
        } else if (control.choices.length > 0) {
            control.set(value < maximumValue ? value + 1 : minimumValue);
        }
    }

    function letGo(): void {
        if (control.momentary) {
            control.set(minimumValue);
        }
    }

    function spotlight(): void {
        LastTouched.show(control, title, legends);
    }

    function isActivator(key: int): bool {
        return key === Qt.Key_Return || key === Qt.Key_Enter || (key === Qt.Key_Space && takesSpace);
    }

    function operate(event: KeyEvent): bool {
        const upward = risesDownward ? -1 : 1;
        const steps = {
            [Qt.Key_Right]: 1,
            [Qt.Key_Left]: -1,
            [Qt.Key_Up]: upward,
            [Qt.Key_Down]: -upward,
            [Qt.Key_PageUp]: 5 * upward,
            [Qt.Key_PageDown]: -5 * upward
        }[event.key];
        const place = {
            [Qt.Key_Home]: minimumValue,
            [Qt.Key_End]: maximumValue,
            [Qt.Key_Delete]: control.initial
        }[event.key];
        if (event.key === Qt.Key_Menu) {
            return App.requestLearn(control.controlId);
        }
        if (isActivator(event.key)) {
            if (!event.isAutoRepeat) {
                activate();
            }
        } else if (control.momentary) {
            return false;
        } else if (steps !== undefined) {
            control.nudge(steps);
        } else if (place !== undefined) {
            control.set(place);
        } else {
            return false;
        }
        spotlight();
        return true;
    }

    objectName: control.controlId
    enabled: !(control.forStaff && App.kiosk.locked)
    opacity: enabled ? 1 : 0.5
    activeFocusOnTab: true
    onActiveFocusChanged: activeFocus ? spotlight() : letGo()
    Keys.onPressed: event => event.accepted = operate(event)
    Keys.onReleased: event => {
        if (isActivator(event.key) && !event.isAutoRepeat) {
            letGo();
        }
    }

    Accessible.role: control.isSwitch ? Accessible.CheckBox : Accessible.Slider
    // A slider can report only a number, so the word or the unit goes with its name.
    Accessible.name: control.isSwitch || valueText === String(value) ? title : title + ", " + valueText
    Accessible.focusable: true
    Accessible.checkable: control.isSwitch
    Accessible.checked: control.isSwitch && value > 0
    Accessible.onPressAction: control.momentary ? control.flip() : activate()
    Accessible.onToggleAction: control.flip()
    Accessible.onIncreaseAction: control.nudge(1)
    Accessible.onDecreaseAction: control.nudge(-1)

    WheelHandler {
        // A touchpad sends a notch of 120 in many small parts.
        property real unspent: 0

        enabled: (operable.takesWheel || operable.activeFocus) && !operable.control.momentary
        acceptedDevices: PointerDevice.Mouse | PointerDevice.TouchPad
        onWheel: event => {
            unspent += event.angleDelta.y;
            const notches = Math.trunc(unspent / 120);
            unspent -= notches * 120;
            operable.control.nudge(operable.risesDownward ? -notches : notches);
            operable.spotlight();
        }
    }
    FocusRing {
        visible: operable.activeFocus
    }
}
