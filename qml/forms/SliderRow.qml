import QtQuick
import QtQuick.Layouts
import Halfmoon

// A whole number on a slider, with its text beside it. Bind `value`, and handle `moved`.
FormRow {
    id: row

    required property int value
    required property int from
    required property int to
    property int step: 1
    property string valueText: value + " %"

    signal moved(int value)

    Slider {
        objectName: row.objectName + " slider"
        Layout.fillWidth: true
        Layout.preferredWidth: Theme.row * 2
        label: row.label
        from: row.from
        to: row.to
        stepSize: row.step
        snapMode: Slider.SnapAlways
        value: row.value
        onMoved: row.moved(Math.round(value))
    }
    Label {
        Layout.preferredWidth: Theme.textSize * 3.2
        horizontalAlignment: Text.AlignRight
        text: row.valueText
    }
}
