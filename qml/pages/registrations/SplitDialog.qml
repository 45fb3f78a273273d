pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Shares the upper manual's MIDI keys with the lower manual and the pedals. Each change can be heard at once.
Dialog {
    id: dialog

    readonly property var colours: [Theme.accent, Theme.focus, Theme.good]
    readonly property var parts: Array.from(App.split.parts)
    // The part whose end a key that is touched or played sets.
    property int chosenPart: 1
    // The next key that is played sets it. Otherwise playing tries the split out.
    property bool listening: false

    signal storeRequested

    function setEnd(part: int, below: int): void {
        chosenPart = part;
        App.split.setBelow(part, below);
    }

    widthInRows: 23
    title: qsTr("Split and transpose")
    onAboutToShow: chosenPart = parts[1]?.part ?? 0
    onClosed: listening = false
    buttons: [
        Button {
            objectName: "clear split"
            enabled: App.split.active
            text: qsTr("Reset")
            onClicked: App.split.clear()
        },
        Button {
            objectName: "store split"
            primary: true
            glyph: "add"
            text: qsTr("Store")
            onClicked: {
                dialog.close();
                dialog.storeRequested();
            }
        }
    ]

    SplitKeys {
        Layout.fillWidth: true
        visible: dialog.parts.length > 1
        colours: dialog.colours
        onPointed: note => {
            dialog.listening = false;
            dialog.setEnd(dialog.chosenPart, note > App.split.lowestNote ? note : 0);
        }
    }
    GridLayout {
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap * 3
        rowSpacing: Theme.gap

        ColumnLayout {
            Layout.preferredWidth: 1
            Layout.alignment: Qt.AlignTop
            spacing: Theme.gap

            LayoutRepeater {
                model: Math.max(0, dialog.parts.length - 1)

                StepRow {
                    id: end

                    required property int index
                    readonly property var part: dialog.parts[index + 1] ?? { part: 0, label: "", below: 0 }

                    objectName: "below " + part.part
                    label: qsTr("%1 below").arg(part.label)
                    from: App.split.lowestNote
                    to: App.split.highestNote
                    value: Math.max(from, part.below)
                    valueText: part.below > 0 ? Setup.midi.noteName(part.below) : qsTr("Off")
                    onStepped: value => dialog.setEnd(part.part, value > from ? value : 0)

                    Button {
                        objectName: "play below " + end.part.part
                        iconOnly: true
                        glyph: "keys"
                        selected: dialog.listening && dialog.chosenPart === end.part.part
                        text: end.label + ": " + qsTr("Set by playing")
                        onClicked: {
                            dialog.listening = !selected;
                            dialog.chosenPart = end.part.part;
                        }
                    }
                }
            }
            Paragraph {
                color: dialog.listening ? Theme.accent : Theme.dimText
                font.pixelSize: Theme.smallSize
                text: dialog.listening ? qsTr("Play or touch the first key above the part.")
                                       : qsTr("This is for MIDI keyboards. Touch a key to split there, then store it in a registration.")
            }
        }
        ColumnLayout {
            Layout.preferredWidth: 1
            Layout.alignment: Qt.AlignTop
            spacing: Theme.gap

            LayoutRepeater {
                model: dialog.parts.length

                StepRow {
                    required property int index
                    readonly property var part: dialog.parts[index] ?? { part: 0, label: "", semitones: 0 }

                    objectName: "octave " + part.part
                    label: qsTr("%1, octave").arg(part.label)
                    from: -4
                    to: 4
                    value: Math.round(part.semitones / 12)
                    onStepped: value => App.split.setSemitones(part.part, 12 * value)
                }
            }
            StepRow {
                objectName: "split transpose"
                label: qsTr("Transpose")
                from: -12
                to: 12
                value: App.split.transpose
                onStepped: value => App.split.transpose = value
            }
        }
    }

    readonly property Connections playing: Connections {
        function onNotePlayed(device: string, channel: int, note: int): void {
            dialog.listening = false;
            dialog.setEnd(dialog.chosenPart, Setup.midi.noteAfterZones(device, channel, note));
        }

        target: Setup.midi
        enabled: dialog.listening
    }
}
