pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

TwoColumns {
    id: tab

    property alias folder: files.folder

    leftSide: Card {
        title: qsTr("From setBfree")

        Paragraph {
            text: qsTr("Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.")
        }
        LayoutRepeater {
            model: Setup.importer.places

            Button {
                required property string modelData

                Layout.fillWidth: true
                leftAligned: true
                text: modelData
                selected: files.folder === modelData
                onClicked: tab.folder = modelData
            }
        }
    }
    rightSide: Card {
        FileChooser {
            id: files

            folder: Setup.importer.places[0]
            entries: Setup.importer.list(folder)
            onFolderChanged: tab.contentY = 0
            onChosen: path => Setup.importer.take(path)
        }
    }
}
