pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The preset keys as two rows of named buttons.
PresetChooser {
    id: presets

    property real lettering: 10
    readonly property int columns: Math.ceil(legends.length / 2)

    Repeater {
        model: presets.control.choices

        Pushbutton {
            id: button

            required property int index
            required property string modelData
            readonly property string name: presets.names[index] || (index > 0 ? qsTr("Drawbars") : "")

            x: Math.round(index % presets.columns * presets.width / presets.columns) + 1
            y: Math.round(Math.floor(index / presets.columns) * presets.height / 2) + 1
            width: Math.round(presets.width / presets.columns) - 2
            height: Math.round(presets.height / 2) - 2
            lit: presets.choice === index
            pale: KeyGeometry.isSharp(index)

            Engraving {
                x: button.width * 0.05
                y: button.name ? button.height * 0.08 : 0
                width: button.width * 0.9
                height: button.name ? button.height * 0.36 : button.height
                size: presets.lettering * (button.name ? 1.25 : 1)
                text: button.modelData
                color: button.ink
                font.capitalization: Font.MixedCase
            }
            Engraving {
                x: button.width * 0.05
                y: button.height * 0.42
                width: button.width * 0.9
                height: button.height * 0.5
                size: presets.lettering
                lineHeight: 0.88
                text: button.name
                color: button.ink
                font.bold: false
                font.capitalization: Font.MixedCase
            }
        }
    }
    HandleGesture {
        handle: presets
        onGrabbed: (x, y) => presets.control.set(presets.minimumValue + Math.floor(x / width * presets.columns)
                                                 + (y < height / 2 ? 0 : presets.columns))
    }
}
