import QtQuick
import Halfmoon

Page {
    title: qsTr("Practice")
    actions: [
        Button {
            objectName: "open demo"
            visible: App.hasPiece
            text: qsTr("Demo")
            onClicked: Practice.piece.openDemo()
        },
        Button {
            objectName: "open piece"
            primary: Practice.piece.name === ""
            glyph: "folder"
            text: qsTr("Open")
            onClicked: pieces.open()
        }
    ]

    TwoColumns {
        anchors.fill: parent

        leftSide: [
            PieceCard {},
            PartsCard {}
        ]
        rightSide: [
            RecordingCard {},
            MetronomeCard {}
        ]
    }
    PieceDialog {
        id: pieces
    }
}
