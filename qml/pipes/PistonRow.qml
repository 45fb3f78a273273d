pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Numbered pistons, side by side.
Row {
    id: row

    required property PipesModel pipes
    // Of ControlModel.
    required property var pistons
    required property real size
    property bool studs: false
    // From 1: the one that stays lit.
    property int markedNumber: 0

    Repeater {
        model: row.pistons

        Piston {
            required property int index
            required property ControlModel modelData

            width: row.size
            height: row.size
            pipes: row.pipes
            control: modelData
            legend: index + 1
            stud: row.studs
            dark: modelData.isGeneral
            marked: row.markedNumber === index + 1
        }
    }
}
