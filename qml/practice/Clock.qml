import QtQuick
import Halfmoon

// "3:07", or "3:07 / 4:15".
Label {
    required property real seconds
    property real total: -1

    function spelled(time: real): string {
        return Math.floor(time / 60) + ":" + String(Math.floor(time % 60)).padStart(2, "0");
    }

    text: spelled(seconds) + (total < 0 ? "" : " / " + spelled(total))
}
