import QtQuick
import Halfmoon

OrganHolder {
    file: Qt.resolvedUrl("../shell/OrganView.qml")
}
