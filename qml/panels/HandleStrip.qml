import QtQuick
import Halfmoon

// All the handles of one place on the case, as large as its size allows.
Item {
    id: strip

    required property var handles
    required property real lettering
    // 0 is the left, 1 the right.
    property real alignment: 0
    readonly property real cellsWide: Handles.widthOfAll(handles, 0.6, 0.2)
    readonly property real cell: handles.length > 0 ? Math.min(width / cellsWide, height / Handles.heightOfAll(handles)) : 0
    readonly property real usedWidth: Math.round(cell * cellsWide)

    HandleRow {
        x: Math.round((strip.width - width) * strip.alignment)
        width: strip.usedWidth
        height: strip.height
        handles: strip.handles
        lettering: strip.lettering
        barWidth: 0.6
        spacing: 0.2
    }
}
