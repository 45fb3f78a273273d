pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The lever goes to where the finger is.
PanelHandle {
    id: halfMoon

    readonly property int stops: legends.length

    // From -1 at the left to 1 at the right.
    function sideOf(stop: int): real {
        return (stop / (stops - 1) * 2 - 1) * (model.flipped ? -1 : 1);
    }

    function throwTo(x: real): void {
        const place = Math.max(0, Math.min(stops - 1, Math.floor(x / width * stops)));
        control.set(minimumValue + (model.flipped ? stops - 1 - place : place));
    }

    Art {
        id: housing

        x: Math.round((halfMoon.width - width) / 2)
        y: Math.round((halfMoon.height - height * 1.22) / 2)
        width: Math.round(Math.min(halfMoon.width, halfMoon.height / 1.22 / 0.56))
        height: Math.round(width * 0.56)
        name: "half-moon"

        Engraving {
            x: housing.width * 0.16
            y: housing.height * 0.03
            width: housing.width * 0.68
            height: housing.height * 0.2
            size: halfMoon.lettering * 1.05
            text: halfMoon.model.label
            color: Theme.brass
            font.letterSpacing: size * 0.15
        }
        Repeater {
            model: halfMoon.stops

            Engraving {
                required property int index
                readonly property real side: halfMoon.sideOf(index)

                x: housing.width * (0.5 + side * 0.235) - width / 2
                y: housing.height * (side === 0 ? 0.52 : 0.28)
                width: housing.width * 0.36
                height: housing.height * 0.19
                size: halfMoon.lettering
                text: halfMoon.legends[index]
                color: index === halfMoon.choice ? Theme.accent : Theme.engraving
            }
        }
        Item {
            x: housing.width / 2
            y: housing.height * 0.05
            rotation: -42 * halfMoon.sideOf(halfMoon.choice)

            Behavior on rotation {
                NumberAnimation { duration: 70 }
            }
            Art {
                x: -width / 2
                y: housing.height * 0.7
                width: housing.width * 0.125
                height: housing.height * 0.48
                name: "lever"
                tint: Theme.ivory
                antialiasing: true
            }
        }
    }
    HandleGesture {
        handle: halfMoon
        onGrabbed: x => halfMoon.throwTo(x)
        onDragged: x => halfMoon.throwTo(x)
    }
}
