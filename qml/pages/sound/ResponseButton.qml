import QtQuick
import Halfmoon

// Names an effect's impulse response, and asks for another.
Button {
    required property GroupModel unit

    objectName: unit.effect + " response"
    visible: unit.response !== ""
    glyph: "response"
    text: unit.response
    Accessible.name: qsTr("Impulse response: %1").arg(text)
}
