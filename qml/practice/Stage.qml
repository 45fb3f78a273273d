pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The words, and under them the notes coming down toward their keyboards, which stand side by side in a case.
Wood {
    id: stage

    readonly property var lanes: Array.from(Practice.roll.lanes)
    readonly property real cheek: Math.round(Theme.gap)
    // For the bar numbers.
    readonly property real gutter: Math.round(Theme.smallSize * 2.5)
    readonly property real keysWidth: Math.max(1, roll.width - gutter - cheek * (lanes.length - 1))
    // Each lane shows the keys that the piece plays, and as many more as keep them from growing too wide.
    readonly property var spans: {
        const needed = lanes.reduce((sum, lane) => sum + KeyGeometry.rightOf(lane.highestNote) - KeyGeometry.leftOf(lane.lowestNote), 0);
        const spare = Math.max(1, Math.ceil((keysWidth / (Theme.touch * 0.75) - needed) / lanes.length / 2));
        return lanes.map(lane => spanOf(lane, spare));
    }
    readonly property real naturalWidth: keysWidth / Math.max(1, spans.reduce((sum, span) => sum + span.naturals, 0))
    readonly property real keysHeight: Math.round(Math.max(Theme.row * 1.5, Math.min(naturalWidth * 4.4, height * 0.2)))

    // In naturals, with `spare` more at each side or, at the end of the compass, at the other.
    function spanOf(lane: LaneModel, spare: int): var {
        const first = KeyGeometry.leftOf(lane.keyboard.lowestNote);
        const end = KeyGeometry.rightOf(lane.keyboard.highestNote);
        const played = KeyGeometry.rightOf(lane.highestNote) - KeyGeometry.leftOf(lane.lowestNote);
        const naturals = Math.min(end - first, Math.max(8, played + 2 * spare));
        const origin = KeyGeometry.leftOf(lane.lowestNote) - Math.floor((naturals - played) / 2);
        return { origin: Math.max(first, Math.min(origin, end - naturals)), naturals };
    }

    bevel: cheek
    gloom: 0.2

    Words {
        id: words

        x: roll.x
        y: stage.cheek
        width: roll.width
        height: visible ? Math.round(Theme.row * (showsNextLine ? 1.35 : 0.8)) : 0
        visible: Practice.words.hasWords
        showsNextLine: stage.height > Theme.row * 10.5
    }
    Roll {
        id: roll

        x: stage.cheek
        y: stage.cheek + (words.visible ? words.height + Math.round(stage.cheek / 2) : 0)
        width: stage.width - 2 * x
        height: keyboards.y - y
        gutter: stage.gutter

        Row {
            x: stage.gutter
            spacing: stage.cheek

            Repeater {
                model: stage.lanes

                Lane {
                    required property int index
                    required property LaneModel modelData

                    width: naturals * stage.naturalWidth
                    height: roll.height
                    model: modelData
                    origin: stage.spans[index]?.origin ?? 0
                    naturals: stage.spans[index]?.naturals ?? 1
                    pixelsPerSecond: roll.pixelsPerSecond
                    startY: roll.startY
                }
            }
        }
    }
    Row {
        id: keyboards

        x: roll.x + stage.gutter
        y: stage.height - height
        height: stage.keysHeight + Theme.row
        spacing: stage.cheek

        Repeater {
            model: stage.lanes

            LaneKeys {
                required property int index
                required property LaneModel modelData

                width: naturals * stage.naturalWidth
                height: keyboards.height
                model: modelData
                origin: stage.spans[index]?.origin ?? 0
                naturals: stage.spans[index]?.naturals ?? 1
            }
        }
    }
}
