import QtQuick
import Halfmoon

Button {
    // "Undo move". Empty if there is nothing to undo.
    required property string step

    objectName: "undo"
    iconOnly: Theme.portrait
    glyph: "undo"
    text: step || qsTr("Undo")
    enabled: step !== ""
}
