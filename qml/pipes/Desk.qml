pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The manuals, each with its pistons on the slip below it. The generals and the stepper are under the top one; Set,
// Tutti and Cancel under the lowest.
Column {
    id: desk

    required property ConsoleModel organ
    required property real unit
    required property real room
    readonly property int count: organ.manuals.length
    readonly property real stepHeight: Math.floor(room / Math.max(1, count))
    readonly property real slipHeight: Math.round(Math.min(stepHeight * 0.27, width / 22))

    Repeater {
        model: desk.organ.manuals

        Item {
            id: step

            required property int index
            required property KeyboardModel modelData
            readonly property var divisions: Array.from(desk.organ.pipes.divisions).filter(one => one.keyboard === modelData)
            readonly property var reversibles: Array.from(desk.organ.pipes.divisions).reduce(
                (all, one) => all.concat(one.reversibles), [])
            readonly property ControlModel transfer: desk.organ.control(modelData.keyboardId + ".plays")
            readonly property bool highest: index === 0
            readonly property bool lowest: index === desk.count - 1
            readonly property real size: desk.slipHeight

            width: desk.width
            height: desk.stepHeight

            Manuals {
                width: step.width
                height: step.height - desk.slipHeight
                manuals: [step.modelData]
                unit: desk.unit * 0.6
            }
            Wood {
                id: slip

                // A slip with more than it has room for shrinks.
                readonly property real squeeze: Math.min(1, width / (left.width + right.width + middle.width + step.size))

                y: step.height - height
                width: step.width
                height: desk.slipHeight
                bevel: height * 0.2
                gloom: 0.3

                Item {
                    id: pistons

                    anchors.centerIn: parent
                    width: slip.width / slip.squeeze
                    height: slip.height
                    scale: slip.squeeze

                    Row {
                        id: left

                        x: Math.round(step.size * 0.2)
                        spacing: Math.round(step.size * 0.3)

                        NamedPiston {
                            visible: step.lowest
                            organ: desk.organ
                            name: "set"
                            extent: step.size
                        }
                        PistonRow {
                            pipes: desk.organ.pipes
                            pistons: step.highest ? pipes.generals : []
                            size: step.size
                            markedNumber: desk.organ.control("stepper.position").value
                        }
                        Repeater {
                            model: step.lowest ? step.reversibles : []

                            Piston {
                                required property StopModel modelData

                                width: Math.round(step.size * 1.8)
                                height: step.size
                                pipes: desk.organ.pipes
                                control: modelData.control
                                legend: modelData.name
                            }
                        }
                    }
                    Row {
                        id: middle

                        x: Math.round(Math.min(Math.max((pistons.width - width) / 2, left.x + left.width + step.size * 0.3),
                                               right.x - width - step.size * 0.3))
                        spacing: left.spacing

                        Repeater {
                            model: step.divisions

                            PistonRow {
                                required property DivisionModel modelData

                                pipes: desk.organ.pipes
                                pistons: modelData.pistons
                                size: step.size
                            }
                        }
                    }
                    Row {
                        id: right

                        x: pistons.width - width - left.x
                        spacing: left.spacing

                        Stepper {
                            visible: step.index === (desk.count > 2 ? 1 : 0)
                            organ: desk.organ
                            size: step.size
                        }
                        Repeater {
                            model: step.lowest ? ["tutti", "cancel"] : []

                            NamedPiston {
                                required property string modelData

                                organ: desk.organ
                                name: modelData
                                extent: step.size
                            }
                        }
                        Repeater {
                            model: step.transfer ? 1 : 0

                            Readout {
                                width: Math.round(step.size * 2.6)
                                height: step.size
                                control: step.transfer
                                lit: value !== control.initial
                            }
                        }
                    }
                }
            }
        }
    }
}
