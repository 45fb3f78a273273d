pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A set of drawbars. Each finger pulls the bar that it is on, and a finger that sweeps across draws their outline.
Item {
    id: set

    required property HandleModel model
    property real lettering: 10
    readonly property int count: model.bars.length
    readonly property real pitch: width / count
    readonly property real slotHeight: Math.round(height * 0.025)
    readonly property real tipHeight: Math.round(Math.min(height * 0.28, pitch * 2.3))
    readonly property real stepHeight: (height - slotHeight - tipHeight) / 8

    function controlAt(place: int): ControlModel {
        return model.bars[place].control;
    }

    function placeAt(x: real): int {
        return Math.max(0, Math.min(count - 1, Math.floor(x / pitch)));
    }

    // The setting that puts the middle of a tip at `y`, unrounded.
    function valueAt(y: real): real {
        return (y - slotHeight - tipHeight / 2) / stepHeight;
    }

    function pull(place: int, value: real): void {
        controlAt(place).set(value);
        LastTouched.show(controlAt(place), controlAt(place).label, []);
    }

    objectName: model.controlId
    Accessible.role: Accessible.Grouping
    Accessible.name: model.label

    // The base that the bars slide out of, and the bed that they lie on.
    Rectangle {
        anchors.fill: parent
        anchors.leftMargin: -2
        anchors.rightMargin: -2
        radius: set.pitch * 0.1
        gradient: Gradient {
            GradientStop { position: 0; color: "#6b645c" }
            GradientStop { position: set.slotHeight / Math.max(1, set.height); color: "#38332f" }
            GradientStop { position: 0.04; color: "#050505" }
            GradientStop { position: 0.2; color: "#26221f" }
            GradientStop { position: 1; color: "#302b27" }
        }
    }
    Repeater {
        model: set.model.bars

        Drawbar {
            required property int index
            required property DrawbarModel modelData

            x: Math.round(index * set.pitch)
            width: Math.ceil(set.pitch)
            height: set.height
            bar: modelData
            slotHeight: set.slotHeight
            stepHeight: set.stepHeight
            tipHeight: set.tipHeight
        }
    }
    FingerArea {
        // By finger: its bar, that bar's value before, how far off the tip's middle it holds, and where it last was.
        property var holds: ({})

        anchors.fill: parent
        onPressed: (finger, x, y) => {
            const place = set.placeAt(x);
            const before = set.controlAt(place).value;
            const off = set.valueAt(y) - before;
            const onTip = Math.abs(off) * set.stepHeight <= set.tipHeight / 2;
            holds[finger] = { place, before, off: onTip ? off : 0, x, y };
            set.pull(place, onTip ? before : set.valueAt(y));
        }
        onMoved: (finger, x, y) => {
            const hold = holds[finger];
            if (!hold) {
                return;
            }
            // A finger that pulls wanders a little, and several side by side never trade bars.
            const sweeps = Object.keys(holds).length === 1 && Math.abs(x / set.pitch - hold.place - 0.5) > 0.8;
            const target = sweeps ? set.placeAt(x) : hold.place;
            while (hold.place !== target) {
                hold.place += Math.sign(target - hold.place);
                hold.off = 0;
                const share = Math.max(0, Math.min(1, ((hold.place + 0.5) * set.pitch - hold.x) / (x - hold.x || 1)));
                set.pull(hold.place, set.valueAt(hold.y + share * (y - hold.y)));
            }
            // Once past a bar's edge, the finger is on its way to the next and leaves this one be.
            if (Object.keys(holds).length > 1 || set.placeAt(x) === hold.place) {
                set.pull(hold.place, set.valueAt(y) - hold.off);
            }
            hold.x = x;
            hold.y = y;
        }
        onReleased: finger => delete holds[finger]
        onHeld: x => {
            if (App.requestLearn(set.controlAt(set.placeAt(x)).controlId)) {
                Object.values(holds).forEach(hold => set.controlAt(hold.place).set(hold.before));
                holds = {};
            }
        }
    }
}
