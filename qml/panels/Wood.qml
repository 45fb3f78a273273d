import QtQuick

// A varnished board, lit from above. An upright one has its grain running down.
Image {
    id: wood

    property bool upright: false
    // How far its rounded edges reach in, in pixels.
    property real bevel: 0
    // From 0, in full light, to 1.
    property real gloom: 0
    readonly property real edge: Math.min(0.4, bevel / Math.max(1, upright ? width : height))

    source: upright ? "image://walnut/upright" : "image://walnut/along"
    fillMode: Image.Tile

    Rectangle {
        anchors.fill: parent
        visible: wood.bevel > 0
        gradient: Gradient {
            orientation: wood.upright ? Gradient.Horizontal : Gradient.Vertical

            GradientStop { position: 0; color: "#70000000" }
            GradientStop { position: wood.edge * 0.35; color: "#48ffd9a8" }
            GradientStop { position: wood.edge; color: "#0effd9a8" }
            GradientStop { position: 0.5; color: "#00000000" }
            GradientStop { position: 1 - wood.edge; color: "#38000000" }
            GradientStop { position: 1; color: "#c8000000" }
        }
    }
    Rectangle {
        anchors.fill: parent
        visible: wood.gloom > 0
        color: Qt.rgba(0, 0, 0, wood.gloom)
    }
}
