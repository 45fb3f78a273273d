import QtQuick
import QtQuick.Layouts
import Halfmoon

// The cord from one unit down to the next, and on it the button that puts an effect in between.
Item {
    id: cord

    required property int place
    // For screen readers.
    required property string label
    // A unit that is being dragged would come to rest here.
    property bool lit: false

    signal clicked

    Layout.fillWidth: true
    implicitHeight: Theme.row

    Rectangle {
        x: add.x + Math.round((add.height - width) / 2)
        width: Theme.line * 4
        height: cord.height
        gradient: Gradient {
            orientation: Gradient.Horizontal

            GradientStop { position: 0; color: Qt.darker(Theme.brass, 2.6) }
            GradientStop { position: 0.35; color: Theme.brass }
            GradientStop { position: 1; color: Qt.darker(Theme.brass, 3.2) }
        }
    }
    Rectangle {
        anchors.verticalCenter: parent.verticalCenter
        width: cord.width
        height: Theme.line * 3
        visible: cord.lit
        color: Theme.accent
    }
    Button {
        id: add

        objectName: "add effect " + cord.place
        x: Math.round(Theme.row * 0.45)
        width: Math.min(cord.width - x, implicitWidth + Theme.row)
        leftPadding: Theme.row + Theme.gap / 2
        flat: true
        leftAligned: true
        hoverEnabled: false
        tint: Theme.dimText
        text: qsTr("Add an effect")
        font.pixelSize: Theme.smallSize
        Accessible.name: cord.label
        onClicked: cord.clicked()

        Rectangle {
            x: Math.round((add.height - width) / 2)
            y: x
            width: Math.round(add.height * 0.33) * 2
            height: width
            radius: width / 2
            color: Theme.surface
            border.color: Theme.brass
            border.width: Theme.line

            Icon {
                anchors.centerIn: parent
                implicitWidth: Math.round(add.height * 0.22) * 2
                glyph: "add"
                tint: Theme.accent
            }
        }
    }
}
