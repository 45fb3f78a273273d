import QtQuick
import Halfmoon

// A mistake on the roll: the written note hollowed out, what was played inside or beside it, and a badge where it went wrong.
Item {
    id: mark

    required property var entry
    required property rect writtenBox
    required property rect playedBox
    readonly property int mistake: entry.mistake
    readonly property color colour: Theme.markColours[mistake]
    readonly property bool isAboutRelease: mistake === ResultModel.LetGoTooSoon || mistake === ResultModel.HeldTooLong

    objectName: "mark"

    Rectangle {
        x: Math.round(mark.writtenBox.x)
        y: mark.writtenBox.y
        width: Math.round(mark.writtenBox.width)
        height: Math.max(4, mark.writtenBox.height)
        radius: Math.min(width * 0.28, height / 2)
        color: "#b00a0807"
        border.color: mark.colour
        border.width: Math.max(1.5, Theme.row / 28)
    }
    Rectangle {
        x: mark.playedBox.x + (mark.playedBox.width - width) / 2
        y: mark.playedBox.y
        width: mark.playedBox.width * (mark.mistake === ResultModel.Wrong ? 1 : 0.36)
        height: mark.playedBox.height
        radius: width * 0.28
        visible: mark.mistake !== ResultModel.Missed
        color: Qt.alpha(mark.colour, 0.85)
    }
    MarkBadge {
        x: Math.round(mark.playedBox.x + (mark.playedBox.width - width) / 2)
        // One at the start of a bar must not sink behind the keys.
        y: mark.isAboutRelease ? mark.playedBox.y - height / 2 : Math.min(mark.playedBox.bottom, mark.writtenBox.bottom) - height
        mistake: mark.mistake
    }
}
