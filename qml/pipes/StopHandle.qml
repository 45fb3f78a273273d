import QtQuick
import Halfmoon

// What drawknobs and tabs share.
ControlInput {
    id: handle

    required property StopModel stop
    readonly property bool drawn: value > 0

    control: stop.control
    takesWheel: false
    opacity: !enabled || (drawn && stop.silenced) ? 0.5 : 1
    Accessible.description: stop.silenced ? qsTr("Silenced by a ventil")
                          : stop.blind ? qsTr("Sounding through the crescendo or the tutti") : ""

    HandleGesture {
        handle: handle
        onGrabbed: handle.activate()
    }
}
