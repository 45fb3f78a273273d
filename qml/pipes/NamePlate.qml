import QtQuick
import Halfmoon

// A small engraved plate of brass.
Rectangle {
    id: plate

    property alias text: lettering.text

    radius: height * 0.16
    antialiasing: true
    border.color: "#2b1d08"
    gradient: Gradient {
        GradientStop { position: 0; color: "#f0d795" }
        GradientStop { position: 0.5; color: "#c9a55a" }
        GradientStop { position: 1; color: "#96752f" }
    }

    Engraving {
        id: lettering

        anchors.fill: parent
        anchors.leftMargin: plate.height * 0.2
        anchors.rightMargin: plate.height * 0.2
        size: plate.height * 0.6
        color: Theme.ink
        font.letterSpacing: size * 0.1
    }
}
