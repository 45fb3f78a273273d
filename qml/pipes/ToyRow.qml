pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The toe pistons of the toy counter, side by side. Each sounds for as long as it is held.
Row {
    id: row

    required property PipesModel pipes
    required property real size
    // Otherwise they are oblong, with room for larger lettering.
    property bool studs: false

    Repeater {
        model: row.pipes.toys

        Piston {
            required property StopModel modelData

            width: Math.round(row.size * (row.studs ? 1 : 1.5))
            height: row.size
            pipes: row.pipes
            control: modelData.control
            legend: modelData.name
            stud: row.studs
            playedByHolding: true
        }
    }
}
