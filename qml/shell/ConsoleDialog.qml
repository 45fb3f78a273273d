pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    property var consoles: []

    signal importRequested

    component Offer: Button {
        Layout.fillWidth: true
        visible: !App.kiosk.locked
    }

    widthInRows: 24
    title: qsTr("Choose a console")
    onAboutToShow: consoles = App.consoles.list()
    buttons: [
        Offer {
            objectName: "start own"
            glyph: "add"
            text: qsTr("Start my own from this one")
            onClicked: {
                dialog.close();
                App.consoles.startOwn();
            }
        },
        Offer {
            objectName: "import organ"
            glyph: "folder"
            text: qsTr("Import an organ")
            onClicked: {
                dialog.close();
                dialog.importRequested();
            }
        }
    ]

    GridLayout {
        Layout.fillWidth: true
        columns: Theme.portrait ? 1 : 3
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
                detailLines: 4
                topAligned: true
                selected: App.organ.consoleId === modelData.id
                onClicked: {
                    dialog.close();
                    App.consoles.choose(modelData.id);
                }
            }
        }
    }
}
