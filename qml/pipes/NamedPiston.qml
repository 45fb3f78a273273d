import QtQuick
import Halfmoon

// One of the pistons that every pipe organ has, by the id of its control.
Piston {
    required property ConsoleModel organ
    required property string name
    required property real extent

    width: Math.round(extent * (legend.length > 2 && !stud ? 1.7 : 1))
    height: extent
    pipes: organ.pipes
    control: organ.control(name)
    legend: ({
        "set": "Set", "cancel": "Cancel", "tutti": "Tutti",
        "stepper.previous": "◀", "stepper.next": "▶", "memory.down": "−", "memory.up": "+"
    })[name]
    playedByHolding: name === "set"
    ink: name === "tutti" ? "#a3170a" : Theme.ink
}
