pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

Page {
    id: page

    readonly property var tabs: [
        { name: "music", file: Practice.piece.name ? "MusicTab.qml" : "NoPieceTab.qml", glyph: "notes", title: qsTr("Music") },
        { name: "options", file: "OptionsTab.qml", glyph: "settings", title: qsTr("Options") },
        { name: "recording", file: "RecordingTab.qml", glyph: "metronome", title: qsTr("Click and recording") }
    ]
    property int tab: 0
    readonly property url tabFile: Qt.resolvedUrl(tabs[tab].file)
    readonly property bool roomy: width > Theme.row * 20

    title: Practice.piece.name || qsTr("Practice")
    actions: [
        LayoutRepeater {
            model: page.tabs.length

            Button {
                required property int index

                objectName: "tab " + page.tabs[index].name
                enabled: page.tabs[index].name !== "options" || Practice.piece.name !== ""
                flat: true
                iconOnly: !page.roomy
                glyph: page.roomy ? "" : page.tabs[index].glyph
                text: page.tabs[index].title
                selected: page.tab === index
                onClicked: page.tab = index
            }
        },
        Button {
            objectName: "pieces"
            iconOnly: !page.roomy
            glyph: "list"
            text: qsTr("Pieces")
            onClicked: pieces.open()
        },
        Button {
            objectName: "open piece"
            primary: Practice.piece.name === ""
            iconOnly: !page.roomy
            glyph: "folder"
            text: qsTr("Open")
            onClicked: files.open()
        }
    ]

    ReleasingLoader {
        anchors.fill: parent
        file: page.tabFile
    }
    PieceDialog {
        id: files

        onChosen: page.tab = 0
    }
    Dialog {
        id: pieces

        widthInRows: 18
        title: qsTr("Pieces")

        PieceList {
            onChosen: {
                pieces.close();
                page.tab = 0;
            }
        }
    }
}
