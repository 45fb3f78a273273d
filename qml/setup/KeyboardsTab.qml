pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Item {
    TwoColumns {
        anchors.fill: parent

        leftSide: [
            NoKeyboardCard {},
            Card {
                title: qsTr("Zones")

                RowLayout {
                    spacing: Theme.gap

                    Button {
                        objectName: "guide"
                        Layout.fillWidth: true
                        primary: true
                        text: qsTr("Guide")
                        onClicked: Setup.guide.start()
                    }
                    Button {
                        objectName: "split"
                        Layout.fillWidth: true
                        text: qsTr("Split")
                        onClicked: splitDialog.open()
                    }
                    Button {
                        objectName: "add zone"
                        iconOnly: true
                        glyph: "add"
                        text: qsTr("Add a zone")
                        onClicked: {
                            const index = Setup.midi.zones.length;
                            Setup.midi.changeZone(index, { keyboard: Setup.midi.keyboards[0].key, channel: 1 });
                            zoneDialog.edit(index);
                        }
                    }
                }
                LayoutRepeater {
                    model: Setup.midi.zones

                    Tile {
                        id: tile

                        required property var modelData
                        required property int index

                        objectName: "zone " + index
                        Layout.fillWidth: true
                        text: modelData.text
                        detail: modelData.detail
                        detailLines: 2
                        onClicked: zoneDialog.edit(index)

                        // Where it lies among the 128 notes.
                        Rectangle {
                            x: Theme.radius + (tile.width - 2 * Theme.radius) * tile.modelData.lowestNote / 128
                            y: tile.height - height - Theme.line
                            width: (tile.width - 2 * Theme.radius) * (tile.modelData.highestNote - tile.modelData.lowestNote + 1) / 128
                            height: Theme.line * 3
                            color: Theme.accent
                        }
                    }
                }
                Paragraph {
                    text: qsTr("Where no zone applies: %1.").arg(Array.from(Setup.midi.keyboards).filter(one => one.channel > 0)
                        .map(one => qsTr("channel %1 plays %2").arg(one.channel).arg(one.text)).join(", "))
                    font.pixelSize: Theme.smallSize
                }
            }
        ]
        rightSide: [
            Card {
                title: qsTr("All keyboards")

                StepRow {
                    objectName: "transpose"
                    label: qsTr("Transpose")
                    from: -12
                    to: 12
                    value: Setup.midi.transpose
                    onStepped: value => Setup.midi.transpose = value
                }
                ChoiceRow {
                    objectName: "coupler"
                    label: qsTr("Lower to pedal")
                    choices: [{ key: 0, text: qsTr("Off") }, { key: 1, text: qsTr("Bass note") }, { key: 2, text: qsTr("All notes") }]
                    current: Setup.midi.coupler
                    onChosen: key => Setup.midi.coupler = key
                }
                StepRow {
                    label: qsTr("Coupled up to")
                    visible: Setup.midi.coupler > 0
                    from: 36
                    to: 96
                    value: Setup.midi.highestCoupledNote
                    valueText: Setup.midi.noteName(value)
                    onStepped: value => Setup.midi.highestCoupledNote = value
                }
            },
            HoldPedalsCard {}
        ]
    }
    ZoneDialog {
        id: zoneDialog
    }
    Dialog {
        id: splitDialog

        title: qsTr("Split")

        Paragraph {
            text: qsTr("Press the key where the upper manual should begin. The keys below it will play the lower manual.")
        }
    }
    Connections {
        function onNotePlayed(device: string, channel: int, note: int): void {
            splitDialog.close();
            Setup.midi.split(device, channel, note);
        }

        target: Setup.midi
        enabled: splitDialog.visible
    }
}
