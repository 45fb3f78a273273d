import QtQuick
import Halfmoon

Window {
    id: window

    readonly property bool fullScreen: App.kiosk.active || App.preferences.fullScreen

    function present(): void {
        fullScreen ? showFullScreen() : showNormal();
        requestActivate();
    }

    function openFile(file: url): void {
        if (/\.toml$/i.test(file)) {
            App.consoles.open(file);
        } else if (App.importer.canTake(file)) {
            App.importer.takeUrl(file);
        } else if (/\.(pgm|cfg)$/i.test(file)) {
            Setup.importer.takeUrl(file);
        } else if (/\.scl$/i.test(file)) {
            App.openScaleUrl(file);
        } else if (!App.isPluginWindow) {
            Practice.openUrl(file);
        }
    }

    function toggleMenu(): void {
        menu.visible ? menu.close() : menu.open();
    }

    // A kiosk may have no window manager to size the window or to give it the focus.
    width: fullScreen ? Screen.width : Math.min(1280, Screen.desktopAvailableWidth)
    height: fullScreen ? Screen.height : Math.min(800, Screen.desktopAvailableHeight)
    minimumWidth: 480
    minimumHeight: 400
    title: App.organ.name
    color: Theme.background
    onFullScreenChanged: if (visible) present()
    onAfterAnimating: App.noteFrame()
    Component.onCompleted: present()
    onClosing: close => {
        close.accepted = !App.kiosk.locked;
        if (close.accepted) {
            Qt.quit();
        }
    }

    Binding { target: Theme; property: "windowWidth"; value: window.width; restoreMode: Binding.RestoreNone }
    Binding { target: Theme; property: "windowHeight"; value: window.height; restoreMode: Binding.RestoreNone }

    Header {
        id: header

        width: window.width
        onMenuRequested: menu.open()
        onConsolesRequested: consoles.open()
    }
    ReleasingLoader {
        objectName: "page"
        y: header.height
        width: window.width
        height: (notices.height === 0 ? window.height : notices.y) - y
        file: Pages.source
    }
    NoticeList {
        id: notices

        x: Math.round((window.width - width) / 2)
        y: window.height - height - Theme.gap
        width: Math.min(Theme.row * 14, window.width - 2 * Theme.gap)
    }
    ImportProgress {
        x: Math.round((window.width - width) / 2)
        y: header.height + Theme.gap / 2
        width: Math.min(Theme.row * 9, window.width - 2 * Theme.gap)
    }
    Announcer {
        id: announcer
    }
    PracticeSpeech {
        onSaid: text => announcer.say(text)
    }
    PracticeKeys {}
    RecordingLamp {
        x: Theme.gap / 2
        y: x
    }

    MainMenu {
        id: menu

        onUnlockRequested: unlock.open()
    }
    ConsoleDialog {
        id: consoles

        onImportRequested: importOrgan.open()
    }
    ImportOrganDialog {
        id: importOrgan
    }
    ImportedOrganDialog {}
    SetupDialogs {}
    PinDialog {
        id: unlock

        title: qsTr("Unlock")
        blocked: App.kiosk.waitSeconds > 0
        onBlockedChanged: if (!blocked) problem = ""
        onEntered: pin => {
            if (App.kiosk.unlock(pin)) {
                close();
                menu.open();
            } else {
                problem = blocked ? qsTr("Too many tries. Wait half a minute.") : qsTr("That is not the PIN.");
            }
        }
    }
    Loader {
        objectName: "second window"
        active: App.preferences.panelWindow
        Component.onCompleted: setSource("shell/PanelWindow.qml", { main: window })
    }
    DropArea {
        anchors.fill: parent
        enabled: !App.kiosk.locked
        onEntered: drag => drag.accepted = drag.hasUrls
        onDropped: drop => window.openFile(drop.urls[0])
    }

    Connections {
        function onWasReset(): void {
            menu.close();
            Pages.current = "play";
        }

        target: App.kiosk
    }

    Shortcut { sequence: "F1"; onActivated: Pages.current = "help" }
    Shortcut { sequence: "F2"; onActivated: Pages.showView("console") }
    Shortcut { sequence: "F3"; onActivated: Pages.showView("panel") }
    Shortcut { sequence: "F4"; onActivated: Pages.showView("keys") }
    Shortcut { sequence: "F5"; onActivated: App.registrations.step(-1) }
    Shortcut { sequence: "F6"; onActivated: App.registrations.step(1) }
    Shortcut { sequence: "F10"; onActivated: window.toggleMenu() }
    Shortcut { sequence: "F11"; onActivated: App.preferences.fullScreen = !App.preferences.fullScreen }
    Shortcut { sequence: "Ctrl+Z"; onActivated: App.registrations.undo() }
    Shortcut { sequence: "Ctrl+Q"; onActivated: window.close() }
}
