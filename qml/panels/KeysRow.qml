pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// One keyboard at the size of fingers, under a bar that scrolls it by octaves.
Item {
    id: row

    required property KeyboardModel keyboard
    // Shown in the bar, if there is one.
    property HandleModel extra: null
    // The keyboard that this one can give its place to, where there is no room for both.
    property KeyboardModel next: null
    // Naturals are this much wider than a fingertip, so that a sharp is as wide as one.
    readonly property real sharpWidth: 0.64
    readonly property real first: KeyGeometry.leftOf(keyboard.lowestNote)
    readonly property real all: KeyGeometry.rightOf(keyboard.highestNote) - first
    readonly property real shown: Math.max(1, Math.min(all, Math.floor(width * sharpWidth / Theme.touch)))
    readonly property int lastOctave: Math.ceil((all - shown) / 7)
    required property int wantedOctave
    readonly property int octave: Math.max(0, Math.min(lastOctave, wantedOctave))
    readonly property real origin: first + Math.min(octave * 7, all - shown)
    readonly property bool isInUse: keys.isTouched || notesToShow.length > 0
    // The lit keys, once no finger is on the keyboard that could be slid to another note.
    readonly property var notesToShow: keys.isTouched ? [] : Array.from(keyboard.nextNotes)

    signal nextRequested

    // Scrolls by as few octaves as will bring the notes into sight, or else the highest of them.
    function reveal(notes: var): void {
        if (notes.length > 0 && !notes.every(keys.shows)) {
            const highestFit = Math.floor((KeyGeometry.leftOf(notes[0]) - first) / 7);
            const lowestFit = Math.ceil((KeyGeometry.rightOf(notes[notes.length - 1]) - first - shown) / 7);
            wantedOctave = Math.max(lowestFit, Math.min(highestFit, octave));
        }
    }

    onNotesToShowChanged: reveal(notesToShow)

    Wood {
        id: bar

        width: row.width
        height: Math.ceil(Theme.touch)
        bevel: height * 0.16
        gloom: 0.15

        RowLayout {
            anchors.fill: parent
            anchors.rightMargin: row.extra || row.next ? Theme.gap : 0
            spacing: Theme.gap

            Button {
                objectName: row.keyboard.keyboardId + " down"
                implicitHeight: bar.height
                Layout.preferredWidth: bar.height * 1.3
                flat: true
                iconOnly: true
                glyph: "left"
                text: qsTr("%1: an octave down").arg(row.keyboard.label)
                enabled: row.octave > 0
                onClicked: row.wantedOctave = row.octave - 1
            }
            // The whole compass, with the part that is shown.
            Rectangle {
                id: map

                Layout.preferredWidth: Math.min(row.width * 0.22, row.all * bar.height * 0.14)
                Layout.preferredHeight: Math.round(bar.height * 0.44)
                color: "#0a0807"

                Repeater {
                    model: row.keyboard.keys

                    Rectangle {
                        required property KeyModel modelData
                        readonly property bool sharp: KeyGeometry.isSharp(modelData.note)

                        x: (KeyGeometry.centreOf(modelData.note) - row.first) * map.width / row.all - width / 2
                        y: 1
                        z: sharp ? 1 : 0
                        width: map.width / row.all * (sharp ? 0.6 : 0.84)
                        height: (map.height - 2) * (sharp ? 0.6 : 1)
                        antialiasing: true
                        color: modelData.isNext ? Theme.colourOf(row.keyboard.index, row.keyboard.isPedalboard)
                             : modelData.down ? Theme.accent : sharp ? "black"
                             : keys.shows(modelData.note) ? Theme.ivory : "#6b6154"
                    }
                }
            }
            Button {
                objectName: row.keyboard.keyboardId + " up"
                implicitHeight: bar.height
                Layout.preferredWidth: bar.height * 1.3
                flat: true
                iconOnly: true
                glyph: "right"
                text: qsTr("%1: an octave up").arg(row.keyboard.label)
                enabled: row.octave < row.lastOctave
                onClicked: row.wantedOctave = row.octave + 1
            }
            Heading {
                Layout.fillWidth: true
                text: row.keyboard.label
                color: Theme.brass
                font.pixelSize: Theme.textSize
            }
            Button {
                objectName: "next keyboard"
                implicitHeight: bar.height
                visible: row.next !== null
                flat: true
                glyph: "down"
                text: row.next?.label ?? ""
                onClicked: row.nextRequested()
            }
            LayoutRepeater {
                model: row.extra ? [row.extra] : []

                ChoiceButtons {
                    required property HandleModel modelData

                    Layout.preferredWidth: legends.length * bar.height * 1.8
                    Layout.preferredHeight: bar.height
                    model: modelData
                    lettering: bar.height * 0.25
                }
            }
        }
    }
    Rectangle {
        id: felt

        y: bar.height
        width: row.width
        height: Math.round(Theme.touch * 0.06)
        color: "#6d1712"
    }
    Manual {
        id: keys

        y: felt.y + felt.height
        width: row.width
        height: row.height - y - felt.height
        keyboard: row.keyboard
        origin: row.origin
        naturals: row.shown
        sharpWidth: row.sharpWidth
        namesOctaves: true
        onCursorNoteChanged: if (cursorNote >= 0 && !shows(cursorNote)) {
            row.wantedOctave = Math.floor((KeyGeometry.leftOf(cursorNote) - row.first) / 7);
        }
    }
}
