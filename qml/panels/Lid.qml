import QtQuick
import Halfmoon

// The top of the case: the maker's name, the name and value of what is being touched, and the motor's switches.
Wood {
    id: lid

    required property string consoleName
    required property var handles
    required property real unit

    bevel: 9 * unit

    Row {
        x: 34 * lid.unit
        height: lid.height
        spacing: 10 * lid.unit

        Art {
            anchors.verticalCenter: parent.verticalCenter
            width: Math.round(34 * lid.unit)
            height: width
            name: "emblem"
        }
        Label {
            height: lid.height
            text: "HALFMOON"
            color: Theme.brass
            style: Text.Raised
            styleColor: "#1a0d05"
            font.family: "DejaVu Serif"
            font.pixelSize: Math.max(1, 19 * lid.unit)
            font.letterSpacing: 5 * lid.unit
            Accessible.ignored: true
        }
    }
    NameDisplay {
        id: plate

        anchors.centerIn: parent
        width: Math.round(Math.max(380 * lid.unit, Theme.smallSize * 22))
        height: Math.round(Math.max(30 * lid.unit, Theme.smallSize * 1.9))
        name: lid.consoleName
    }
    Bakelite {
        anchors.fill: switches
        anchors.leftMargin: switches.width - switches.usedWidth - 6 * lid.unit
        anchors.rightMargin: -6 * lid.unit
        visible: lid.handles.length > 0
        radius: 4 * lid.unit
    }
    HandleStrip {
        id: switches

        x: lid.width - width - 40 * lid.unit
        y: Math.round(5 * lid.unit)
        width: (lid.width - plate.width) / 2 - 60 * lid.unit
        height: lid.height - 2 * y
        handles: lid.handles
        lettering: height * 0.17
        alignment: 1
    }
}
