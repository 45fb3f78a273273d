import QtQuick
import Halfmoon

// Whichever handle the description asks for.
Loader {
    id: loader

    required property HandleModel handle
    required property real lettering

    function load(): void {
        setSource(Handles.sourceOf(handle), { model: handle, lettering: Qt.binding(() => loader.lettering) });
    }

    Component.onCompleted: load()
}
