import QtQuick
import Halfmoon

// The practice keys, which work on every page, and the lamp that shows that a recording is running.
Rectangle {
    id: lamp

    width: Theme.gap * 1.2
    height: width
    radius: width / 2
    color: Theme.danger
    visible: Practice.recording
    Accessible.role: Accessible.Indicator
    Accessible.name: qsTr("Recording")

    Shortcut { sequence: "Ctrl+P"; enabled: !App.kiosk.locked; onActivated: Practice.piece.playOrPause() }
    Shortcut { sequence: "Ctrl+R"; enabled: !App.kiosk.locked; onActivated: Practice.recordOrStop() }
    Shortcut { sequence: "Ctrl+K"; enabled: !App.kiosk.locked; onActivated: Practice.keepThat() }

    Connections {
        function onLockedChanged(): void {
            if (App.kiosk.locked && Practice.recording) {
                Practice.recordOrStop();
            }
            Practice.clicking = false;
        }

        target: App.kiosk
    }
}
