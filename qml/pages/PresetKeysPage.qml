import QtQuick
import Halfmoon

Page {
    title: qsTr("Preset keys")
    actions: UndoButton {
        step: App.registrations.undoText
        onClicked: App.registrations.undo()
    }

    OrganHolder {
        anchors.fill: parent
        file: Qt.resolvedUrl("registrations/PresetWiring.qml")
    }
}
