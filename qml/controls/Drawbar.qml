import QtQuick
import Halfmoon

// The look of one drawbar. Fingers are followed by the set that it belongs to.
ControlInput {
    id: drawbar

    required property DrawbarModel bar
    required property real slotHeight
    required property real stepHeight
    required property real tipHeight
    readonly property real drawn: Math.round(value * stepHeight)

    control: bar.control
    risesDownward: true

    Rectangle {
        x: shaft.x - Math.max(1, drawbar.width * 0.06)
        width: drawbar.width - 2 * x
        height: drawbar.slotHeight + 1
        color: "black"
    }
    Rectangle {
        x: shaft.x + shaft.width
        y: shaft.y
        width: drawbar.width * 0.1
        height: shaft.height
        color: "#70000000"
    }
    Rectangle {
        id: shaft

        x: Math.round(drawbar.width * 0.2)
        y: drawbar.slotHeight
        width: drawbar.width - 2 * x
        height: drawbar.drawn + drawbar.tipHeight * 0.1
        gradient: Gradient {
            orientation: Gradient.Horizontal

            GradientStop { position: 0; color: "#dedbd3" }
            GradientStop { position: 0.1; color: "#8b8882" }
            GradientStop { position: 0.16; color: "#121110" }
            GradientStop { position: 0.84; color: "#1d1b1a" }
            GradientStop { position: 0.9; color: "#a5a29b" }
            GradientStop { position: 1; color: "#4c4a47" }
        }

        // The highest number that shows is the setting.
        Engraving {
            id: numbers

            y: (drawbar.stepHeight - metrics.height) / 2
            width: shaft.width
            size: Math.min(drawbar.stepHeight * 0.8, shaft.width * 0.85)
            fontSizeMode: Text.FixedSize
            lineHeightMode: Text.FixedHeight
            lineHeight: drawbar.stepHeight
            text: "87654321".slice(8 - drawbar.value).split("").join("\n")
            color: "#ddd6c8"
        }
        FontMetrics {
            id: metrics

            font: numbers.font
        }
    }
    Art {
        id: tip

        y: drawbar.slotHeight + drawbar.drawn
        width: drawbar.width
        height: drawbar.tipHeight
        name: "drawbar"
        tint: ({ brown: Theme.brown, black: "#242120" })[drawbar.bar.colour] ?? Theme.ivory

        Engraving {
            x: tip.width * 0.08
            y: tip.height * 0.36
            width: tip.width * 0.84
            height: tip.height * 0.48
            size: Math.min(tip.width * 0.52, tip.height * 0.3)
            text: drawbar.bar.footage
            color: drawbar.bar.colour === "white" ? Theme.ink : Theme.ivory
        }
    }
}
