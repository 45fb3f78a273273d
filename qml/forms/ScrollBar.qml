import QtQuick
import QtQuick.Templates as T
import Halfmoon

T.ScrollBar {
    id: bar

    implicitWidth: Theme.gap
    implicitHeight: Theme.gap
    padding: Theme.gap * 0.25
    minimumSize: 0.08
    visible: size < 0.999
    Accessible.name: qsTr("Scroll")

    contentItem: Rectangle {
        radius: width / 2
        color: bar.pressed ? Theme.accent : "#75665a"
    }
}
