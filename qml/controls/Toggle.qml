import QtQuick
import Halfmoon

// A metal bat switch.
PanelHandle {
    id: toggle

    Art {
        id: nut

        x: (toggle.width - width) / 2
        y: (toggle.height - caption.height - height) / 2
        width: Math.round(Math.min(toggle.width * 0.72, (toggle.height - caption.height) * 0.52))
        height: width
        name: "nut"

        Art {
            x: (nut.width - width) / 2
            y: nut.height * 0.56 - height
            width: nut.width * 0.4
            height: nut.height
            name: "bat"
            transform: Rotation {
                origin.x: nut.width * 0.2
                origin.y: nut.height * 0.94
                angle: toggle.atTop ? 0 : 180
            }
        }
    }
    Engraving {
        id: caption

        y: Math.min(toggle.height - height, nut.y + nut.height * 1.5)
        width: toggle.width
        height: toggle.lettering * 1.4
        size: toggle.lettering
        text: toggle.model.label
    }
    HandleGesture {
        handle: toggle
        onGrabbed: toggle.activate()
    }
}
