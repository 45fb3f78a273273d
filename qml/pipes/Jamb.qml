pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A board of drawknobs. Each division runs upward in staggered columns, under its name.
Wood {
    id: jamb

    // Of DivisionModel, from the left.
    required property var divisions
    required property real unit
    // Toward the player: 1 is to the right.
    required property real outward
    readonly property real margin: Math.round(6 * unit)
    readonly property real titleHeight: Math.round(Math.max(26 * unit, width * 0.07))
    readonly property real room: height - titleHeight - 3 * margin
    readonly property var plan: {
        let best = { cell: 0, rows: 1, columns: [] };
        for (let rows = 1; rows <= 24; ++rows) {
            const columns = divisions.map(division => Math.max(Math.min(2, division.stops.length), 1,
                                                               Math.ceil(division.stops.length / rows)));
            const cells = columns.reduce((sum, count) => sum + count + 0.08, 0);
            const cell = Math.min((width - 2 * margin) / Math.max(cells, 2), room / (rows + 0.5));
            if (cell > best.cell) {
                best = { cell: Math.floor(cell), rows, columns, cells };
            }
        }
        return best;
    }

    upright: true
    bevel: 10 * unit
    gloom: 0.3

    Row {
        anchors.horizontalCenter: parent.horizontalCenter
        y: jamb.margin * 2

        Repeater {
            model: jamb.divisions

            Item {
                id: block

                required property int index
                required property DivisionModel modelData
                readonly property int columns: jamb.plan.columns[index] ?? 1
                readonly property int rows: Math.ceil(modelData.stops.length / columns)
                readonly property real pitch: Math.min(jamb.plan.cell * 1.32, jamb.room / (jamb.plan.rows + 0.5))

                width: Math.round((columns + 0.08) * jamb.plan.cell)
                height: jamb.titleHeight + jamb.room
                Accessible.role: Accessible.Grouping
                Accessible.name: modelData.label

                NamePlate {
                    x: (block.width - width) / 2
                    width: Math.round(block.width * 0.8)
                    height: Math.round(jamb.titleHeight * 0.8)
                    text: block.modelData.label
                }
                Repeater {
                    model: block.modelData.stops

                    Drawknob {
                        required property int index
                        required property StopModel modelData
                        readonly property int column: index % block.columns
                        readonly property real row: Math.floor(index / block.columns) + column % 2 / 2

                        x: Math.round((0.04 + column) * jamb.plan.cell)
                        y: Math.round(jamb.titleHeight + (jamb.room + (block.rows + 0.5) * block.pitch) / 2 - (row + 1) * block.pitch)
                        width: jamb.plan.cell
                        height: width
                        stop: modelData
                        outward: jamb.outward
                    }
                }
            }
        }
    }
}
