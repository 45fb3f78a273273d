pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The controls behind the top manual: one row as on the instrument, or several on an upright screen.
Bakelite {
    id: rail

    // Of GroupModel.
    required property var groups
    readonly property real barWidth: 0.56
    readonly property real gap: 0.5
    readonly property real margin: Math.round(width * 0.008)
    readonly property var blocks: groups.map(group => ({
        width: Handles.widthOfAll(group.handles, barWidth, spacingIn(group)),
        height: 4.4
    }))
    readonly property real cell: BlockLayout.cellThatFits(blocks, width - 2 * margin, height - margin, gap, 1, height / 4) || 1
    readonly property var places: BlockLayout.spread(blocks, BlockLayout.rowsOf(blocks, (width - 2 * margin) / cell, gap),
                                                 width - 2 * margin, height - margin, gap * cell)

    function spacingIn(group: GroupModel): real {
        return group.handles[0].bars.length > 0 ? 0.35 : 0.04;
    }

    Repeater {
        model: rail.groups

        Item {
            id: block

            required property int index
            required property GroupModel modelData
            readonly property rect place: rail.places[index] ?? Qt.rect(0, 0, 0, 0)
            readonly property bool hasSets: Array.from(modelData.handles).some(handle => handle.bars.length > 0)

            x: rail.margin + place.x + Math.round((place.width - width) / 2)
            y: place.y + Math.round((place.height - height + rail.margin) / 2)
            width: Math.min(place.width, Math.round((rail.blocks[index]?.width ?? 0) * rail.cell * 1.15))
            height: hasSets ? place.height : Math.min(place.height, Math.round(rail.cell * 5))
            Accessible.role: Accessible.Grouping
            Accessible.name: modelData.label

            Engraving {
                id: caption

                width: block.width
                height: block.hasSets ? 0 : Math.round(row.lettering * 2)
                visible: !block.hasSets
                size: row.lettering * 1.1
                text: block.modelData.label
                color: Theme.brass
                font.letterSpacing: size * 0.12
            }
            HandleRow {
                id: row

                y: caption.height
                width: block.width
                height: block.height - y
                handles: block.modelData.handles
                lettering: rail.cell * 0.3
                barWidth: rail.barWidth
                spacing: rail.spacingIn(block.modelData)
                namesSets: true
                setPrefix: block.modelData.label
            }
        }
    }
    Shade {
        width: rail.width
        height: rail.margin
    }
}
