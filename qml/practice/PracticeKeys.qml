import QtQuick
import Halfmoon

// The practice keys, which work on every page. Locking a kiosk ends what they began.
Item {
    Shortcut { sequence: "Ctrl+P"; enabled: !App.kiosk.locked && !App.isPluginWindow; onActivated: Practice.piece.playOrPause() }
    Shortcut { sequence: "Ctrl+R"; enabled: !App.kiosk.locked && !App.isPluginWindow; onActivated: Practice.recordOrStop() }
    Shortcut { sequence: "Ctrl+K"; enabled: !App.kiosk.locked && !App.isPluginWindow; onActivated: Practice.keepThat() }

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
