import QtQuick
import Halfmoon

Page {
    title: qsTr("Preset keys")
    actions: UndoButton {}

    OrganHolder {
        anchors.fill: parent
        file: Qt.resolvedUrl("registrations/PresetWiring.qml")
    }
}
