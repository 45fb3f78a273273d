pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// What the feet work: toys and generals at the left of the shoes, the pedal's own studs at their right, and the pedals below.
Item {
    id: board

    required property ConsoleModel organ
    required property real unit
    readonly property PipesModel pipes: organ.pipes
    readonly property var divisions: Array.from(pipes.divisions).filter(one => Array.from(organ.pedalboards).includes(one.keyboard))
    readonly property var shoes: Handles.at(organ, "floor")
    readonly property real kneeHeight: Math.round(organ.pedalboards.length > 0 ? Math.min(height * 0.48, 190 * unit) : height)
    readonly property real wing: (width - shoeRow.width) / 2 - 24 * unit
    readonly property int studsAtRight: divisions.reduce((sum, one) => sum + one.pistons.length + one.reversibles.length, 2.6)
    readonly property real studsAtLeft: pipes.generals.length + pipes.toys.length + (pipes.toys.length > 0 ? 0.4 : 0)
    readonly property real studSize: Math.floor(Math.min(kneeHeight * 0.52, wing / Math.max(studsAtLeft, studsAtRight + 1)))

    Wood {
        anchors.fill: parent
        gloom: 0.7
    }
    Wood {
        x: pedals.x - 14 * board.unit
        y: board.kneeHeight
        width: board.width - 2 * x
        height: board.height - y
        upright: true
        bevel: 10 * board.unit
        gloom: 0.45

        Rectangle {
            anchors.fill: parent
            anchors.leftMargin: 12 * board.unit
            anchors.rightMargin: 12 * board.unit
            color: "#0d0907"
        }
    }
    Wood {
        width: board.width
        height: board.kneeHeight
        bevel: 8 * board.unit
        gloom: 0.5

        Shade {
            width: board.width
            height: 24 * board.unit
        }
    }
    ToyRow {
        x: Math.round(generals.x - width - board.studSize * 0.4)
        y: generals.y
        pipes: board.pipes
        size: board.studSize
        studs: true
    }
    PistonRow {
        id: generals

        x: Math.round(shoeRow.x - width - 16 * board.unit)
        y: Math.round((board.kneeHeight - height) * 0.6)
        pipes: board.pipes
        pistons: board.pipes.generals
        size: board.studSize
        studs: true
        markedNumber: board.organ.control("stepper.position").value
    }
    HandleRow {
        id: shoeRow

        x: Math.round((board.width - width) / 2)
        y: Math.round(6 * board.unit)
        width: Math.round(Math.min(board.width * 0.3, Math.max(0, Handles.widthOfAll(handles, 1, spacing)) * height / 2.3))
        height: board.kneeHeight - y - Math.round(2 * board.unit)
        handles: board.shoes
        lettering: Math.max(7, height * 0.1)
        spacing: 0.15
    }
    Row {
        x: Math.round(shoeRow.x + shoeRow.width + 16 * board.unit)
        y: Math.round((board.kneeHeight - board.studSize) * 0.6)
        spacing: Math.round(board.studSize * 0.15)

        NamedPiston {
            organ: board.organ
            name: "stepper.next"
            extent: board.studSize
            stud: true
        }
        Repeater {
            model: board.divisions

            PistonRow {
                required property DivisionModel modelData

                pipes: board.pipes
                pistons: modelData.pistons
                size: board.studSize
                studs: true
            }
        }
        Repeater {
            model: board.divisions.reduce((all, one) => all.concat(one.reversibles), [])

            Piston {
                required property StopModel modelData

                width: board.studSize
                height: width
                pipes: board.pipes
                control: modelData.control
                legend: modelData.name.replace("–", " ")
                stud: true
            }
        }
        NamedPiston {
            organ: board.organ
            name: "tutti"
            extent: board.studSize
            stud: true
        }
    }
    Column {
        id: pedals

        x: Math.round((board.width - Math.min(board.width * 0.9, 900 * board.unit * (Theme.portrait ? 2 : 1))) / 2)
        y: board.kneeHeight

        Repeater {
            model: board.organ.pedalboards

            Pedalboard {
                required property KeyboardModel modelData

                width: board.width - 2 * pedals.x
                height: (board.height - pedals.y) / board.organ.pedalboards.length
                keyboard: modelData
            }
        }
    }
}
