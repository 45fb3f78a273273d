import QtQuick
import Halfmoon

// What the lights and the marks show, in words for a screen reader, on any page.
Item {
    id: speech

    readonly property var settings: Practice.piece.settings
    readonly property var last: Practice.result.last
    readonly property string loop: settings.loops ? qsTr("Loop from bar %1 to bar %2").arg(settings.firstBar).arg(settings.lastBar) : ""

    signal said(string text)

    onLoopChanged: if (loop) said(loop)

    // A player who is on the way to the keys needs no telling.
    Timer {
        interval: 700
        running: Practice.piece.waiting
        onTriggered: speech.said(Practice.awaitedKeys())
    }
    Connections {
        function onJudged(): void {
            const counts = Array.from(Practice.result.mistakes).map(kind => kind.name + ": " + kind.count);
            speech.said([qsTr("%1 % right").arg(speech.last.percentRight)].concat(counts).join(". "));
        }

        target: Practice.result
    }
}
