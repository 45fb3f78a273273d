pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The latest notices, over the foot of the window. A problem stays until it is withdrawn or dismissed.
Column {
    id: list

    spacing: Theme.gap / 2

    Repeater {
        model: Array.from(App.notices).filter(notice => notice.problem || !App.kiosk.locked).slice(-3)

        Sheet {
            id: notice

            required property var modelData

            objectName: "notice " + modelData.topic
            width: list.width
            height: Math.max(dismiss.height, message.implicitHeight + Theme.gap * 1.5)
            border.color: modelData.problem ? Theme.danger : Theme.accent
            Accessible.role: Accessible.AlertMessage
            Accessible.name: modelData.text

            Timer {
                interval: 15000
                running: !notice.modelData.problem
                onTriggered: App.dismiss(notice.modelData.topic)
            }
            // Keeps fingers off the keys underneath.
            FingerArea {
                anchors.fill: parent
            }
            Label {
                id: message

                objectName: "message"
                x: Theme.gap * 1.5
                anchors.verticalCenter: parent.verticalCenter
                width: dismiss.x - x
                text: notice.modelData.text
                wrapMode: Text.Wrap
                maximumLineCount: 5
                Accessible.ignored: true
            }
            Button {
                id: dismiss

                objectName: "dismiss"
                anchors.right: parent.right
                anchors.verticalCenter: parent.verticalCenter
                implicitHeight: Math.ceil(Theme.touch)
                flat: true
                iconOnly: true
                glyph: "close"
                text: qsTr("Dismiss")
                Accessible.description: notice.modelData.text
                onClicked: App.dismiss(notice.modelData.topic)
            }
        }
    }
}
