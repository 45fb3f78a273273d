import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    title: qsTr("Without a screen")

    GridLayout {
        Layout.fillWidth: true
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap * 4
        rowSpacing: Theme.gap

        Switch {
            objectName: "allow power off"
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            text: qsTr("A piston may power the computer off")
            active: Remote.allowsPowerOff
            onClicked: Remote.allowsPowerOff = !active
        }
        Button {
            objectName: "learn power off"
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            enabled: Remote.allowsPowerOff
            glyph: "power"
            text: qsTr("Choose the piston")
            onClicked: App.requestLearn("power.off")
        }
    }
    Paragraph {
        text: qsTr("Hold it for three seconds. A short press does what it did before.")
        font.pixelSize: Theme.smallSize
    }
}
