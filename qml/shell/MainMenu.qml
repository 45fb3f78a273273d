pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Halfmoon

T.Popup {
    id: menu

    signal unlockRequested

    component Entry: Button {
        Layout.fillWidth: true
        flat: true
        leftAligned: true
    }

    width: Math.min(Theme.row * 7.5, Theme.windowWidth)
    height: Theme.windowHeight
    padding: Theme.gap
    rightPadding: 0
    modal: true
    focus: true
    onOpened: entries.itemAt(0).forceActiveFocus()

    T.Overlay.modal: Rectangle {
        color: "#90000000"
    }
    background: Sheet {
        radius: 0
    }

    Scroller {
        anchors.fill: parent
        spacing: Theme.gap / 3
        Accessible.role: Accessible.Dialog
        Accessible.name: qsTr("Menu")

        LayoutRepeater {
            id: entries

            model: Pages.allowed

            Entry {
                required property var modelData

                objectName: "page " + modelData.name
                glyph: modelData.glyph
                text: modelData.title
                selected: Pages.current === modelData.name
                onClicked: {
                    menu.close();
                    Pages.current = modelData.name;
                }
            }
        }
        Heading {
            Layout.topMargin: Theme.gap * 1.5
            Layout.leftMargin: Theme.gap * 1.3
            visible: !App.isPluginWindow
            text: qsTr("Volume")
        }
        Slider {
            objectName: "volume"
            Layout.fillWidth: true
            Layout.leftMargin: Theme.gap * 1.3
            Layout.rightMargin: Theme.gap * 1.3
            visible: !App.isPluginWindow
            label: qsTr("Volume")
            stepSize: 0.02
            value: App.preferences.volume
            onMoved: App.preferences.volume = value
        }
        LanguageBox {
            visible: App.kiosk.locked
        }
        Entry {
            objectName: "lock"
            visible: App.kiosk.active && App.kiosk.hasPin
            glyph: "lock"
            text: App.kiosk.locked ? qsTr("Unlock") : qsTr("Lock")
            onClicked: {
                menu.close();
                App.kiosk.locked ? menu.unlockRequested() : App.kiosk.lock();
            }
        }
        Entry {
            objectName: "quit"
            visible: !App.kiosk.locked
            glyph: "power"
            text: qsTr("Quit")
            onClicked: Qt.quit()
        }
    }
}
