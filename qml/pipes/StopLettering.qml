import QtQuick
import Halfmoon

// A stop's name over its pitch.
Item {
    id: lettering

    required property StopModel stop
    required property real size
    required property color ink

    Engraving {
        id: name

        y: Math.round(lettering.height * (pitch.visible ? 0.15 : 0.1))
        width: lettering.width
        height: Math.round(lettering.height * (pitch.visible ? 0.54 : 0.8))
        size: lettering.size
        text: lettering.stop.name
        color: lettering.ink
        lineHeight: 0.86
        font.capitalization: Font.MixedCase
    }
    Engraving {
        id: pitch

        // A knob is narrower down here.
        x: Math.round(lettering.width * 0.1)
        y: name.y + name.height - Math.round(lettering.height * 0.03)
        width: lettering.width - 2 * x
        height: Math.round(lettering.height * 0.3)
        visible: text !== ""
        size: lettering.size * 1.08
        text: lettering.stop.pitch
        color: lettering.ink
    }
}
