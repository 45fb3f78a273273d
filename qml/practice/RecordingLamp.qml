import QtQuick
import Halfmoon

Rectangle {
    width: Theme.gap * 1.2
    height: width
    radius: width / 2
    color: Theme.danger
    visible: Practice.recording
    Accessible.role: Accessible.Indicator
    Accessible.name: qsTr("Recording")
}
