pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Chooses the impulse response of an effect that is there, or that is to be added.
Dialog {
    id: dialog

    // Empty while one of `type` is to be added.
    property string effect: ""
    property string type: ""
    property string bus: ""
    property int place: 0
    property var places: []

    signal added

    function addAt(chain: string, where: int, kind: string): void {
        effect = "";
        bus = chain;
        place = where;
        type = kind;
        open();
    }

    function replace(name: string): void {
        effect = name;
        open();
    }

    function choose(path: string): void {
        if (effect) {
            finish(App.sound.setResponse(effect, path));
        } else if (finish(App.sound.addEffect(bus, place, type, path))) {
            added();
        }
    }

    widthInRows: 16
    title: qsTr("Choose an impulse response")
    onAboutToShow: {
        places = App.sound.responsePlaces();
        files.folder = files.folder || places[0].path;
    }

    Paragraph {
        text: qsTr("A sound file of a room or a cabinet: mono, stereo, true stereo or B-format. It is levelled, and a copy is kept with your console.")
    }
    Flow {
        Layout.fillWidth: true
        visible: dialog.places.length > 1
        spacing: Theme.gap

        Repeater {
            model: dialog.places

            Button {
                required property var modelData

                text: modelData.name
                selected: files.folder === modelData.path
                onClicked: files.folder = modelData.path
            }
        }
    }
    FileChooser {
        id: files

        entries: dialog.visible ? App.sound.listResponses(folder) : []
        onChosen: path => Qt.callLater(dialog.choose, path)
    }
    Paragraph {
        visible: files.entries.length === 0
        text: qsTr("This folder has no sound files.")
    }
}
