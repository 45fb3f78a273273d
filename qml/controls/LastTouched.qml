pragma Singleton
import QtQuick

// The control that was last touched, for a moment, so that its name and value can be shown in large letters.
QtObject {
    id: spotlight

    property var control: null
    property string title: ""
    property var legends: []
    readonly property string valueText: control ? legends[control.value - control.minimum] ?? control.text : ""
    readonly property Timer fade: Timer {
        interval: 2500
        onTriggered: spotlight.control = null
    }

    function show(touched: var, name: string, names: var): void {
        title = name;
        legends = names;
        control = touched;
        fade.restart();
    }
}
