import QtQuick
import Halfmoon

// Shows a file whose root has an `organ` property, and builds it anew for each console, so that nothing in it has to
// cope with a console that changes under it.
Item {
    property alias file: stage.file
    readonly property alias item: stage.item

    // A window's resize reaches here in several steps, and laying an organ out is worth doing for the last alone.
    function fit(): void {
        stage.width = width;
        stage.height = height;
    }

    onWidthChanged: stage.item && stage.width > 0 ? Qt.callLater(fit) : fit() // qmllint disable type
    onHeightChanged: stage.item && stage.height > 0 ? Qt.callLater(fit) : fit() // qmllint disable type

    ReleasingLoader {
        id: stage

        width: 0
        height: 0
        properties: ({ organ: App.organ })
    }
}
