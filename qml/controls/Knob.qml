pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// With choices, they stand round it and a finger points at one. With a range, it is dragged up or to the right.
PanelHandle {
    id: knob

    // Otherwise whoever places it writes its name below.
    property bool captioned: true
    readonly property int stops: legends.length
    // Otherwise its choice is written under it, and a tap takes the next. More than eight would not fit round it.
    property bool pointed: stops > 0 && stops <= 8
    readonly property real sweep: stops > 0 && stops !== 4 ? Math.min(300, 60 * (stops - 1)) : 270
    // Then there is room for its name alone.
    readonly property bool low: captioned && height < lettering * 7
    readonly property real captions: lettering * (low || !captioned ? 1.3 : pointed ? 2.5 : 3.9)
    readonly property real span: Math.min(width, height - captions)
    readonly property point centre: Qt.point(width / 2, (height - captions) / 2)
    readonly property real origin: minimumValue < 0 && maximumValue > 0 ? minimumValue / (minimumValue - maximumValue) : 0

    function angleAt(position: real): real {
        return (position - 0.5) * sweep;
    }

    function pointAt(x: real, y: real): void {
        control.setPosition(Math.atan2(x - centre.x, centre.y - y) * 180 / Math.PI / sweep + 0.5);
    }

    Repeater {
        model: knob.pointed ? knob.stops : 0

        Engraving {
            required property int index
            readonly property real radians: knob.angleAt(index / (knob.stops - 1)) * Math.PI / 180

            x: knob.centre.x + Math.sin(radians) * knob.width * 0.36 - width / 2
            y: knob.centre.y - Math.cos(radians) * knob.span * (knob.stops === 4 ? 0.56 : 0.45) - height / 2
            width: knob.width * (Math.abs(Math.sin(radians)) > 0.8 ? 0.28 : knob.stops === 4 ? 0.48 : 0.34)
            height: knob.lettering * 2.2
            size: knob.lettering
            text: knob.legends[index]
            color: index === knob.choice ? Theme.accent : Theme.engraving
        }
    }
    Repeater {
        model: knob.pointed ? 0 : knob.stops || 21

        Rectangle {
            required property int index
            readonly property real at: index / ((knob.stops || 21) - 1)
            readonly property bool lit: knob.stops > 0 ? index === knob.choice
                : at >= Math.min(knob.origin, knob.control.position) - 0.02
                  && at <= Math.max(knob.origin, knob.control.position) + 0.02

            x: knob.centre.x + Math.sin(rotation * Math.PI / 180) * knob.span * 0.44 - width / 2
            y: knob.centre.y - Math.cos(rotation * Math.PI / 180) * knob.span * 0.44 - height / 2
            width: Math.max(1, knob.span * 0.032)
            height: knob.span * 0.085
            rotation: knob.angleAt(at)
            antialiasing: true
            color: lit ? Theme.accent : "#544940"
        }
    }
    KnobCap {
        id: body

        x: Math.round(knob.centre.x - width / 2)
        y: Math.round(knob.centre.y - height / 2)
        width: Math.round(knob.pointed ? Math.min(knob.width * 0.5, knob.span * 0.7) : knob.span * 0.84)
        degrees: knob.angleAt(knob.control.position)
    }
    Engraving {
        id: reading

        y: knob.centre.y + knob.span / 2 - (knob.pointed ? 0 : knob.lettering * 0.25)
        width: knob.width
        height: visible ? knob.lettering * 1.5 : 0
        visible: !knob.pointed && !knob.low
        size: knob.lettering * (knob.captioned ? 1.1 : 1)
        text: knob.valueText
        color: Theme.accent
        font.capitalization: Font.MixedCase
    }
    Engraving {
        x: knob.width * 0.03
        y: reading.y + reading.height
        width: knob.width * 0.94
        height: knob.lettering * (knob.low ? 1.4 : 2.5)
        visible: knob.captioned
        verticalAlignment: knob.pointed ? Text.AlignVCenter : Text.AlignTop
        size: knob.lettering
        text: knob.model.label
    }
    HandleGesture {
        id: grip

        property real positionBefore: 0

        function isOnBody(x: real, y: real): bool {
            return Math.hypot(x - knob.centre.x, y - knob.centre.y) < body.width * 0.3;
        }

        handle: knob
        onGrabbed: (x, y) => {
            positionBefore = knob.control.position;
            if (knob.pointed) {
                isOnBody(x, y) ? knob.activate() : knob.pointAt(x, y);
            } else {
                knob.activate();
            }
        }
        onDragged: (x, y) => {
            if (!knob.pointed && (knob.stops === 0 || Math.hypot(x - start.x, y - start.y) > Theme.touch / 2)) {
                knob.control.setPosition(positionBefore + (x - start.x + start.y - y) / (4 * Theme.touch));
            } else if (knob.pointed && !isOnBody(x, y) && Math.hypot(x - start.x, y - start.y) > body.width * 0.2) {
                knob.pointAt(x, y);
            }
        }
    }
}
