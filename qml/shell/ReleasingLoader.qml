import QtQuick

// A Loader that lets go of whatever is held on the old screen before it takes that down. A plain one cuts the old
// screen's handlers off first, and its notes would stay on.
Loader {
    property url file
    // Given to the new item.
    property var properties: ({})
    readonly property var wanted: [file, properties]

    onWantedChanged: {
        enabled = false;
        source = "";
        enabled = true;
        setSource(file, properties);
    }
}
