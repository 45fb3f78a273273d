pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The manuals, stepped and lined up note for note, each with its preset keys at the left.
Item {
    id: stack

    // Of KeyboardModel, from the top.
    required property var manuals
    required property real unit
    readonly property real origin: Math.min(...manuals.map(
        manual => KeyGeometry.leftOf(manual.lowestNote) - (manual.preset ? 7 : 0)))
    readonly property real naturals: Math.max(...manuals.map(manual => KeyGeometry.rightOf(manual.highestNote))) - origin
    readonly property real stepHeight: Math.floor(height / manuals.length)
    readonly property real naturalWidth: Math.min((width - 56 * unit) / naturals, stepHeight / 4.6)

    function pixelOf(place: real): real {
        return Math.round(width / 2 + (place - origin - naturals / 2) * naturalWidth);
    }

    Repeater {
        model: stack.manuals

        Bakelite {
            id: step

            required property int index
            required property KeyboardModel modelData
            readonly property real first: KeyGeometry.leftOf(modelData.lowestNote)

            y: index * stack.stepHeight
            width: stack.width
            height: index === stack.manuals.length - 1 ? stack.height - y : stack.stepHeight

            // The end blocks, which fill what a short manual leaves.
            Repeater {
                model: 2

                Wood {
                    required property int index
                    readonly property real inset: Math.round(stack.naturalWidth * 1.1)

                    x: index === 0 ? 0 : keys.x + keys.width + inset
                    width: index === 0 ? felt.x - inset : step.width - x
                    height: step.height
                    visible: width > inset
                    bevel: 10 * stack.unit
                    gloom: 0.25
                }
            }
            // The strip of felt behind the keys.
            Rectangle {
                id: felt

                x: stack.pixelOf(step.first - (step.modelData.preset ? 7 : 0))
                y: keys.y - height
                width: keys.x + keys.width - x
                height: Math.max(1, Math.round(2.5 * stack.unit))
                color: "#6d1712"
            }
            Repeater {
                model: step.modelData.preset ? 1 : 0

                PresetKeys {
                    x: stack.pixelOf(step.first - 7)
                    y: keys.y
                    width: keys.x - x
                    height: keys.height
                    keyboard: step.modelData
                }
            }
            Manual {
                id: keys

                x: stack.pixelOf(step.first)
                y: Math.round(7 * stack.unit)
                width: stack.pixelOf(KeyGeometry.rightOf(step.modelData.highestNote)) - x
                height: step.height - y - Math.round(2 * stack.unit)
                keyboard: step.modelData
            }
        }
    }
}
