import QtQuick
import Halfmoon

// The look of a square button that lights.
Rectangle {
    id: button

    required property bool lit
    property bool pale: false
    readonly property color base: lit ? Theme.accent : pale ? "#d9d0bb" : "#2f2a27"
    readonly property color ink: lit || pale ? Theme.ink : Theme.engraving

    radius: Math.min(width, height) * 0.09
    border.color: "black"
    gradient: Gradient {
        GradientStop { position: 0; color: button.lit ? Qt.darker(button.base, 1.6) : Qt.lighter(button.base, 1.7) }
        GradientStop { position: 0.07; color: Qt.lighter(button.base, 1.08) }
        GradientStop { position: 0.9; color: Qt.darker(button.base, 1.14) }
        GradientStop { position: 1; color: Qt.darker(button.base, button.lit ? 1.2 : 2) }
    }
}
