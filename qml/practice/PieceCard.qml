import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    readonly property PieceModel piece: Practice.piece
    readonly property var settings: piece.settings
    readonly property var choices: Practice.choices

    title: qsTr("Piece")

    StepRow {
        objectName: "transpose"
        label: qsTr("Transpose")
        from: -12
        to: 12
        value: card.settings.semitones
        onStepped: value => card.piece.change({ semitones: value })
    }
    Switch {
        Layout.fillWidth: true
        text: qsTr("Count in one bar")
        active: card.settings.countsIn
        onClicked: card.piece.change({ countsIn: !active })
    }
    Switch {
        objectName: "light keys"
        Layout.fillWidth: true
        text: qsTr("Light my next keys")
        active: card.choices.light_keys
        onClicked: Practice.choose("light_keys", !active)
    }
    Switch {
        objectName: "speed up"
        Layout.fillWidth: true
        text: qsTr("Faster after each clean pass, up to 100 %")
        active: card.settings.speedsUp
        onClicked: card.piece.change({ speedsUp: !active })
    }
    Switch {
        objectName: "loop"
        Layout.fillWidth: true
        text: qsTr("Loop from this bar")
        active: card.settings.loops
        onClicked: card.piece.change({ loops: !active, firstBar: card.piece.bar, lastBar: card.piece.bar + 3 })
    }
    StepRow {
        visible: card.settings.loops
        label: qsTr("First bar")
        from: 1
        to: card.piece.barCount
        value: card.settings.firstBar
        valueText: value
        onStepped: value => card.piece.change({ firstBar: value })
    }
    StepRow {
        visible: card.settings.loops
        label: qsTr("Last bar")
        from: 1
        to: card.piece.barCount
        value: card.settings.lastBar
        valueText: value
        onStepped: value => card.piece.change({ lastBar: value })
    }
}
