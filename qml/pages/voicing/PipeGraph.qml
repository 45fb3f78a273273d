pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// One bar for each pipe of a rank. A tap points at a pipe, and a drag draws the bars.
Rectangle {
    id: graph

    required property PipesModel pipes
    required property RankModel rank
    required property ControlModel pointer
    // Level, tuning or brightness: its place among a pipe's trims, and its control.
    required property int aspect
    required property ControlModel trim
    readonly property var trims: pipes.pipeTrims
    readonly property int count: rank.highestNote - rank.lowestNote + 1
    readonly property real barWidth: width / count

    function yOf(value: real): real {
        return height * (trim.maximum - value) / (trim.maximum - trim.minimum);
    }

    function noteAt(x: real): int {
        return rank.lowestNote + Math.max(0, Math.min(count - 1, Math.floor(x / barWidth)));
    }

    objectName: pointer.controlId
    color: Theme.sunken

    Repeater {
        model: graph.count

        Rectangle {
            id: column

            required property int index
            readonly property int note: graph.rank.lowestNote + index
            readonly property real value: graph.trims[index]?.[graph.aspect] ?? 0
            readonly property bool pointed: note === graph.pointer.value

            x: Math.round(index * graph.barWidth)
            width: Math.round((index + 1) * graph.barWidth) - x - 1
            height: graph.height
            color: pointed ? "#5a4424" : KeyGeometry.isSharp(note) ? "transparent" : "#1d1815"

            Rectangle {
                y: Math.round(graph.yOf(Math.max(column.value, 0))) - 1
                width: column.width
                height: Math.round(graph.yOf(Math.min(column.value, 0))) - y + 1
                color: column.pointed ? Theme.text : column.value === 0 ? Theme.border : Theme.accent
            }
        }
    }
    FingerArea {
        property point start
        property int lastNote: 0
        property bool drawing: false

        anchors.fill: parent
        onPressed: (finger, x, y) => {
            start = Qt.point(x, y);
            drawing = false;
            lastNote = graph.noteAt(x);
            graph.pointer.set(lastNote);
        }
        onMoved: (finger, x, y) => {
            drawing = drawing || Math.hypot(x - start.x, y - start.y) > Theme.gap;
            const share = Math.max(0, Math.min(1, y / graph.height));
            const value = Math.round(10 * (graph.trim.maximum - share * (graph.trim.maximum - graph.trim.minimum))) / 10;
            const note = graph.noteAt(x);
            // A quick finger skips pipes.
            while (drawing) {
                lastNote += Math.sign(note - lastNote);
                graph.pipes.voicePipe(lastNote, graph.aspect, value);
                if (lastNote === note) {
                    break;
                }
            }
        }
    }
}
