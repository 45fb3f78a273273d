import QtQuick
import Halfmoon

// A button with a line of detail under its name. Its children stand at the right, in `rightPadding`.
Button {
    id: tile

    property string detail: ""
    property int detailLines: 1
    // For tiles side by side whose details differ in length.
    property bool topAligned: false

    implicitWidth: Theme.row * 4
    implicitHeight: Math.max(Theme.row * 1.3, lines.implicitHeight + Theme.gap * 1.6)
    Accessible.description: detail

    contentItem: twoLines
    readonly property Item twoLines: Item {
        Column {
            id: lines

            y: tile.topAligned ? Math.round(Theme.gap * 0.8) : Math.round((parent.height - height) / 2)
            width: parent.width
            spacing: Theme.gap * 0.2

            Label {
                width: lines.width
                text: tile.text
                color: tile.tint
                wrapMode: Text.Wrap
                maximumLineCount: 2
                font.bold: true
                Accessible.ignored: true
            }
            Label {
                width: lines.width
                visible: text !== ""
                dim: true
                text: tile.detail
                wrapMode: Text.Wrap
                maximumLineCount: tile.detailLines
                font.pixelSize: Theme.smallSize
                Accessible.ignored: true
            }
        }
    }
}
