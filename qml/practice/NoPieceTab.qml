import QtQuick
import Halfmoon

Scroller {
    widest: Theme.row * 24
    spacing: Theme.gap * 2

    Paragraph {
        text: qsTr("Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.")
    }
    PieceList {}
}
