pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// The built-in tunes. Choosing one begins it.
GridLayout {
    id: tiles

    // Asked for again in each language.
    readonly property var tunes: App.organ ? Practice.tunes.all() : []

    signal chosen

    Layout.fillWidth: true
    columns: Theme.portrait ? 2 : 3
    columnSpacing: Theme.gap
    rowSpacing: Theme.gap

    LayoutRepeater {
        model: tiles.tunes

        Tile {
            id: tile

            required property int index
            required property var modelData

            objectName: "tune " + index
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.minimumHeight: Theme.row * 1.8
            leftPadding: Theme.row * 1.1
            text: modelData.title
            detail: modelData.origin
            onClicked: {
                Qt.callLater(Practice.tunes.follow, modelData.path);
                tiles.chosen();
            }

            Icon {
                x: (tile.leftPadding - width) / 2
                anchors.verticalCenter: parent.verticalCenter
                glyph: "notes"
                tint: Theme.colourOf(tile.index, false)
            }
        }
    }
}
