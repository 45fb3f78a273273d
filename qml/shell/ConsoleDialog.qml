pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    property var consoles: []

    signal importRequested

    widthInRows: 19
    title: qsTr("Choose a console")
    onAboutToShow: consoles = App.consoles.list()

    GridLayout {
        Layout.fillWidth: true
        columns: Theme.portrait ? 1 : 2
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        LayoutRepeater {
            model: dialog.consoles

            Tile {
                required property var modelData

                objectName: "console " + modelData.id
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.minimumHeight: Theme.row * 1.8
                text: modelData.name
                detail: modelData.summary
                detailLines: 3
                selected: App.organ.consoleId === modelData.id
                onClicked: {
                    dialog.close();
                    App.consoles.choose(modelData.id);
                }
            }
        }
    }
    Flow {
        Layout.fillWidth: true
        visible: !App.kiosk.locked

        Button {
            objectName: "start own"
            width: Math.min(implicitWidth, dialog.availableWidth - Theme.gap)
            flat: true
            glyph: "add"
            text: qsTr("Start my own from this one")
            onClicked: {
                dialog.close();
                App.consoles.startOwn();
            }
        }
        Button {
            objectName: "import organ"
            flat: true
            glyph: "folder"
            text: qsTr("Import an organ")
            onClicked: {
                dialog.close();
                dialog.importRequested();
            }
        }
    }
}
