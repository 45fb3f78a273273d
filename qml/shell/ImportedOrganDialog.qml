import QtQuick
import QtQuick.Layouts
import Halfmoon

// What an import made. The console changes only when the player asks.
Dialog {
    id: dialog

    property string consolePath: ""
    readonly property Connections importer: Connections {
        function onFinished(name: string, path: string, done: string, leftOut: string, error: string): void {
            dialog.title = name;
            dialog.consolePath = path;
            outcome.text = done || error;
            omissions.text = leftOut;
            if (!App.kiosk.locked) {
                dialog.open();
            }
        }

        target: App.importer
    }

    widthInRows: 16
    title: ""

    Paragraph {
        id: outcome

        objectName: "imported organ"
        color: dialog.consolePath === "" ? Theme.danger : Theme.text
    }
    Heading {
        Layout.topMargin: Theme.gap
        visible: omissions.text !== ""
        text: qsTr("Left out")
    }
    Paragraph {
        id: omissions

        font.pixelSize: Theme.smallSize
    }
    Button {
        objectName: "play imported"
        visible: dialog.consolePath !== ""
        selected: true
        text: qsTr("Play it")
        onClicked: {
            dialog.close();
            App.consoles.choose(dialog.consolePath);
        }
    }
}
