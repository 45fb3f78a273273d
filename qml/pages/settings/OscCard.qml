import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    title: "OSC"

    ServiceRows {
        objectName: "osc"
        Layout.fillWidth: true
        service: Remote.osc
    }
    Paragraph {
        objectName: "osc address"
        visible: Remote.osc.address !== ""
        text: qsTr("Send to %1 by UDP.").arg(Remote.osc.address)
    }
    Paragraph {
        text: qsTr("For TouchOSC and the like. It has no password: whoever can reach it can play the organ.")
        font.pixelSize: Theme.smallSize
    }
}
