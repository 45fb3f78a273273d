import QtQuick
import Halfmoon

Button {
    objectName: "undo"
    iconOnly: Theme.portrait
    glyph: "undo"
    text: App.registrations.undoText || qsTr("Undo")
    enabled: App.registrations.undoText !== ""
    onClicked: App.registrations.undo()
}
