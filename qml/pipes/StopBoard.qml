pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Groups of stops side by side, each on a plate, as large as they can be.
Item {
    id: board

    // Each has a `label` and `stops`.
    required property var groups
    required property bool tabs
    required property real touch
    readonly property var plan: planFor(groups)

    // In one band across the board or, on an upright screen, in several.
    function planFor(shown: var): var {
        let best = { cell: 0, depth: 1, blocks: [], rows: [] };
        for (let depth = 1; depth <= 16; ++depth) {
            const blocks = shown.map(group => {
                const columns = Math.ceil(group.stops.length / depth);
                return { columns, width: columns + 0.14, height: depth + 0.45 };
            });
            const cell = BlockLayout.cellThatFits(blocks, width, height, 0.06, touch, touch * 2.6);
            if (cell > best.cell) {
                best = { cell, depth, blocks, rows: BlockLayout.rowsOf(blocks, width / cell, 0.06) };
            }
        }
        return Object.assign(best, { places: BlockLayout.spread(best.blocks, best.rows, width, height, best.cell * 0.06) });
    }

    Repeater {
        model: board.groups

        Plate {
            id: plate

            required property int index
            required property var modelData

            title: modelData.label
            cell: board.plan.cell * 0.72
            place: board.plan.places[index]

            Item {
                id: grid

                readonly property int columns: board.plan.blocks[plate.index]?.columns ?? 1
                readonly property real across: width / columns
                readonly property real down: Math.min(height / board.plan.depth, across * 1.15)

                anchors.fill: parent

                Repeater {
                    model: plate.modelData.stops

                    Loader {
                        id: seat

                        required property int index
                        required property StopModel modelData

                        x: Math.round(index % grid.columns * grid.across)
                        y: Math.round(Math.floor(index / grid.columns) * grid.down)
                        width: Math.floor(grid.across)
                        height: Math.floor(grid.down)
                        Component.onCompleted: setSource(board.tabs || modelData.colour === "black" ? "StopTab.qml" : "Drawknob.qml",
                                                         { stop: modelData })
                    }
                }
            }
        }
    }
}
