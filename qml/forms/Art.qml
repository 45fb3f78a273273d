import QtQuick

// A drawing from qml/art, rendered for the size that it is shown at.
Image {
    required property string name
    property color tint: "black"
    // In the screen's own pixels, as "24x140". A resize passes through many sizes, and only the last is drawn.
    property string settledSize: ""
    readonly property string wantedSize: width > 0 && height > 0
        ? Math.ceil(width * Screen.devicePixelRatio) + "x" + Math.ceil(height * Screen.devicePixelRatio) : ""

    function settle(): void {
        settledSize = wantedSize;
    }

    source: settledSize ? `image://art/${name}/${String(tint).slice(-6)}/${settledSize}` : ""
    onWantedSizeChanged: Qt.callLater(settle) // qmllint disable type
}
