pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The notes and marks of one keyboard, each over its key.
Rectangle {
    id: lane

    required property LaneModel model
    // What is shown, in naturals.
    required property real origin
    required property real naturals
    required property real pixelsPerSecond
    // Where the start of the piece lies.
    required property real startY
    readonly property real naturalWidth: width / naturals
    readonly property color colour: Theme.colourOf(model.keyboard.index, model.keyboard.isPedalboard)
    readonly property var settings: Practice.piece.settings
    readonly property bool playerHasParts: settings.muted.length > 0

    // A wrong note may lie beyond the keys that are shown, and is then drawn at the edge.
    function middleOf(note: int): real {
        return Math.max(0.5, Math.min(naturals - 0.5, KeyGeometry.centreOf(note) - origin)) * naturalWidth;
    }

    function widthOf(note: int): real {
        return Math.max(3, naturalWidth * (KeyGeometry.isSharp(note) ? 0.56 : 0.8));
    }

    gradient: Gradient {
        GradientStop { position: 0; color: "#120f0d" }
        GradientStop { position: 0.75; color: Qt.tint("#151210", Qt.alpha(lane.colour, 0.04)) }
        GradientStop { position: 1; color: Qt.tint("#151210", Qt.alpha(lane.colour, 0.16)) }
    }

    // A line to the left of each C, and a fainter one to the left of each F.
    Repeater {
        model: Array.from({ length: lane.naturals - 1 }, (_, place) => lane.origin + place + 1).filter(place => [0, 3].includes(place % 7))

        Rectangle {
            required property int modelData

            x: Math.round((modelData - lane.origin) * lane.naturalWidth)
            width: 1
            height: lane.height
            color: modelData % 7 === 0 ? "#1cffffff" : "#0cffffff"
        }
    }
    Item {
        y: lane.startY

        Repeater {
            model: lane.model.notes

            Rectangle {
                id: note

                required property var entry
                readonly property bool sharp: KeyGeometry.isSharp(entry.note)
                readonly property bool faint: lane.playerHasParts && !entry.isOwn
                readonly property color colour: Qt.darker(lane.colour, (faint ? 2.7 : 1) * (sharp ? 1.25 : 1))

                objectName: "note"
                x: Math.round(lane.middleOf(entry.note) - width / 2)
                y: -entry.start * lane.pixelsPerSecond - height
                z: (faint ? 0 : 2) + (sharp ? 1 : 0)
                width: Math.round(lane.widthOf(entry.note))
                height: Math.max(4, (entry.end - entry.start) * lane.pixelsPerSecond - 1)
                radius: Math.min(width * 0.28, height / 2)
                border.color: Qt.darker(colour, 2.4)
                border.width: 1
                gradient: Gradient {
                    GradientStop { position: 0; color: Qt.darker(note.colour, 1.4) }
                    GradientStop { position: 1; color: Qt.lighter(note.colour, 1.1) }
                }
            }
        }
        Repeater {
            model: lane.model.marks

            NoteMark {
                z: 4
                writtenBox: Qt.rect(lane.middleOf(entry.note) - lane.widthOf(entry.note) / 2, -entry.end * lane.pixelsPerSecond,
                                    lane.widthOf(entry.note), (entry.end - entry.start) * lane.pixelsPerSecond)
                playedBox: Qt.rect(lane.middleOf(entry.playedNote) - lane.widthOf(entry.playedNote) / 2, -entry.playedEnd * lane.pixelsPerSecond,
                                   lane.widthOf(entry.playedNote), (entry.playedEnd - entry.playedStart) * lane.pixelsPerSecond)
            }
        }
    }
}
