pragma Singleton
import QtQuick

// The control that was last touched, for a moment, so that its name and value can be shown in large letters.
QtObject {
    id: spotlight

    property var control: null
    property var legends: []
    readonly property string valueText: control ? legends[control.value - control.minimum] ?? control.text : ""
    readonly property Timer fade: Timer {
        interval: 2500
        onTriggered: spotlight.control = null
    }

    function show(touched: var, names: var): void {
        legends = names;
        control = touched;
        fade.restart();
    }
}
