pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// An output's name, what it plays and on which channels. Nothing changes until it is confirmed.
Dialog {
    id: dialog

    // Empty for a new one.
    property string output: ""
    property var offered: []
    // The level in decibels of each signal that it plays, by key.
    property var levels: ({})
    // From 1, in the order of left and right.
    property var channels: []
    property var takenChannels: []
    property int channelsShown: 8

    function edit(name: string): void {
        const wiring = Object.assign({}, App.sound.wiringOf(name));
        output = name;
        nameField.focus = false;
        nameField.text = wiring.label;
        levels = Array.from(wiring.inputs).filter(input => input.on).reduce((all, input) => Object.assign(all, { [input.key]: input.gainDb }), {});
        offered = Array.from(wiring.inputs);
        channels = Array.from(wiring.channels);
        takenChannels = Array.from(wiring.takenChannels);
        channelsShown = 8 * Math.ceil(Math.max(App.sound.deviceChannels, ...channels, ...takenChannels) / 8);
        open();
    }

    // With undefined, it no longer plays that signal.
    function setLevel(key: string, db: var): void {
        levels = Object.assign({}, levels, { [key]: db });
    }

    function flipChannel(channel: int): void {
        channels = channels.includes(channel) ? channels.filter(other => other !== channel)
                                              : channels.concat([channel]).sort((one, other) => one - other);
    }

    function submit(): void {
        const inputs = Array.from(offered).map(({ key }) => ({ key, on: levels[key] !== undefined, gainDb: levels[key] ?? 0 }));
        finish(App.sound.setWiring(output, { label: nameField.text, channels, inputs }));
    }

    component Side: ColumnLayout {
        Layout.preferredWidth: 1
        Layout.fillWidth: true
        Layout.alignment: Qt.AlignTop
        spacing: Theme.gap
    }

    widthInRows: 21
    title: output ? qsTr("Output") : qsTr("Add an output")
    buttons: [
        Button {
            objectName: "remove output"
            visible: dialog.output !== ""
            glyph: "delete"
            tint: Theme.danger
            text: qsTr("Remove")
            onClicked: dialog.finish(App.sound.removeOutput(dialog.output))
        },
        Button {
            objectName: "submit"
            primary: true
            text: dialog.output ? qsTr("Apply") : qsTr("Add")
            onClicked: dialog.submit()
        }
    ]

    RowLayout {
        Layout.bottomMargin: Theme.gap / 2
        spacing: Theme.gap * 2

        Heading {
            text: nameField.label
            Accessible.ignored: true
        }
        TextField {
            id: nameField

            objectName: "output name"
            Layout.fillWidth: true
            label: qsTr("Name")
            onAccepted: dialog.submit()
        }
    }
    LetterKeys {
        visible: nameField.activeFocus && App.typesOnScreen
        field: nameField
    }
    GridLayout {
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap * 3
        rowSpacing: Theme.gap * 2

        Side {
            spacing: Theme.gap / 3

            Heading {
                Layout.bottomMargin: Theme.gap * 2 / 3
                text: qsTr("Plays")
            }
            LayoutRepeater {
                model: dialog.offered

                OutputInput {
                    required property var modelData

                    key: modelData.key
                    label: modelData.text
                    glyph: ({ source: "console", bus: "sound", output: "speaker" })[modelData.kind]
                    playing: dialog.levels[key] !== undefined
                    levelDb: dialog.levels[key] ?? 0
                    onFlipped: dialog.setLevel(key, playing ? undefined : modelData.gainDb)
                    onStepped: db => dialog.setLevel(key, db)
                }
            }
        }
        Side {
            Heading {
                text: qsTr("Channels")
            }
            GridLayout {
                columns: 4
                columnSpacing: Theme.gap / 2
                rowSpacing: Theme.gap / 2

                LayoutRepeater {
                    model: dialog.channelsShown

                    Button {
                        id: socket

                        required property int index
                        readonly property int channel: index + 1
                        readonly property int place: dialog.channels.indexOf(channel)
                        readonly property bool taken: dialog.takenChannels.includes(channel)

                        objectName: "channel " + channel
                        Layout.fillWidth: true
                        Layout.preferredWidth: 1
                        implicitHeight: Math.ceil(Theme.touch)
                        horizontalPadding: 0
                        selected: place >= 0
                        tint: selected ? Theme.accent : channel > App.sound.deviceChannels ? Theme.dimText : Theme.text
                        //: Left and right, after a channel's number.
                        text: channel + (selected && dialog.channels.length > 1 ? " " + (place % 2 ? qsTr("R") : qsTr("L")) : "")
                        Accessible.name: qsTr("Channel %1").arg(text)
                        Accessible.description: taken ? qsTr("Another output plays here.") : ""
                        onClicked: dialog.flipChannel(channel)

                        Rectangle {
                            x: socket.width - width - y
                            y: Math.round(Theme.gap * 0.6)
                            width: y
                            height: y
                            radius: y / 2
                            visible: socket.taken
                            color: Theme.good
                        }
                    }
                }
            }
            Paragraph {
                font.pixelSize: Theme.smallSize
                text: qsTr("One channel gets mono, and several take left and right in turn. A dot marks those of other outputs.")
            }
            Paragraph {
                objectName: "too few channels"
                visible: Math.max(...dialog.channels) > App.sound.deviceChannels
                font.pixelSize: Theme.smallSize
                color: Theme.accent
                text: qsTr("The audio device has %1 channels, so all outputs will be mixed down.").arg(App.sound.deviceChannels)
            }
        }
    }
}
