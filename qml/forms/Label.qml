import QtQuick
import Halfmoon

// All text on the screen is one of these, so that a name from a user's file is never taken for markup.
Text {
    property bool dim: false

    textFormat: Text.PlainText
    color: dim ? Theme.dimText : Theme.text
    font.family: Theme.family
    font.pixelSize: Theme.textSize
    elide: Text.ElideRight
    verticalAlignment: Text.AlignVCenter
    Accessible.role: Accessible.StaticText
    Accessible.name: text
}
