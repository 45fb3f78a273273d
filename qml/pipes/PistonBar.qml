pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The pistons at the size of fingers, in as many lines as they need.
Flow {
    id: bar

    required property ConsoleModel organ
    required property real size
    property bool withDivisionals: true
    readonly property real titleHeight: withDivisionals ? Math.round(size * 0.32) : 0

    component Titled: Column {
        id: titled

        property string title: ""
        default property alias content: line.data

        Engraving {
            width: line.width
            height: bar.titleHeight
            visible: height > 0
            size: height * 0.82
            text: titled.title
            color: Theme.brass
            font.letterSpacing: size * 0.1
        }
        Row {
            id: line
        }
    }
    component Named: NamedPiston {
        organ: bar.organ
        extent: bar.size
    }

    spacing: Math.floor(size * 0.25)

    Repeater {
        model: StopGroups.divisionsOf(bar.organ.pipes).filter(one => bar.withDivisionals && one.pistons.length > 0)

        Titled {
            id: division

            required property DivisionModel modelData

            title: modelData.label

            PistonRow {
                pipes: bar.organ.pipes
                pistons: division.modelData.pistons
                size: bar.size
            }
        }
    }
    Titled {
        title: "Generals"

        PistonRow {
            pipes: bar.organ.pipes
            pistons: pipes.generals
            size: bar.size
            markedNumber: bar.organ.control("stepper.position").value
        }
    }
    Titled {
        Stepper {
            organ: bar.organ
            size: bar.size
        }
    }
    Titled {
        Named { name: "set" }
        Named { name: "tutti" }
        Named { name: "cancel" }
    }
    Titled {
        title: "Toy counter"
        visible: bar.organ.pipes.toys.length > 0

        ToyRow {
            pipes: bar.organ.pipes
            size: bar.size
        }
    }
}
