pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The toe pistons of the toy counter, side by side. Each sounds for as long as it is held.
Row {
    id: row

    required property PipesModel pipes
    required property real size

    Repeater {
        model: row.pipes.toys

        Piston {
            required property StopModel modelData

            width: row.size
            height: row.size
            pipes: row.pipes
            control: modelData.control
            legend: modelData.name
            stud: true
            playedByHolding: true
        }
    }
}
