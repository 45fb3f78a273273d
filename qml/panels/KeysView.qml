pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The keyboards alone, for playing on the glass.
Rectangle {
    id: view

    required property ConsoleModel organ
    // Keys shorter than this leave less than a fingertip in front of the sharps.
    readonly property real leastRowHeight: Theme.touch * 3.7
    readonly property var keyboards: Array.from(organ.keyboards)
    readonly property int rowCount: Math.max(1, Math.min(keyboards.length, Math.floor(height / leastRowHeight)))
    // Those that do not fit take turns in the last row.
    readonly property int sharing: keyboards.length - rowCount + 1
    property int turn: 0
    readonly property real lastHeight: rowCount > 1 && rowCount > organ.manuals.length
                                       ? Math.max(leastRowHeight, height / rowCount * 0.8) : height / rowCount

    function inLastRow(turns: int): int {
        return rowCount - 1 + turns % sharing;
    }

    // Gives the last row to a keyboard with lit keys, once the one that is there has none and is not being played.
    function followLights(): void {
        for (let turns = turn; turns < turn + sharing; ++turns) {
            if ((rows.itemAt(inLastRow(turns)) as KeysRow)?.isInUse) {
                turn = turns;
                return;
            }
        }
    }

    color: "black"

    Column {
        Repeater {
            id: rows

            model: view.keyboards

            KeysRow {
                required property int index
                required property KeyboardModel modelData
                readonly property bool last: index >= view.rowCount - 1

                width: view.width
                height: Math.round(last ? view.lastHeight : (view.height - view.lastHeight) / (view.rowCount - 1))
                visible: !last || index === view.inLastRow(view.turn)
                keyboard: modelData
                extra: index === 0 ? view.organ.speedSwitch : null
                next: last && view.sharing > 1 ? view.keyboards[view.inLastRow(view.turn + 1)] : null
                wantedOctave: index >= view.organ.manuals.length
                              ? 0 : Math.round(((index === 0 ? 60 : 48) - modelData.lowestNote) / 12)
                onNextRequested: ++view.turn
                onIsInUseChanged: Qt.callLater(view.followLights) // qmllint disable type
            }
        }
    }
}
