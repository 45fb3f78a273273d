pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A row of digits as the shape that its drawbars make.
Row {
    id: outline

    required property string digits
    readonly property var values: Array.from(digits.replace(/ /g, "")).map(Number)
    property color tint: Theme.dimText

    height: Math.round(Theme.row * 0.66)
    spacing: Math.round(Theme.row * 0.035)

    Repeater {
        model: outline.values

        Rectangle {
            required property int modelData

            width: Math.round(Theme.row * 0.085)
            height: Math.round(outline.height * (modelData + 0.7) / 8.7)
            color: modelData > 0 ? outline.tint : "#66584d"
        }
    }
}
