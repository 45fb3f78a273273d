import QtQuick
import Halfmoon

// The line that is being sung, lit as far as it has come.
Rectangle {
    id: board

    property bool showsNextLine: false
    readonly property real lineHeight: height * (showsNextLine ? 0.6 : 1)
    readonly property int fullSize: Math.max(1, Math.min(Theme.titleSize, lineHeight * 0.62))
    // A long line is set smaller, to fit.
    readonly property int size: Math.max(1, fullSize * Math.min(1, (width - 2 * Theme.gap) / Math.max(1, whole.advanceWidth)))

    objectName: "words"
    radius: Theme.radius / 2
    color: Theme.sunken
    Accessible.role: Accessible.StaticText
    Accessible.name: whole.text

    TextMetrics {
        id: whole

        text: Practice.words.sung + Practice.words.unsung
        font.family: Theme.family
        font.pixelSize: board.fullSize
    }
    Row {
        anchors.horizontalCenter: parent.horizontalCenter

        Label {
            height: board.lineHeight
            text: Practice.words.sung
            color: Theme.accent
            font.pixelSize: board.size
            Accessible.ignored: true
        }
        Label {
            height: board.lineHeight
            text: Practice.words.unsung
            font.pixelSize: board.size
            Accessible.ignored: true
        }
    }
    Label {
        y: board.lineHeight * 0.9
        width: board.width
        visible: board.showsNextLine
        horizontalAlignment: Text.AlignHCenter
        dim: true
        text: Practice.words.nextLine
        Accessible.ignored: true
    }
}
