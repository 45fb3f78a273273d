pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The keys at the foot of a lane, and under them its name plate, which takes its parts from the console or gives them back.
Item {
    id: foot

    required property LaneModel model
    // What is shown, in naturals.
    required property real origin
    required property real naturals
    readonly property KeyboardModel keyboard: model.keyboard
    readonly property color colour: Theme.colourOf(keyboard.index, keyboard.isPedalboard)

    Rectangle {
        id: felt

        width: foot.width
        height: 3 * Theme.line
        color: foot.colour
    }
    Item {
        id: keys

        y: felt.height
        width: foot.width
        height: foot.height - y - plate.height

        Repeater {
            model: foot.keyboard.isPedalboard ? 0 : 1

            Manual {
                width: keys.width
                height: keys.height
                keyboard: foot.keyboard
                origin: foot.origin
                naturals: foot.naturals
                namesOctaves: naturalWidth > Theme.smallSize * 2.4
            }
        }
        Repeater {
            model: foot.keyboard.isPedalboard ? 1 : 0

            StraightPedals {
                width: keys.width
                height: keys.height
                keyboard: foot.keyboard
                origin: foot.origin
                naturals: foot.naturals
            }
        }
    }
    Button {
        id: plate

        objectName: "own " + foot.keyboard.keyboardId
        anchors.bottom: parent.bottom
        anchors.horizontalCenter: parent.horizontalCenter
        width: Math.min(foot.width, Theme.row * 5.5)
        horizontalPadding: Theme.gap
        selected: foot.model.isOwn
        text: qsTr("I play: %1").arg(foot.keyboard.label)
        onClicked: Practice.piece.leaveToPlayer(foot.keyboard.index, !selected)

        contentItem: lettering
        readonly property Item lettering: Engraving {
            size: Theme.smallSize
            maximumLineCount: 1
            text: plate.selected ? plate.text : foot.keyboard.label
            color: plate.selected ? Theme.ink : foot.colour
            font.letterSpacing: Theme.smallSize * 0.06
        }
        background: board
        readonly property Item board: Item {
            Rectangle {
                anchors.fill: parent
                anchors.topMargin: Math.round(plate.height * 0.15)
                anchors.bottomMargin: anchors.topMargin
                radius: Theme.radius / 2
                color: plate.selected ? foot.colour : plate.down || plate.hovered ? Theme.raised : Theme.sunken
                border.color: plate.selected ? Qt.lighter(foot.colour, 1.2) : Qt.darker(foot.colour, 1.7)
                border.width: Theme.line
            }
            FocusRing {
                visible: plate.visualFocus
            }
        }
    }
}
