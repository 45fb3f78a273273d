import QtQuick
import Halfmoon

OrganHolder {
    file: Qt.resolvedUrl("../pipes/EitherView.qml")
}
