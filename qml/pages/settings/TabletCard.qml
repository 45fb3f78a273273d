import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    title: qsTr("Tablets and phones")

    ServiceRows {
        objectName: "remote page"
        Layout.fillWidth: true
        service: Remote.page
    }
    FormRow {
        objectName: "connected pages"
        label: qsTr("Connected: %1").arg(Remote.connectedPages)
        visible: Remote.pairingUrl !== ""

        Button {
            objectName: "pair"
            Layout.fillWidth: true
            glyph: "add"
            text: qsTr("Pair a device")
            onClicked: pairing.open()
        }
    }
    Paragraph {
        text: qsTr("A browser becomes a stop jamb, with nothing to install. The link is not encrypted, so use it on a home network only.")
        font.pixelSize: Theme.smallSize
    }
    PairingDialog {
        id: pairing
    }
}
