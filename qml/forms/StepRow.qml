import QtQuick
import QtQuick.Layouts
import Halfmoon

// A whole number between two buttons. Bind `value`, and handle `stepped`.
FormRow {
    id: row

    required property int value
    required property int from
    required property int to
    property string valueText: value > 0 ? "+" + value : value < 0 ? "−" + -value : "0"

    signal stepped(int value)

    Button {
        objectName: row.objectName + " down"
        iconOnly: true
        glyph: "down"
        autoRepeat: true
        enabled: row.value > row.from
        text: qsTr("%1: down").arg(row.label)
        onClicked: row.stepped(row.value - 1)
    }
    Label {
        Layout.fillWidth: true
        Layout.preferredWidth: Theme.row
        horizontalAlignment: Text.AlignHCenter
        text: row.valueText
        font.bold: true
        Accessible.name: row.label + ", " + text
    }
    Button {
        objectName: row.objectName + " up"
        iconOnly: true
        glyph: "up"
        autoRepeat: true
        enabled: row.value < row.to
        text: qsTr("%1: up").arg(row.label)
        onClicked: row.stepped(row.value + 1)
    }
}
