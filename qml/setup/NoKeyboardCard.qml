import QtQuick
import QtQuick.Layouts
import Halfmoon

// Says that there is no MIDI keyboard, and what to do about it.
Card {
    objectName: "no keyboard"
    visible: !Setup.midi.hasKeyboard
    border.color: Qt.darker(Theme.accent, 2)

    RowLayout {
        spacing: Theme.gap * 1.5

        Icon {
            Layout.alignment: Qt.AlignTop
            implicitWidth: Theme.row
            glyph: "plug"
            tint: Theme.accent
        }
        ColumnLayout {
            spacing: Theme.gap / 2

            Paragraph {
                color: Theme.accent
                text: qsTr("No keyboard is connected")
                font.bold: true
                Accessible.role: Accessible.Heading
            }
            Paragraph {
                dim: false
                text: qsTr("Plug one in by USB, or its MIDI Out into an interface's MIDI In, and switch it on. It plays at once.")
            }
            Paragraph {
                text: qsTr("If it does not, try another cable or socket, and close other music programs. Meanwhile, play on the screen or the computer's keys.")
                font.pixelSize: Theme.smallSize
            }
        }
    }
}
