import QtQuick
import Halfmoon

// The panel in a window of its own: all of a second screen if there is one, or else beside the main window.
Window {
    id: window

    required property Window main
    readonly property var otherScreen: Array.from(Application.screens).find(screen => screen.name !== main.screen.name)

    function present(): void {
        otherScreen ? showFullScreen() : showNormal();
    }

    objectName: "panel window"
    title: qsTr("Panel")
    transientParent: null
    // If it took the focus, a touch here would let go of the chord held in the main window.
    flags: Qt.Window | Qt.WindowDoesNotAcceptFocus
    screen: otherScreen ?? main.screen
    x: otherScreen?.virtualX ?? main.x + 60
    y: otherScreen?.virtualY ?? main.y + 60
    width: otherScreen?.width ?? 1024
    height: otherScreen?.height ?? 600
    minimumWidth: 480
    minimumHeight: 400
    color: Theme.background
    onOtherScreenChanged: if (visible) present()
    Component.onCompleted: present()
    onClosing: close => {
        close.accepted = !App.kiosk.locked;
        if (close.accepted) {
            App.preferences.panelWindow = false;
        }
    }

    OrganHolder {
        anchors.fill: parent
        file: Qt.resolvedUrl("OrganPanel.qml")
    }
}
