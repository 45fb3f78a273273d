import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    readonly property PieceModel piece: Practice.piece
    readonly property var settings: piece.settings

    title: qsTr("Piece")

    Paragraph {
        visible: card.piece.name === ""
        text: qsTr("Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.")
    }
    ColumnLayout {
        visible: card.piece.name !== ""
        spacing: Theme.gap / 2

        RowLayout {
            spacing: Theme.gap

            Label {
                Layout.fillWidth: true
                text: card.piece.name
                font.bold: true
            }
            Clock {
                dim: true
                seconds: card.piece.seconds
                total: card.piece.length
            }
        }
        Slider {
            id: place

            objectName: "place"
            Layout.fillWidth: true
            label: qsTr("Place in the piece")
            to: card.piece.length
            stepSize: 2
            onMoved: if (!pressed) card.piece.seek(value)
            onPressedChanged: if (!pressed) card.piece.seek(position * to)

            Binding on value {
                when: !place.pressed
                delayed: true
                value: card.piece.seconds
                restoreMode: Binding.RestoreNone
            }
        }
        RowLayout {
            spacing: Theme.gap

            Button {
                objectName: "rewind"
                iconOnly: true
                glyph: "rewind"
                text: qsTr("To the start")
                onClicked: card.piece.goToBar(card.settings.loops ? card.settings.firstBar : 1)
            }
            Button {
                objectName: "play piece"
                Layout.preferredWidth: Theme.row * 1.6
                iconOnly: true
                primary: true
                glyph: App.playing ? "pause" : "play"
                text: App.playing ? qsTr("Pause") : qsTr("Play")
                onClicked: card.piece.playOrPause()
            }
            Button {
                iconOnly: true
                autoRepeat: true
                glyph: "left"
                text: qsTr("Previous bar")
                onClicked: card.piece.goToBar(card.piece.bar - 1)
            }
            Label {
                objectName: "bar"
                Layout.fillWidth: true
                horizontalAlignment: Text.AlignHCenter
                text: qsTr("Bar %1 of %2").arg(card.piece.bar).arg(card.piece.barCount)
            }
            Button {
                objectName: "next bar"
                iconOnly: true
                autoRepeat: true
                glyph: "right"
                text: qsTr("Next bar")
                onClicked: card.piece.goToBar(card.piece.bar + 1)
            }
        }
        SliderRow {
            objectName: "tempo"
            label: qsTr("Tempo")
            from: 25
            to: 200
            step: 5
            value: card.settings.tempoPercent
            onMoved: value => card.piece.change({ tempoPercent: value })
        }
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
}
