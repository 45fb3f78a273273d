pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The whole instrument as it is seen from the bench. Measures are in units, of which the case is 1280 wide.
Rectangle {
    id: view

    required property ConsoleModel organ
    readonly property real unitsHigh: 62 + 160 + 146 * organ.manuals.length + 46 + 186
    readonly property real unit: Math.min(width / 1280, height / unitsHigh)
    // What an upright screen has left over goes mostly to the rail, whose controls are the smallest.
    readonly property real spare: Math.max(0, height - unitsHigh * width / 1280)

    function groupsAt(place: string): var {
        return Array.from(organ.groups).filter(group => group.place === place);
    }

    // In several rows, like goes best with like.
    function setsFirst(groups: var): var {
        const sets = groups.filter(group => group.handles[0].bars.length > 0);
        return sets.concat(groups.filter(group => !sets.includes(group)));
    }

    gradient: Gradient {
        GradientStop { position: 0; color: "#0b0908" }
        GradientStop { position: 0.7; color: "#171210" }
        GradientStop { position: 1; color: "#2a1d17" }
    }

    Item {
        id: cabinet

        readonly property real cheek: Math.round(20 * view.unit)

        x: Math.round((view.width - width) / 2)
        width: Math.round(Math.min(view.width, 1440 * view.unit))
        height: view.height

        Lid {
            id: lid

            width: cabinet.width
            height: Math.round(62 * view.unit + view.spare * 0.04)
            consoleName: view.organ.name
            handles: Handles.at(view.organ, "lid")
            unit: view.unit
        }
        Rail {
            id: rail

            x: cabinet.cheek
            y: lid.height
            width: cabinet.width - 2 * x
            height: Math.round(160 * view.unit + view.spare * 0.72)
            groups: Theme.portrait ? view.setsFirst(view.groupsAt("rail")) : view.groupsAt("rail")
        }
        Manuals {
            id: manuals

            x: rail.x
            y: rail.y + rail.height
            width: rail.width
            height: Math.round(146 * view.organ.manuals.length * view.unit + view.spare * 0.08)
            manuals: view.organ.manuals
            unit: view.unit
        }
        Repeater {
            model: 2

            Wood {
                required property int index

                x: index * (cabinet.width - width)
                y: lid.height
                width: cabinet.cheek
                height: frontRail.y - y
                upright: true
                bevel: width / 2

                Shade {
                    width: cabinet.cheek
                    height: width
                }
            }
        }
        Wood {
            id: frontRail

            y: manuals.y + manuals.height
            z: 1
            width: cabinet.width
            height: Math.round(46 * view.unit + view.spare * 0.03)
            verticalAlignment: Image.AlignTop
            bevel: 12 * view.unit

            HandleStrip {
                id: frontLeft

                x: 22 * view.unit
                y: 2 * view.unit
                width: frontRail.width * 0.4
                height: Math.round(104 * view.unit + view.spare * 0.05)
                handles: Handles.at(view.organ, "front-left")
                lettering: height * 0.1
            }
            HandleStrip {
                x: frontRail.width - width - frontLeft.x
                y: frontLeft.y
                width: frontLeft.width
                height: frontLeft.height
                handles: Handles.at(view.organ, "front-right")
                lettering: frontLeft.lettering
                alignment: 1
            }
        }
        Floor {
            y: frontRail.y + frontRail.height
            width: cabinet.width
            height: cabinet.height - y
            organ: view.organ
            handles: Handles.at(view.organ, "floor")
            unit: view.unit
            headroom: frontLeft.y + frontLeft.height * (Theme.portrait ? 1 : 0.86) - frontRail.height
        }
    }
}
