pragma Singleton
import QtQuick

// Every colour and measure of the screen. Measures follow the main window, so that a page looks alike at any size.
QtObject {
    property real windowWidth: 1280
    property real windowHeight: 800

    // The smallest thing that a finger must hit.
    readonly property real touch: touchIn(windowWidth, windowHeight)
    // The height of a button or a field.
    readonly property real row: Math.round(Math.min(touch, 24 + touch * 0.46))
    readonly property real gap: Math.round(row * 0.22)
    readonly property real radius: Math.round(row * 0.14)
    readonly property real line: Math.max(1, Math.round(row / 56))
    readonly property int textSize: Math.max(13, Math.round(row * 0.33))
    readonly property int smallSize: Math.max(11, Math.round(row * 0.27))
    readonly property int titleSize: Math.round(textSize * 1.35)
    readonly property string family: "Lato"
    readonly property bool portrait: windowHeight > windowWidth

    readonly property color background: "#14100e"
    readonly property color surface: "#211b18"
    readonly property color raised: "#342b26"
    readonly property color sunken: "#0c0a09"
    readonly property color border: "#473b33"
    readonly property color text: "#f2e9da"
    readonly property color dimText: "#b5a794"
    readonly property color accent: "#eab054"
    readonly property color accentInk: "#1e1406"
    readonly property color good: "#86c17a"
    readonly property color danger: "#f07a63"
    readonly property color focus: "#6cc4ff"

    readonly property color ivory: "#f5eedc"
    readonly property color ebony: "#1a1817"
    readonly property color brown: "#70391f"
    readonly property color brass: "#dcbb78"
    readonly property color engraving: "#e9dfc9"
    readonly property color ink: "#1c1713"

    readonly property var manualColours: ["#58b9f5", "#5fd39b", "#f08fc6", "#cdd465", "#6fdfe0"]
    readonly property color pedalColour: "#b294ff"
    // Wrong, missed, early, late, let go too soon, held too long.
    readonly property var markColours: ["#ff6552", "#ff6552", "#ffc845", "#ffc845", "#f2e9da", "#f2e9da"]

    // Of a keyboard's notes and lights.
    function colourOf(index: int, isPedalboard: bool): color {
        return isPedalboard ? pedalColour : manualColours[index % manualColours.length];
    }

    // 9 mm, if the window fills a screen of 10 inches.
    function touchIn(width: real, height: real): real {
        return Math.hypot(width, height) * 9 / 254;
    }
}
