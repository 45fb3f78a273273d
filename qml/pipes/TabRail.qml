pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A straight row of tabs in titled groups.
Item {
    id: rail

    // Each has a `label` and `stops`.
    required property var groups
    readonly property real gap: 0.3
    readonly property real cells: groups.reduce((sum, group) => sum + group.stops.length + gap, -gap)
    readonly property real titleHeight: Math.round(height * 0.2)
    readonly property real cell: Math.floor(Math.min(width / Math.max(1, cells), height * 0.72))

    Row {
        anchors.horizontalCenter: parent.horizontalCenter
        spacing: Math.round(rail.cell * rail.gap)

        Repeater {
            model: rail.groups

            Column {
                id: group

                required property var modelData

                Accessible.role: Accessible.Grouping
                Accessible.name: modelData.label

                Engraving {
                    width: tabs.width
                    height: rail.titleHeight
                    size: height * 0.62
                    text: group.modelData.label
                    color: Theme.brass
                    font.letterSpacing: size * 0.1
                }
                Row {
                    id: tabs

                    Repeater {
                        model: group.modelData.stops

                        StopTab {
                            required property StopModel modelData

                            width: rail.cell
                            height: rail.height - rail.titleHeight
                            stop: modelData
                        }
                    }
                }
            }
        }
    }
}
