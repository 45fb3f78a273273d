pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A theatre organ's bolster of tabs. Measures are those of art/horseshoe.svg, which is 1280 by 540.
Art {
    id: shoe

    // Each has a `label` and `stops`.
    required property var groups
    readonly property real unit: width / 1280
    readonly property real tabLength: 96
    readonly property real gap: 0.55
    readonly property real cells: groups.reduce((sum, group) => sum + group.stops.length + gap, -gap)
    // Points along the middle of the bolster, with the way across it and the distance so far along the tabs' tips,
    // which is where they would touch.
    readonly property var track: {
        const bend = (share, from, first, second, to) => (1 - share) ** 3 * from + 3 * (1 - share) ** 2 * share * first
            + 3 * (1 - share) * share ** 2 * second + share ** 3 * to;
        const left = [Qt.point(85, 532), Qt.point(85, 410)];
        for (let step = 0; step < 60; ++step) {
            left.push(Qt.point(bend(step / 60, 85, 85, 290, 640), bend(step / 60, 400, 190, 78, 78)));
        }
        const points = left.concat([Qt.point(640, 78)], left.map(point => Qt.point(1280 - point.x, point.y)).reverse());
        const stations = [];
        points.forEach((point, index) => {
            const before = points[Math.max(0, index - 1)];
            const after = points[Math.min(points.length - 1, index + 1)];
            const radians = Math.atan2(after.y - before.y, after.x - before.x);
            const tip = Qt.point(point.x - Math.sin(radians) * tabLength / 2, point.y + Math.cos(radians) * tabLength / 2);
            const last = stations[index - 1];
            stations.push({ point, radians, tip, along: last ? last.along + Math.hypot(tip.x - last.tip.x, tip.y - last.tip.y) : 0 });
        });
        return stations;
    }
    readonly property real span: track[track.length - 1].along
    readonly property real cell: Math.min(span / Math.max(1, cells), 38)

    // The place in pixels, and the turn in degrees, so many cells from the first tab and so far outward.
    function seatAt(place: real, outward: real): var {
        const along = (span - cells * cell) / 2 + place * cell;
        const next = Math.max(1, track.findIndex(station => station.along >= along - 0.001));
        const share = (along - track[next - 1].along) / (track[next].along - track[next - 1].along);
        const between = read => read(track[next - 1]) * (1 - share) + read(track[next]) * share;
        const radians = between(station => station.radians);
        return {
            x: (between(station => station.point.x) + Math.sin(radians) * outward) * unit,
            y: (between(station => station.point.y) - Math.cos(radians) * outward) * unit,
            degrees: radians * 180 / Math.PI
        };
    }

    height: Math.round(540 * unit)
    name: "horseshoe"

    Repeater {
        model: shoe.groups

        Item {
            id: group

            required property int index
            required property var modelData
            readonly property real first: shoe.groups.slice(0, index).reduce((sum, one) => sum + one.stops.length + shoe.gap, 0)

            Accessible.role: Accessible.Grouping
            Accessible.name: modelData.label

            Engraving {
                readonly property var seat: shoe.seatAt(group.first + group.modelData.stops.length / 2, 61.5)

                x: seat.x - width / 2
                y: seat.y - height / 2
                width: 150 * shoe.unit
                height: 16 * shoe.unit
                rotation: seat.degrees
                size: 11 * shoe.unit
                text: group.modelData.label
                color: "#4a2c0c"
                font.letterSpacing: size * 0.14
            }
            Repeater {
                model: group.modelData.stops

                StopTab {
                    required property int index
                    required property StopModel modelData
                    readonly property var seat: shoe.seatAt(group.first + index + 0.5, 0)

                    x: seat.x - width / 2
                    y: seat.y - height / 2
                    width: shoe.cell * shoe.unit
                    height: shoe.tabLength * shoe.unit
                    rotation: seat.degrees
                    readsToTip: seat.degrees < -1
                    stop: modelData
                }
            }
        }
    }
}
