import QtQuick
import Halfmoon

// The console's name, which gives way to that of whatever is being touched.
Rectangle {
    id: plate

    required property string name

    radius: height * 0.1
    color: "#120d0a"
    border.color: "#8f7240"

    Engraving {
        anchors.fill: parent
        anchors.margins: plate.height * 0.1
        size: plate.height * 0.54
        text: !LastTouched.control ? plate.name
            : LastTouched.title + (LastTouched.control.momentary ? "" : "  ·  " + LastTouched.valueText)
        color: LastTouched.control ? Theme.accent : Theme.brass
        font.capitalization: Font.MixedCase
        font.letterSpacing: LastTouched.control ? 0 : size * 0.14
    }
}
