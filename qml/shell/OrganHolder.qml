import QtQuick
import Halfmoon

// Shows a file whose root has an `organ` property, and builds it anew for each console, so that nothing in it has to
// cope with a console that changes under it.
Loader {
    id: holder

    required property url file
    readonly property var wanted: [file, App.organ]

    onWantedChanged: setSource(file, { organ: App.organ })
}
