pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// The voicer's bench: the organ's tuning, one rank, and one pipe of it. Playing a key points at its pipe.
Item {
    id: bench

    required property ConsoleModel organ

    Repeater {
        model: bench.organ.pipes ? 1 : 0

        Scroller {
            id: sheet

            readonly property ControlModel rankChoice: bench.organ.control("voicing.rank")
            readonly property ControlModel pointer: bench.organ.control("voicing.note")
            readonly property RankModel rank: bench.organ.pipes.ranks[rankChoice.value]
            readonly property var trims: "level tuning brightness".split(" ").map(name => bench.organ.control("voicing." + name))
            readonly property bool hasPipe: pointer.value >= rank.lowestNote && pointer.value <= rank.highestNote
            readonly property string pipeName: Setup.midi.noteName(pointer.value)
            property int aspect: 0

            function point(note: int): void {
                pointer.set(Math.max(rank.lowestNote, Math.min(rank.highestNote, note)));
            }

            width: bench.width
            height: bench.height

            GridLayout {
                Layout.fillWidth: true
                columns: Theme.portrait ? 1 : 2
                columnSpacing: Theme.gap
                rowSpacing: Theme.gap

                Card {
                    Layout.preferredWidth: 1
                    Layout.fillHeight: true

                    RowLayout {
                        spacing: Theme.gap

                        ComboBox {
                            objectName: "voicing.rank"
                            Layout.fillWidth: true
                            label: sheet.rankChoice.label
                            model: Array.from(bench.organ.pipes.ranks).map(rank => rank.label)
                            currentIndex: sheet.rankChoice.value
                            onActivated: index => {
                                sheet.rankChoice.set(index);
                                sheet.point(sheet.pointer.value);
                            }
                        }
                        Button {
                            objectName: "draw alone"
                            text: qsTr("Draw it alone")
                            enabled: Boolean(sheet.rank.stop)
                            onClicked: bench.organ.pipes.drawAlone(sheet.rank.stop)
                        }
                    }
                    Repeater {
                        model: 3

                        ControlSlider {
                            required property int index

                            control: sheet.rank.trims[index]
                            stepSize: index === 2 ? 0.1 : 0.5
                            owner: sheet.rank.label
                        }
                    }
                }
                Card {
                    Layout.preferredWidth: 1
                    Layout.fillHeight: true

                    RowLayout {
                        spacing: Theme.gap

                        Button {
                            objectName: "pipe below"
                            iconOnly: true
                            glyph: "left"
                            text: qsTr("The pipe below")
                            Accessible.description: sheet.pipeName
                            onClicked: sheet.point(sheet.pointer.value - 1)
                        }
                        Label {
                            Layout.fillWidth: true
                            horizontalAlignment: Text.AlignHCenter
                            text: qsTr("Pipe %1").arg(sheet.pipeName)
                            font.bold: true
                        }
                        Button {
                            objectName: "pipe above"
                            iconOnly: true
                            glyph: "right"
                            text: qsTr("The pipe above")
                            Accessible.description: sheet.pipeName
                            onClicked: sheet.point(sheet.pointer.value + 1)
                        }
                    }
                    Repeater {
                        model: 3

                        ControlSlider {
                            required property int index

                            enabled: sheet.hasPipe
                            control: sheet.trims[index]
                            stepSize: index === 2 ? 0.1 : 0.5
                            owner: qsTr("Pipe %1").arg(sheet.pipeName)
                        }
                    }
                }
            }
            Card {
                RowLayout {
                    spacing: Theme.gap

                    ColumnLayout {
                        id: aspects

                        Layout.fillWidth: false
                        spacing: Theme.gap / 2

                        Repeater {
                            model: sheet.trims

                            Button {
                                required property int index
                                required property ControlModel modelData

                                objectName: "graph " + index
                                Layout.fillWidth: true
                                text: modelData.label
                                selected: sheet.aspect === index
                                onClicked: sheet.aspect = index
                            }
                        }
                    }
                    PipeGraph {
                        Layout.fillWidth: true
                        Layout.preferredHeight: aspects.implicitHeight
                        pipes: bench.organ.pipes
                        rank: sheet.rank
                        pointer: sheet.pointer
                        aspect: sheet.aspect
                        trim: sheet.trims[sheet.aspect]
                    }
                }
                Repeater {
                    model: bench.organ.keyboards

                    Manual {
                        id: manual

                        required property KeyboardModel modelData

                        Layout.fillWidth: true
                        Layout.preferredHeight: Theme.row * 2
                        visible: modelData === sheet.rank.keyboard
                        keyboard: modelData

                        Repeater {
                            model: manual.keyboard.keys

                            Item {
                                required property KeyModel modelData
                                readonly property bool down: modelData.down

                                onDownChanged: if (down && manual.visible) sheet.point(modelData.note + sheet.rank.semitones)
                            }
                        }
                    }
                }
            }
            TuningCard {
                organ: bench.organ
            }
        }
    }
}
