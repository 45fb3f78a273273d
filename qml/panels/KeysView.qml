pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The keyboards alone, for playing on the glass.
Rectangle {
    id: view

    required property ConsoleModel organ
    // Keys shorter than this leave less than a fingertip in front of the sharps.
    readonly property real leastRowHeight: Theme.touch * 3.7
    // Where not all fit, the pedals give way first.
    readonly property var keyboards: Array.from(organ.manuals).concat(organ.pedalboards)
    readonly property int rowCount: Math.max(1, Math.min(keyboards.length, Math.floor(height / leastRowHeight)))
    readonly property real pedalHeight: Math.max(leastRowHeight, height / rowCount * 0.8)
    readonly property int pedalRows: Math.max(0, rowCount - organ.manuals.length)

    color: "black"

    Column {
        Repeater {
            model: view.keyboards

            KeysRow {
                required property int index
                required property KeyboardModel modelData
                readonly property bool isPedal: index >= view.organ.manuals.length

                width: view.width
                height: Math.round(isPedal ? view.pedalHeight : (view.height - view.pedalRows * view.pedalHeight)
                                                                / Math.max(1, view.rowCount - view.pedalRows))
                visible: index < view.rowCount
                keyboard: modelData
                extra: index === 0 ? view.organ.speedSwitch : null
                wantedOctave: isPedal ? 0 : Math.round(((index === 0 ? 60 : 48) - modelData.lowestNote) / 12)
            }
        }
    }
}
