import QtQuick
import Halfmoon

// Has a screen reader say what happens away from the focus. Readers speak a notification at the moment it is shown.
Item {
    id: announcer

    readonly property string registration: App.registrations.currentName
    readonly property string consoleName: App.organ.name

    function say(text: string): void {
        visible = false;
        Accessible.name = text;
        visible = text !== "";
    }

    objectName: "announcer"
    width: 1
    height: 1
    visible: false
    onRegistrationChanged: say(registration)
    onConsoleNameChanged: if (Window.window?.visible) say(consoleName)
    Accessible.role: Accessible.Notification

    Connections {
        function onNoticePosted(text: string): void {
            announcer.say(text);
        }

        target: App
    }
}
