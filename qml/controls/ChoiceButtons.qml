pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A handle's choices as a row of buttons, where there is no room for the handle itself.
PanelHandle {
    id: row

    readonly property real pitch: width / legends.length

    Repeater {
        model: row.legends

        Pushbutton {
            id: button

            required property int index
            required property string modelData

            x: Math.round(index * row.pitch) + 1
            y: Math.round(row.height * 0.1)
            width: Math.round(row.pitch) - 2
            height: row.height - 2 * y
            lit: row.choice === index

            Engraving {
                anchors.fill: parent
                anchors.margins: button.height * 0.1
                size: row.lettering
                text: button.modelData
                color: button.ink
            }
        }
    }
    HandleGesture {
        handle: row
        onGrabbed: x => row.control.set(row.minimumValue + Math.floor(x / row.pitch))
    }
}
