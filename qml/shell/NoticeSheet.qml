import QtQuick
import QtQuick.Layouts
import Halfmoon

// One of App.notices, in full. A lasting state cannot be dismissed, since it would only come back.
Sheet {
    id: sheet

    required property var notice
    // The page that deals with it, unless that is open.
    readonly property var page: Pages.allowed.find(page => page.name === notice.page && page.name !== Pages.current)

    signal pageOpened

    objectName: "notice " + notice.topic
    Layout.fillWidth: true
    implicitHeight: Math.max(action.visible ? action.height : 0, message.implicitHeight + Theme.gap * 1.5)
    border.color: notice.problem ? Theme.danger : Qt.darker(Theme.accent, notice.lasting ? 2 : 1)
    Accessible.role: Accessible.AlertMessage
    Accessible.name: notice.text

    Icon {
        id: icon

        x: Theme.gap
        anchors.verticalCenter: parent.verticalCenter
        glyph: sheet.notice.problem ? "warning" : "info"
        tint: sheet.notice.problem ? Theme.danger : Theme.accent
    }
    Label {
        id: message

        objectName: "message"
        x: icon.x + icon.width + Theme.gap
        anchors.verticalCenter: parent.verticalCenter
        width: (action.visible ? action.x : sheet.width - Theme.gap) - x
        text: sheet.notice.text
        wrapMode: Text.Wrap
        maximumLineCount: 5
        Accessible.ignored: true
    }
    Button {
        id: action

        objectName: sheet.page ? "open " + sheet.page.name : "dismiss"
        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter
        implicitHeight: Math.ceil(Theme.touch)
        visible: !sheet.notice.lasting || sheet.page !== undefined
        flat: true
        iconOnly: true
        glyph: sheet.page ? "right" : "close"
        text: sheet.page?.title ?? qsTr("Dismiss")
        Accessible.description: sheet.notice.text
        onClicked: {
            if (sheet.page) {
                Pages.current = sheet.page.name;
                sheet.pageOpened();
            } else {
                App.dismiss(sheet.notice.topic);
            }
        }
    }
}
