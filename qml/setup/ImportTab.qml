pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

TwoColumns {
    id: tab

    property string folder: Setup.importer.places[0]

    onFolderChanged: contentY = 0

    leftSide: Card {
        title: qsTr("From setBfree")

        Paragraph {
            text: qsTr("Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.")
        }
        Repeater {
            model: Setup.importer.places

            Button {
                required property string modelData

                Layout.fillWidth: true
                leftAligned: true
                text: modelData
                selected: tab.folder === modelData
                onClicked: tab.folder = modelData
            }
        }
    }
    rightSide: Card {
        Button {
            Layout.fillWidth: true
            leftAligned: true
            enabled: tab.folder !== "/"
            glyph: "up"
            text: tab.folder
            Accessible.name: qsTr("Leave the folder %1").arg(tab.folder)
            onClicked: tab.folder = tab.folder.replace(/\/[^\/]*$/, "") || "/"
        }
        Repeater {
            model: Setup.importer.list(tab.folder)

            Button {
                required property var modelData

                objectName: "file " + modelData.name
                Layout.fillWidth: true
                flat: true
                leftAligned: true
                glyph: modelData.isFolder ? "right" : "list"
                tint: modelData.isFolder ? Theme.text : Theme.accent
                text: modelData.name
                onClicked: modelData.isFolder ? tab.folder = modelData.path : Setup.importer.take(modelData.path)
            }
        }
    }
}
