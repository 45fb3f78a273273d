import QtQuick
import Halfmoon

Item {
    id: page

    readonly property alias item: organ.item

    // It is there all the time, so that the keys never move under a visitor's hands.
    Loader {
        id: lights

        width: page.width
        active: App.kiosk.active
        source: "../practice/LightsBar.qml"
    }
    OrganHolder {
        id: organ

        y: lights.height
        width: page.width
        height: page.height - y
        file: Qt.resolvedUrl("../shell/OrganView.qml")
    }
}
