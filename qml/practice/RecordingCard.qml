import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    readonly property var choices: Practice.choices

    title: qsTr("Recording")

    RowLayout {
        spacing: Theme.gap

        Button {
            objectName: "record"
            Layout.fillWidth: true
            glyph: Practice.recording ? "stop" : "record"
            tint: Theme.danger
            selected: Practice.recording
            text: Practice.recording ? qsTr("Stop at %1").arg(clock.text) : qsTr("Record")
            onClicked: Practice.recordOrStop()
        }
        Button {
            objectName: "keep that"
            Layout.fillWidth: true
            glyph: "undo"
            text: qsTr("Keep that")
            onClicked: Practice.keepThat()
        }
        Button {
            objectName: "hear take"
            enabled: Practice.lastTake !== ""
            iconOnly: true
            selected: Practice.hearsTake
            glyph: Practice.hearsTake ? "stop" : "play"
            text: qsTr("Hear the last take")
            onClicked: Practice.hearTakeOrStop()
        }
    }
    ChoiceRow {
        label: qsTr("Save as")
        choices: [
            { key: "wav", text: "MIDI + WAV" },
            { key: "flac", text: "MIDI + FLAC" },
            { key: "mp3", text: "MIDI + MP3" },
            { key: "ogg", text: "MIDI + Ogg Vorbis" },
            { key: "opus", text: "MIDI + Opus" },
            { key: "none", text: "MIDI" }
        ]
        current: card.choices.sound
        onChosen: key => Practice.choose("sound", key)
    }
    Paragraph {
        text: qsTr("“Keep that” saves the last ten minutes, even if you never pressed Record. Takes go to %1.")
              .arg(Practice.takesFolder.replace(Practice.places[0] + "/", "~/"))
        font.pixelSize: Theme.smallSize
    }
    Clock {
        id: clock

        visible: false
        seconds: 0

        Timer {
            running: Practice.recording
            repeat: true
            triggeredOnStart: true
            interval: 250
            onTriggered: clock.seconds = Practice.recordedSeconds()
        }
    }
}
