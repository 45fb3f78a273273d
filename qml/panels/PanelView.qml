pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The controls alone, none smaller than a fingertip. What does not fit at that size goes on to further pages.
Wood {
    id: view

    required property ConsoleModel organ
    readonly property real touch: Theme.touchIn(Window.width, Window.height)
    readonly property real gap: 0.12
    readonly property real margin: Math.round(touch * gap)
    readonly property var setGroups: Array.from(organ.groups).filter(group => group.handles.some(handle => handle.bars.length > 0))
    readonly property var otherGroups: Array.from(organ.groups).filter(group => !setGroups.includes(group))
    readonly property var presetManuals: Array.from(organ.keyboards).filter(keyboard => keyboard.preset)
    readonly property var plan: makePlan(width - 2 * margin, height - 2 * margin)
    readonly property real lettering: plan.cell * 0.235
    property int wantedPage: 0
    readonly property int page: Math.min(wantedPage, plan.pages.length - 1)
    readonly property var places: plan.pages[page] ?? []

    function blockOf(group: GroupModel): var {
        const width = group.alternatives ? group.handles[0].bars.length + 1 : Handles.widthOfAll(group.handles, 1, 0);
        return { width: width + 0.25, height: Handles.heightOfAll(group.handles) + (group.label ? 0.56 : 0.25) };
    }

    function blocksWith(presetWidth: real): var {
        return setGroups.map(blockOf).concat(presetManuals.map(() => ({ width: 6 * presetWidth + 0.25, height: 2.6 })),
                                             otherGroups.map(blockOf));
    }

    // The size of a cell, and for each page the blocks' places.
    function makePlan(width: real, height: real): var {
        for (const presetWidth of [1.85, 1.45, 1.1]) {
            const blocks = blocksWith(presetWidth);
            // Cells grow no further than the point where a block would be pushed into a row of its own.
            const snug = BlockLayout.rowsOf(blocks, width / touch, gap);
            const largest = Math.min(touch * 1.6, width / Math.max(1, ...snug.map(row => row.width)));
            const cell = BlockLayout.cellThatFits(blocks, width, height, gap, touch, Math.max(touch, largest));
            if (cell > 0) {
                const rows = BlockLayout.rowsOf(blocks, width / cell, gap);
                return { cell, pages: [BlockLayout.spread(blocks, rows, width, height, cell * gap)] };
            }
        }
        const blocks = blocksWith(1.85);
        const pageHeight = height - Math.ceil(touch) - margin;
        const pages = BlockLayout.pagesOf(BlockLayout.rowsOf(blocks, width / touch, gap), pageHeight / touch, gap);
        return {
            cell: touch,
            pages: pages.map(rows => BlockLayout.spread(blocks, rows, width,
                Math.min(pageHeight, BlockLayout.heightOf(rows, gap) * touch * 1.6), touch * gap))
        };
    }

    gloom: 0.12

    Item {
        x: view.margin
        y: view.margin

        Repeater {
            model: view.setGroups

            Plate {
                id: drawbars

                required property int index
                required property GroupModel modelData

                title: modelData.label
                cell: view.plan.cell
                place: view.places[index]

                Repeater {
                    model: drawbars.modelData.alternatives ? 1 : 0

                    SetChooser {
                        anchors.fill: parent
                        sets: drawbars.modelData.handles
                        lettering: view.lettering
                    }
                }
                HandleRow {
                    anchors.fill: parent
                    handles: drawbars.modelData.alternatives ? [] : drawbars.modelData.handles
                    lettering: view.lettering
                }
            }
        }
        Repeater {
            model: view.presetManuals

            Plate {
                id: presets

                required property int index
                required property KeyboardModel modelData

                title: modelData.preset.label
                cell: view.plan.cell
                place: view.places[view.setGroups.length + index]

                PresetButtons {
                    anchors.fill: parent
                    keyboard: presets.modelData
                    lettering: view.lettering
                }
            }
        }
        Repeater {
            model: view.otherGroups

            Plate {
                id: others

                required property int index
                required property GroupModel modelData

                title: modelData.label
                cell: view.plan.cell
                place: view.places[view.setGroups.length + view.presetManuals.length + index]

                HandleRow {
                    anchors.centerIn: parent
                    width: Math.min(parent.width, Handles.widthOfAll(handles, 1, 0) * view.plan.cell * 1.35)
                    height: parent.height
                    handles: others.modelData.handles
                    lettering: view.lettering
                }
            }
        }
    }
    Row {
        anchors.horizontalCenter: parent.horizontalCenter
        y: view.height - height - view.margin
        spacing: view.margin

        Repeater {
            model: view.plan.pages.length > 1 ? view.plan.pages.length : 0

            Button {
                required property int index

                objectName: "panel page " + index
                width: Math.min(view.touch * 4, view.width / view.plan.pages.length - view.margin)
                height: Math.ceil(view.touch)
                text: qsTr("Page %1").arg(index + 1)
                selected: view.page === index
                onClicked: view.wantedPage = index
            }
        }
    }
}
