import QtQuick
import QtQuick.Templates as T
import Halfmoon

// Shows `active`, and leaves changing it to whoever handles `clicked`.
T.CheckBox {
    id: control

    property bool active: false
    property bool showText: true

    implicitWidth: track.width + (showText ? caption.implicitWidth + Theme.gap : 0)
    implicitHeight: Math.max(Theme.row, showText ? caption.implicitHeight : 0)
    checked: active
    nextCheckState: () => checkState
    focusPolicy: Qt.TabFocus
    opacity: enabled ? 1 : 0.38
    Accessible.name: text
    Accessible.onToggleAction: clicked()
    Accessible.onPressAction: clicked()
    Keys.onReturnPressed: clicked()

    Label {
        id: caption

        anchors.verticalCenter: parent.verticalCenter
        width: control.width - track.width - Theme.gap
        visible: control.showText
        text: control.text
        wrapMode: Text.Wrap
        Accessible.ignored: true
    }
    Rectangle {
        id: track

        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter
        width: Theme.row
        height: Math.round(Theme.row * 0.27) * 2
        radius: height / 2
        color: control.active ? Theme.accent : Theme.sunken
        border.color: control.active ? Theme.accent : Theme.dimText
        border.width: Theme.line

        Rectangle {
            x: control.active ? track.width - width - y : y
            y: Math.round(track.height * 0.15)
            width: track.height - 2 * y
            height: width
            radius: width / 2
            color: control.active ? Theme.accentInk : Theme.dimText
        }
    }
    FocusRing {
        anchors.margins: -Theme.gap / 2
        visible: control.visualFocus
    }
}
