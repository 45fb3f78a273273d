import QtQuick
import Halfmoon

OrganHolder {
    file: Qt.resolvedUrl({
        console: "../panels/ConsoleView.qml",
        panel: "../panels/PanelView.qml",
        keys: "../panels/KeysView.qml"
    }[App.preferences.view])
}
