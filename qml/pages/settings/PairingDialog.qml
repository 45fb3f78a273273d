import QtQuick
import QtQuick.Layouts
import Halfmoon

// The token is on the screen only while this is open.
Dialog {
    id: dialog

    title: qsTr("Pair a device")
    widthInRows: 17

    GridLayout {
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap * 2
        rowSpacing: Theme.gap

        Image {
            // A whole number of pixels for each square, so that all are alike.
            readonly property int side: sourceSize.width * Math.ceil(Theme.row * 6 / Math.max(1, sourceSize.width))

            objectName: "pairing code"
            Layout.preferredWidth: side
            Layout.preferredHeight: side
            Layout.alignment: Qt.AlignHCenter
            source: dialog.visible ? Remote.pairingCode : ""
            smooth: false
            cache: false
            Accessible.role: Accessible.Graphic
            Accessible.name: qsTr("The address as a QR code")
        }
        ColumnLayout {
            spacing: Theme.gap

            Paragraph {
                text: Remote.page.reach === "network"
                      ? qsTr("Scan this with the camera of a tablet or phone on the same network. Whoever has it can play the organ.")
                      : qsTr("Only a browser on this computer can open this address. For a tablet, open the page to the home network.")
            }
            TextEdit {
                objectName: "pairing address"
                Layout.fillWidth: true
                Layout.preferredWidth: Theme.row
                text: Remote.pairingUrl
                textFormat: TextEdit.PlainText
                wrapMode: TextEdit.WrapAnywhere
                readOnly: true
                selectByMouse: true
                selectByKeyboard: true
                activeFocusOnTab: true
                color: Theme.accent
                selectionColor: Theme.accent
                selectedTextColor: Theme.accentInk
                font.family: Theme.family
                font.pixelSize: Theme.textSize
                Accessible.role: Accessible.StaticText
                Accessible.name: text
                onActiveFocusChanged: if (activeFocus) selectAll()
            }
            Button {
                objectName: "revoke"
                Layout.fillWidth: true
                glyph: "delete"
                tint: Theme.danger
                text: qsTr("Unpair all devices")
                onClicked: Remote.revoke()
            }
        }
    }
}
