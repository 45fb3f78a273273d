import QtQuick
import QtQuick.Layouts
import Halfmoon

// A control as a slider between its name and its value. The value is a button that puts it back.
RowLayout {
    id: row

    required property ControlModel control
    property real stepSize: control.step
    // For screen readers, before the control's label.
    property string owner: ""

    Layout.fillWidth: true
    spacing: Theme.gap

    Label {
        Layout.preferredWidth: Theme.row * 2.3
        text: row.control.label
        Accessible.ignored: true
    }
    Slider {
        objectName: row.control.controlId
        Layout.fillWidth: true
        Layout.preferredWidth: Theme.row
        label: (row.owner ? row.owner + ", " : "") + row.control.label + ", " + row.control.text
        from: row.control.minimum
        to: row.control.maximum
        stepSize: row.stepSize
        snapMode: Slider.SnapAlways
        value: row.control.value
        onMoved: row.control.set(value)
    }
    Button {
        objectName: row.control.controlId + " reset"
        Layout.preferredWidth: Theme.row * 3.4
        horizontalPadding: 0
        flat: true
        text: row.control.text
        tint: row.control.value === row.control.initial ? Theme.dimText : Theme.accent
        learnId: row.control.controlId
        Accessible.name: qsTr("Reset %1").arg(row.control.label)
        onClicked: row.control.set(row.control.initial)
    }
}
