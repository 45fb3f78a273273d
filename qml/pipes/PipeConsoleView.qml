pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A pipe organ's console as it is seen from the bench. Measures are in units, of which the case is 1280 wide.
Rectangle {
    id: view

    required property ConsoleModel organ
    // What the description puts elsewhere than on the floor, such as the drawbars of a mixed console.
    readonly property var otherGroups: Array.from(organ.groups).filter(group => group.place !== "floor")
    readonly property real railUnits: otherGroups.length > 0 ? 140 : 0
    readonly property real caseUnits: organ.pipes.horseshoe ? 540 : 180 + 128 * Math.max(3, organ.manuals.length)
    readonly property real unit: Math.min(width / 1280, height / (railUnits + caseUnits + 180))
    // A large organ's jambs take what room there is beside the case.
    readonly property int stopCount: Array.from(organ.pipes.divisions).reduce((sum, division) => sum + division.stops.length, 0)
    readonly property real widestUnits: 1440 + (organ.pipes.horseshoe ? 0 : 5 * Math.max(0, stopCount - 50))
    readonly property real spare: height - (railUnits + caseUnits + 180) * unit

    color: "#0b0908"

    Item {
        id: whole

        x: Math.round((view.width - width) / 2)
        width: Math.round(Math.min(view.width, view.widestUnits * view.unit))
        height: view.height

        Rail {
            id: rail

            width: whole.width
            height: visible ? Math.round(view.railUnits * view.unit + view.spare * 0.15) : 0
            visible: view.otherGroups.length > 0
            groups: view.otherGroups
        }
        Item {
            id: upper

            y: rail.height
            width: whole.width
            height: floor.y - y

            Repeater {
                model: view.organ.pipes.horseshoe ? 0 : 1

                DrawknobCase {
                    width: upper.width
                    height: upper.height
                    organ: view.organ
                    unit: view.unit
                }
            }
            Repeater {
                model: view.organ.pipes.horseshoe ? 1 : 0

                HorseshoeCase {
                    width: upper.width
                    height: upper.height
                    organ: view.organ
                }
            }
        }
        Kneeboard {
            id: floor

            y: whole.height - height
            width: whole.width
            height: Math.round(180 * view.unit + view.spare * 0.2)
            organ: view.organ
            unit: view.unit
        }
    }
}
