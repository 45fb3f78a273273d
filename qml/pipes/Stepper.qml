pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The memory level between its two pistons, and the stepper.
Row {
    id: stepper

    required property ConsoleModel organ
    required property real size

    component Step: NamedPiston {
        organ: stepper.organ
        extent: stepper.size
    }

    Step { name: "memory.down" }
    Readout {
        width: Math.round(stepper.size * 1.5)
        height: stepper.size
        control: stepper.organ.control("memory.level")
        caption: "Level"
    }
    Step { name: "memory.up" }
    Item {
        width: Math.round(stepper.size * 0.25)
        height: 1
    }
    Step { name: "stepper.previous" }
    Step { name: "stepper.next" }
}
