pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    widthInRows: 15
    title: qsTr("Import an organ")

    Paragraph {
        text: qsTr("Choose a GrandOrgue .organ or .orgue file, or an Aeolus instrument. The set's licence holds for the new console too.")
    }
    Flow {
        Layout.fillWidth: true
        spacing: Theme.gap

        Repeater {
            model: dialog.visible ? App.importer.places : []

            Button {
                required property string modelData

                text: modelData === App.importer.places[0] ? qsTr("Home folder")
                    : /GrandOrgue/.test(modelData) ? modelData.replace(/.*\/(GrandOrgue)/, "$1")
                    : modelData.endsWith("/aeolus/stops") ? "Aeolus" : modelData.replace(/.*\//, "")
                selected: files.folder === modelData
                onClicked: files.folder = modelData
            }
        }
    }
    FileChooser {
        id: files

        folder: App.importer.places[0]
        entries: dialog.visible ? App.importer.list(folder) : []
        onChosen: path => {
            Qt.callLater(dialog.close);
            App.importer.take(path);
        }
    }
}
