pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The bolster round the manuals, with second touch and tremulants on the rail above the top one.
Item {
    id: cabinet

    required property ConsoleModel organ
    readonly property var divisions: Array.from(organ.pipes.divisions)

    // The stage curtain.
    Rectangle {
        anchors.fill: parent
        color: "#300809"
        clip: true

        Row {
            Repeater {
                model: 32

                Rectangle {
                    width: Math.ceil(cabinet.width / 32)
                    height: cabinet.height
                    gradient: Gradient {
                        orientation: Gradient.Horizontal

                        GradientStop { position: 0; color: "#1c0405" }
                        GradientStop { position: 0.45; color: "#651215" }
                        GradientStop { position: 1; color: "#1c0405" }
                    }
                }
            }
        }
        Shade {
            width: cabinet.width
            height: cabinet.height * 0.7
        }
    }
    Horseshoe {
        id: shoe

        x: Math.round((cabinet.width - width) / 2)
        y: cabinet.height - height
        width: Math.floor(Math.min(cabinet.width, cabinet.height * 1280 / 540))
        groups: StopGroups.of(cabinet.divisions.filter(one => !one.secondTouch), StopGroups.withCouplers)

        NameDisplay {
            x: Math.round(490 * shoe.unit)
            y: Math.round(168 * shoe.unit)
            width: shoe.width - 2 * x
            height: Math.round(25 * shoe.unit)
            name: cabinet.organ.name
        }
        TabRail {
            x: Math.round(320 * shoe.unit)
            y: Math.round(194 * shoe.unit)
            width: shoe.width - 2 * x
            height: Math.round(78 * shoe.unit)
            groups: StopGroups.of(cabinet.divisions.filter(one => one.secondTouch), StopGroups.withCouplers).concat(
                StopGroups.generalOf(cabinet.organ.pipes))
        }
        Desk {
            x: Math.round(218 * shoe.unit)
            y: shoe.height - height
            width: shoe.width - 2 * x
            organ: cabinet.organ
            unit: shoe.unit
            room: 262 * shoe.unit
        }
    }
}
