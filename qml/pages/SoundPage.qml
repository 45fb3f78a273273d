import QtQuick
import QtQuick.Layouts
import Halfmoon

Page {
    title: qsTr("Sound")
    actions: [
        Label {
            objectName: "load"
            dim: App.loadPercent < 70
            text: qsTr("Engine load %1 %").arg(App.loadPercent)
        },
        Label {
            objectName: "dropouts"
            Layout.leftMargin: Theme.gap
            Layout.rightMargin: Theme.gap
            color: App.dropouts > 0 ? Theme.danger : Theme.dimText
            text: qsTr("Dropouts: %1").arg(App.dropouts)
        }
    ]

    OrganHolder {
        anchors.fill: parent
        file: Qt.resolvedUrl("sound/Rack.qml")
    }
}
