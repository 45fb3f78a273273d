pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A tilting tablet. The end that is pressed in names the setting.
PanelHandle {
    id: rocker

    // Its engraving may be cut short, and lean on the heading above it.
    title: control.label.length > model.label.length ? control.label : model.label

    Art {
        id: tablet

        anchors.centerIn: parent
        width: rocker.width
        height: Math.min(rocker.height, Math.round(width * 2.3))
        name: rocker.atTop ? "rocker-top" : "rocker-bottom"
        tint: Theme.ivory

        Repeater {
            model: 2

            Engraving {
                required property int index
                readonly property bool chosen: (index === 0) === rocker.atTop

                x: tablet.width * 0.1
                y: tablet.height * ((index === 0 ? 0.08 : 0.71) + (rocker.atTop ? 0.02 : -0.01))
                width: tablet.width * 0.8
                height: tablet.height * 0.17
                size: rocker.lettering * 0.92
                text: index === 0 ? rocker.topLegend : rocker.bottomLegend
                color: chosen ? "#8c1a0c" : "#7d7566"
                font.weight: chosen ? Font.Black : Font.Bold
            }
        }
        Engraving {
            x: tablet.width * 0.085
            y: tablet.height * (rocker.atTop ? 0.31 : 0.28)
            width: tablet.width * 0.83
            height: tablet.height * 0.38
            size: rocker.lettering * 0.92
            text: rocker.model.label
            color: Theme.ink
        }
    }
    HandleGesture {
        handle: rocker
        onGrabbed: rocker.activate()
    }
}
