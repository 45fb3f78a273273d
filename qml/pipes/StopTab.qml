import QtQuick
import Halfmoon

// A tongue that is hinged at its top and pressed down to sound. A narrow one is lettered along its length.
StopHandle {
    id: tab

    // Of lettering along the length: it runs from the hinge to the tip.
    property bool readsToTip: false
    readonly property bool narrow: height > 1.9 * width
    readonly property color plastic: ({ white: "#f6efdc", red: "#c2281b", amber: "#f0b53a", black: "#34302d" })[stop.colour]
    readonly property bool dark: stop.colour === "red" || stop.colour === "black"
    readonly property color paint: drawn ? Qt.lighter(plastic, dark ? 1.25 : 1.04) : Qt.tint(plastic, "#52301c08")
    readonly property color ink: !dark ? Theme.ink : drawn ? "white" : "#d5cab6"
    readonly property real travel: Math.round(height * 0.09)
    property real reach: drawn ? 1 : 0

    Behavior on reach {
        NumberAnimation { duration: 60 }
    }

    Rectangle {
        x: tongue.x + 1
        y: tongue.y + tab.travel * (1 - 0.7 * tab.reach)
        width: tongue.width
        height: tongue.height
        radius: tongue.radius
        color: "#90000000"
    }
    Rectangle {
        id: tongue

        x: Math.max(1, Math.round(tab.width * 0.035))
        y: tab.travel * tab.reach
        width: tab.width - 2 * x
        height: tab.height - tab.travel
        radius: Math.min(width * 0.22, height * 0.1)
        antialiasing: true
        border.color: "#0c0806"
        gradient: Gradient {
            GradientStop { position: 0; color: Qt.darker(tab.paint, tab.drawn ? 1.5 : 1.9) }
            GradientStop { position: 0.12; color: Qt.darker(tab.paint, 1.08) }
            GradientStop { position: 0.8; color: tab.paint }
            GradientStop { position: 0.92; color: Qt.lighter(tab.paint, 1.22) }
            GradientStop { position: 1; color: Qt.darker(tab.paint, 1.6) }
        }

        // A lamp, so that a tab's state does not hang on its shade alone.
        Rectangle {
            x: (tongue.width - width) / 2
            y: Math.round(tongue.height * 0.04)
            width: Math.round(tongue.width * 0.56)
            height: Math.max(2, Math.round(tongue.height * 0.06))
            radius: height / 2
            antialiasing: true
            color: tab.drawn ? "#ffb01f" : tab.stop.blind ? "#ff6a3c" : "#40000000"
            border.color: tab.drawn || tab.stop.blind ? "#7a3c00" : "transparent"
        }
        StopLettering {
            anchors.fill: parent
            anchors.margins: Math.max(2, tongue.width * 0.05)
            visible: !tab.narrow
            stop: tab.stop
            size: Math.min(tongue.width * 0.24, tongue.height * 0.23)
            ink: tab.ink
        }
        Engraving {
            x: (tongue.width - width) / 2
            y: tongue.height * 0.115 + (width - height) / 2
            width: tongue.height * (pitch.visible ? 0.64 : 0.83)
            height: tongue.width - 2
            visible: tab.narrow
            rotation: tab.readsToTip ? 90 : -90
            size: tongue.width * 0.42
            text: tab.stop.name
            color: tab.ink
            lineHeight: 0.8
            renderType: Text.QtRendering
            font.capitalization: Font.MixedCase
        }
        Engraving {
            id: pitch

            x: (tongue.width - width) / 2
            y: tongue.height * 0.875 - height / 2
            width: tongue.width - 2
            height: width
            visible: tab.narrow && text !== ""
            rotation: -tab.rotation
            size: tongue.width * (text.length > 2 ? 0.39 : 0.44)
            text: tab.stop.pitch
            color: tab.ink
        }
    }
}
