import QtQuick
import Halfmoon

Page {
    title: qsTr("Tuning and voicing")

    OrganHolder {
        anchors.fill: parent
        file: Qt.resolvedUrl("voicing/VoicingEditor.qml")
    }
}
