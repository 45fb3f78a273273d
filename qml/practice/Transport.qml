import QtQuick
import QtQuick.Layouts
import Halfmoon

GridLayout {
    id: transport

    readonly property PieceModel piece: Practice.piece
    readonly property var settings: piece.settings

    Layout.fillHeight: false
    columns: Theme.portrait ? 1 : 2
    columnSpacing: Theme.gap * 3
    rowSpacing: Theme.gap

    RowLayout {
        spacing: Theme.gap

        Button {
            objectName: "rewind"
            iconOnly: true
            glyph: "rewind"
            text: qsTr("To the start")
            onClicked: transport.piece.goToBar(transport.settings.loops ? transport.settings.firstBar : 1)
        }
        Button {
            objectName: "play piece"
            Layout.preferredWidth: Theme.row * 1.6
            iconOnly: true
            primary: true
            glyph: transport.piece.playing ? "pause" : "play"
            text: transport.piece.playing ? qsTr("Pause") : qsTr("Play")
            onClicked: transport.piece.playOrPause()
        }
        Button {
            objectName: "loop"
            iconOnly: true
            glyph: "loop"
            text: qsTr("Loop from this bar")
            selected: transport.settings.loops
            onClicked: transport.piece.change({ loops: !selected, firstBar: transport.piece.bar, lastBar: transport.piece.bar + 3 })
        }
        Button {
            iconOnly: true
            flat: true
            autoRepeat: true
            glyph: "left"
            text: qsTr("Previous bar")
            onClicked: transport.piece.goToBar(transport.piece.bar - 1)
        }
        Label {
            objectName: "bar"
            Layout.preferredWidth: Theme.textSize * 9.5
            horizontalAlignment: Text.AlignHCenter
            text: qsTr("Bar %1 of %2").arg(transport.piece.bar).arg(transport.piece.barCount)
        }
        Button {
            objectName: "next bar"
            iconOnly: true
            flat: true
            autoRepeat: true
            glyph: "right"
            text: qsTr("Next bar")
            onClicked: transport.piece.goToBar(transport.piece.bar + 1)
        }
        Clock {
            Layout.fillWidth: true
            Layout.preferredWidth: Theme.textSize * 6.5
            dim: true
            seconds: transport.piece.seconds
            total: transport.piece.length
        }
    }
    RowLayout {
        Layout.maximumWidth: Theme.portrait ? Infinity : Theme.row * 9
        spacing: Theme.gap

        Label {
            text: tempo.label
            Accessible.ignored: true
        }
        Slider {
            id: tempo

            objectName: "tempo slider"
            Layout.fillWidth: true
            Layout.preferredWidth: Theme.row * 5
            label: qsTr("Tempo")
            from: 25
            to: 200
            stepSize: 5
            snapMode: Slider.SnapAlways
            value: transport.settings.tempoPercent
            onMoved: transport.piece.change({ tempoPercent: Math.round(value) })
        }
        Label {
            Layout.preferredWidth: Theme.textSize * 3.2
            horizontalAlignment: Text.AlignRight
            text: transport.settings.tempoPercent + " %"
        }
    }
}
