import QtQuick
import Halfmoon

// A lit window that shows a control's value. A tap takes the next choice, and a drag runs through numbers.
ControlInput {
    id: readout

    property string caption: ""
    property bool lit: true

    Rectangle {
        id: glass

        anchors.fill: parent
        anchors.margins: Math.round(readout.height * 0.06)
        radius: height * 0.12
        color: "#0a0705"
        border.color: readout.lit ? "#8f7240" : "#4a3d28"

        Engraving {
            id: title

            y: Math.round(glass.height * 0.04)
            width: glass.width
            height: text ? Math.round(glass.height * 0.34) : 0
            visible: text !== ""
            size: height * 0.8
            text: readout.caption
            color: Theme.dimText
        }
        Engraving {
            x: 3
            y: title.height
            width: glass.width - 2 * x
            height: glass.height - y
            size: glass.height * (readout.legends.length > 0 ? 0.42 : 0.54)
            text: readout.valueText
            color: readout.lit ? Theme.accent : Theme.brass
        }
    }
    HandleGesture {
        handle: readout
        onGrabbed: readout.activate()
        onDragged: (x, y) => {
            if (readout.legends.length === 0) {
                readout.control.set(valueBefore + Math.trunc((start.y - y) / (readout.height * 0.25)));
            }
        }
    }
}
