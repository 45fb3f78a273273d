import QtQuick
import Halfmoon

// Jambs on either side of the manuals, with the couplers over the top one. On an upright screen the jambs stand above.
Item {
    id: cabinet

    required property ConsoleModel organ
    required property real unit
    readonly property var divisions: StopGroups.divisionsOf(organ.pipes)
    readonly property real jambWidth: Math.round(Theme.portrait ? width / 2 : Math.max(width * 0.2, (width - 864 * unit) / 2))
    readonly property real deskUnit: Theme.portrait ? unit * 1.55 : unit
    readonly property real deskHeight: Math.round(Math.min(128 * organ.manuals.length * deskUnit, height - 150 * deskUnit))

    Jamb {
        id: leftJamb

        width: cabinet.jambWidth
        height: Theme.portrait ? rail.y - lintel.height : cabinet.height
        divisions: cabinet.divisions.filter(one => one.onLeft)
        unit: cabinet.deskUnit
        outward: 1
    }
    Jamb {
        x: cabinet.width - width
        width: leftJamb.width
        height: leftJamb.height
        divisions: cabinet.divisions.filter(one => !one.onLeft)
        unit: cabinet.deskUnit
        outward: -1
    }
    Facade {
        x: desk.x
        width: desk.width
        height: Math.max(1, lintel.y)
        visible: !Theme.portrait
    }
    Wood {
        id: lintel

        x: desk.x
        y: rail.y - height
        width: desk.width
        height: Math.round(34 * cabinet.deskUnit)
        bevel: height * 0.24

        NameDisplay {
            anchors.centerIn: parent
            width: Math.round(lintel.width * 0.5)
            height: Math.round(lintel.height * 0.74)
            name: cabinet.organ.name
        }
    }
    Bakelite {
        id: rail

        x: desk.x
        y: desk.y - height
        width: desk.width
        height: Math.round(78 * cabinet.deskUnit)

        TabRail {
            anchors.fill: parent
            anchors.margins: Math.round(3 * cabinet.deskUnit)
            groups: StopGroups.of(cabinet.divisions, one => Array.from(one.couplers)).concat(
                StopGroups.generalOf(cabinet.organ.pipes))
        }
    }
    Desk {
        id: desk

        x: Theme.portrait ? 0 : cabinet.jambWidth
        y: cabinet.height - height
        width: cabinet.width - 2 * x
        organ: cabinet.organ
        unit: cabinet.deskUnit
        room: cabinet.deskHeight
    }
}
