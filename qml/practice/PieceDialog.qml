pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    readonly property var choices: Practice.choices

    signal chosen

    widthInRows: 15
    title: qsTr("Open a MIDI file")
    onAboutToShow: files.folder = choices.folder

    Flow {
        Layout.fillWidth: true
        spacing: Theme.gap

        Repeater {
            model: dialog.visible ? Practice.places : []

            Button {
                required property string modelData

                text: modelData.replace(/.*\//, "")
                selected: files.folder === modelData
                onClicked: files.folder = modelData
            }
        }
    }
    FileChooser {
        id: files

        entries: dialog.visible ? Practice.list(folder) : []
        onChosen: path => {
            Qt.callLater(dialog.close);
            Practice.open(path);
            dialog.chosen();
        }
    }
}
