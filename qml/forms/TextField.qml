import QtQuick
import QtQuick.Templates as T
import Halfmoon

T.TextField {
    id: field

    // For screen readers, and shown while the field is empty.
    required property string label

    implicitWidth: Theme.row * 5
    implicitHeight: Theme.row
    leftPadding: Theme.gap * 1.2
    rightPadding: leftPadding
    verticalAlignment: TextInput.AlignVCenter
    color: Theme.text
    selectionColor: Theme.accent
    selectedTextColor: Theme.accentInk
    selectByMouse: true
    font.family: Theme.family
    font.pixelSize: Theme.textSize
    Accessible.name: label

    background: Rectangle {
        radius: Theme.radius
        color: Theme.sunken
        border.width: Theme.line * (field.activeFocus ? 2 : 1)
        border.color: field.activeFocus ? Theme.focus : Theme.border

        Label {
            anchors.fill: parent
            leftPadding: field.leftPadding
            visible: field.length === 0 && field.preeditText === ""
            dim: true
            text: field.label
            Accessible.ignored: true
        }
    }
}
