import QtQuick
import QtQuick.Layouts
import Halfmoon

// Each change is saved, and can be heard, at once.
Dialog {
    id: dialog

    property int index: -1
    readonly property var zone: Setup.midi.zones[index] ?? { device: "", keyboard: "", channel: 0, lowestNote: 0,
                                                             highestNote: 127, octaves: 0, semitones: 0, presets: false }
    // While the range is being played in: how many of its two ends are still to come.
    property int endsAwaited: 0

    function edit(place: int): void {
        index = place;
        endsAwaited = 0;
        open();
    }

    function change(changes: var): void {
        Setup.midi.changeZone(index, changes);
    }

    widthInRows: 23
    title: qsTr("Zone")
    onClosed: endsAwaited = 0

    GridLayout {
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap * 3
        rowSpacing: Theme.gap

        ChoiceRow {
            objectName: "zone keyboard"
            label: qsTr("Plays")
            choices: Array.from(Setup.midi.keyboards).concat([{ key: "none", text: qsTr("Nothing") }])
            current: dialog.zone.keyboard
            onChosen: key => dialog.change({ keyboard: key })
        }
        Button {
            objectName: "play range"
            Layout.fillWidth: true
            glyph: "keys"
            selected: dialog.endsAwaited > 0
            text: [qsTr("Set by playing"), qsTr("Press the highest key"), qsTr("Press the lowest key")][dialog.endsAwaited]
            onClicked: dialog.endsAwaited = selected ? 0 : 2
        }
        ChoiceRow {
            label: qsTr("Device")
            choices: Array.of({ key: "", text: qsTr("All devices") }).concat(Array.from(Setup.midi.devices))
            current: dialog.zone.device
            onChosen: key => dialog.change({ device: key })
        }
        StepRow {
            label: qsTr("Channel")
            from: 0
            to: 16
            value: dialog.zone.channel
            valueText: value > 0 ? value : qsTr("All")
            onStepped: value => dialog.change({ channel: value })
        }
        StepRow {
            label: qsTr("Lowest key")
            from: 0
            to: dialog.zone.highestNote
            value: dialog.zone.lowestNote
            valueText: Setup.midi.noteName(value)
            onStepped: value => dialog.change({ lowestNote: value })
        }
        StepRow {
            label: qsTr("Highest key")
            from: dialog.zone.lowestNote
            to: 127
            value: dialog.zone.highestNote
            valueText: Setup.midi.noteName(value)
            onStepped: value => dialog.change({ highestNote: value })
        }
        StepRow {
            objectName: "zone octave"
            label: qsTr("Octave")
            from: -8
            to: 8
            value: dialog.zone.octaves
            onStepped: value => dialog.change({ octaves: value })
        }
        StepRow {
            label: qsTr("Transpose")
            from: -12
            to: 12
            value: dialog.zone.semitones
            onStepped: value => dialog.change({ semitones: value })
        }
        Switch {
            Layout.fillWidth: true
            text: qsTr("Preset keys below the manual")
            active: dialog.zone.presets
            onClicked: dialog.change({ presets: !active })
        }
        Button {
            objectName: "remove zone"
            Layout.fillWidth: true
            glyph: "delete"
            tint: Theme.danger
            text: qsTr("Remove")
            onClicked: {
                dialog.close();
                Setup.midi.removeZone(dialog.index);
            }
        }
    }

    readonly property Connections playing: Connections {
        function onNotePlayed(device: string, channel: int, note: int): void {
            const other = --dialog.endsAwaited > 0 ? note : dialog.zone.lowestNote;
            dialog.change({ device, channel, lowestNote: Math.min(note, other), highestNote: Math.max(note, other) });
        }

        target: Setup.midi
        enabled: dialog.endsAwaited > 0
    }
}
