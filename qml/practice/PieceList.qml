pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// What can be opened without looking for a file: recent pieces, the built-in tunes and the demo.
ColumnLayout {
    id: list

    signal chosen

    Layout.fillWidth: true
    spacing: Theme.gap

    Heading {
        visible: recent.count > 0
        text: qsTr("Recent pieces")
    }
    GridLayout {
        visible: recent.count > 0
        columns: tunes.columns
        columnSpacing: Theme.gap
        rowSpacing: Theme.gap

        LayoutRepeater {
            id: recent

            model: Practice.result.recent

            Tile {
                id: piece

                required property var modelData

                objectName: "recent " + modelData.name
                Layout.fillWidth: true
                Layout.fillHeight: true
                rightPadding: Theme.row
                text: modelData.name
                detail: modelData.best.percentRight === undefined ? modelData.path.split("/").slice(-2)[0]
                      : qsTr("Best: %1 % right at %2 % tempo").arg(modelData.best.percentRight).arg(modelData.best.tempoPercent)
                detailLines: 2
                // Later, since opening it builds this list anew.
                onClicked: {
                    Qt.callLater(Practice.open, modelData.path);
                    list.chosen();
                }

                Button {
                    objectName: "forget " + piece.text
                    anchors.right: parent.right
                    anchors.verticalCenter: parent.verticalCenter
                    flat: true
                    iconOnly: true
                    glyph: "close"
                    tint: Theme.dimText
                    text: qsTr("Take %1 off the list").arg(piece.text)
                    onClicked: Qt.callLater(Practice.result.forget, piece.modelData.path)
                }
            }
        }
        // Keeps one or two pieces as wide as the tunes below.
        LayoutRepeater {
            model: Math.max(0, tunes.columns - recent.count)

            Item {
                Layout.fillWidth: true
                implicitWidth: Theme.row * 4
            }
        }
    }
    Heading {
        Layout.topMargin: Theme.gap
        text: qsTr("Follow the lights")
    }
    TuneTiles {
        id: tunes

        onChosen: list.chosen()
    }
    Button {
        objectName: "open demo"
        Layout.topMargin: Theme.gap
        glyph: "play"
        text: qsTr("This console's demo")
        onClicked: {
            Qt.callLater(Practice.piece.openDemo); // qmllint disable type
            list.chosen();
        }
    }
}
