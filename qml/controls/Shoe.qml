import QtQuick
import Halfmoon

// An expression pedal. Pushing it up, away from the player, opens it.
PanelHandle {
    id: shoe

    Rectangle {
        id: well

        width: shoe.width
        height: shoe.height - caption.height
        radius: width * 0.08
        color: "#050404"
        border.color: "#2e2722"

        // Its toe sinks into the case as it opens.
        Art {
            x: well.width * 0.08
            y: well.height * 0.04
            width: well.width * 0.7
            height: well.height * 0.92
            name: "shoe"
            transform: Scale {
                origin.y: well.height * 0.92
                yScale: 0.74 + 0.26 * shoe.control.position
            }
        }
        Rectangle {
            id: gauge

            x: well.width * 0.85
            y: well.height * 0.07
            width: Math.max(2, well.width * 0.06)
            height: well.height * 0.86
            color: "#2e2722"

            Rectangle {
                anchors.bottom: parent.bottom
                width: gauge.width
                height: gauge.height * shoe.control.position
                color: Theme.accent
            }
        }
    }
    Engraving {
        id: caption

        anchors.bottom: parent.bottom
        width: shoe.width
        height: Math.round(shoe.lettering * 1.7)
        size: shoe.lettering
        text: shoe.model.label
    }
    HandleGesture {
        property real positionBefore: 0

        handle: shoe
        onGrabbed: positionBefore = shoe.control.position
        onDragged: (x, y) => shoe.control.setPosition(positionBefore + (start.y - y) / (well.height * 0.8))
    }
}
