pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Page {
    id: page

    // A line is a key, what it does, and "staff" if a locked kiosk refuses it.
    readonly property var topics: [
        { title: qsTr("Playing"), lines: [
            [qsTr("Top two rows"), qsTr("The upper manual, from middle C")],
            [qsTr("Bottom two rows"), qsTr("The lower manual, an octave below")],
            ["F7, F8", qsTr("An octave down or up")],
            [qsTr("Space"), qsTr("Rotary speaker slow or fast")],
            ["Esc", qsTr("Panic: let go of all notes")],
            ["F5, F6", qsTr("Previous or next registration")],
            ["Ctrl+P, R, K", qsTr("Play or pause the piece, record, keep that"), "staff"]
        ] },
        { title: qsTr("Getting about"), lines: [
            ["F2, F3, F4", qsTr("Console, panel or keys")],
            ["F10, F11", qsTr("Menu, full screen")],
            ["Tab", qsTr("Next control")],
            ["← → ↑ ↓", qsTr("Move the control")],
            [qsTr("Enter"), qsTr("Throw the switch, or play the key")],
            [qsTr("Delete key"), qsTr("Back to the starting value")]
        ] },
        { title: qsTr("Fingers and mouse"), lines: [
            [qsTr("Slide"), qsTr("Along the keys: a glissando. Across the drawbars: draw their shape.")],
            [qsTr("Wheel"), qsTr("Moves the control under the pointer")],
            [qsTr("Long press"), qsTr("Binds a control to MIDI, as a right click does"), "staff"]
        ] }
    ]

    title: qsTr("Keys and gestures")

    Scroller {
        anchors.fill: parent

        GridLayout {
            id: grid

            columns: Theme.portrait ? 1 : 2
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            LayoutRepeater {
                model: page.topics

                Card {
                    id: card

                    required property int index
                    required property var modelData

                    Layout.preferredWidth: 1
                    Layout.fillHeight: true
                    Layout.columnSpan: index === 2 ? grid.columns : 1
                    title: modelData.title

                    LayoutRepeater {
                        model: card.modelData.lines.filter(line => line[2] !== "staff" || !App.kiosk.locked)

                        FormRow {
                            id: line

                            required property var modelData

                            label: modelData[0]

                            Paragraph {
                                text: line.modelData[1]
                            }
                        }
                    }
                }
            }
        }
    }
}
