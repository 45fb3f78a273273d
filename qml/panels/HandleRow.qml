pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Handles side by side, sharing out its width, each no higher than its kind should be.
Item {
    id: row

    // Of HandleModel.
    required property var handles
    required property real lettering
    // In cells.
    property real barWidth: 1
    property real spacing: 0
    // Sets of drawbars are named above their slots, with this before each name.
    property bool namesSets: false
    property string setPrefix: ""
    readonly property real cell: width / Handles.widthOfAll(handles, barWidth, spacing)

    Repeater {
        model: row.handles

        Item {
            id: seat

            required property int index
            required property HandleModel modelData
            readonly property bool isSet: modelData.bars.length > 0
            readonly property bool sounds: !modelData.preset || modelData.preset.value === modelData.presetKey

            x: Math.round((Handles.widthOfAll(row.handles.slice(0, index), row.barWidth, row.spacing) + row.spacing) * row.cell)
            y: Math.round((row.height - height) / 2)
            width: Math.round(Handles.widthOf(modelData, row.barWidth) * row.cell)
            height: isSet ? row.height : Math.round(Math.min(row.height, Handles.heightOfAll([modelData]) * row.cell * 1.2))

            Engraving {
                id: caption

                x: (seat.width - width) / 2
                width: Math.max(seat.width, row.lettering * 4.6)
                height: visible ? Math.round(row.lettering * 2) : 0
                visible: seat.isSet && row.namesSets
                size: row.lettering * 1.1
                text: (row.setPrefix + "  " + seat.modelData.label).trim()
                color: seat.sounds ? Theme.accent : "#8d8373"
                font.letterSpacing: size * 0.12
            }
            AnyHandle {
                y: caption.height
                width: seat.width
                height: seat.height - y
                handle: seat.modelData
                lettering: row.lettering
            }
        }
    }
}
