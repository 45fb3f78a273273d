pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// At the foot of a page, the lasting states that it deals with and the latest other notices. The organ is never covered
// or moved: there, only the header tells of them. A problem stays until it is withdrawn or dismissed.
Column {
    id: list

    readonly property var passing: Pages.notices.filter(notice => !notice.lasting)
    readonly property var shown: Pages.current === "play" ? []
        : Pages.notices.filter(notice => notice.page === Pages.current).concat(passing).slice(-3)

    height: shown.length > 0 ? implicitHeight : 0
    spacing: Theme.gap / 2

    Repeater {
        model: list.shown

        NoticeSheet {
            required property var modelData

            width: list.width
            notice: modelData
        }
    }
    Instantiator {
        model: Array.from(App.notices).filter(notice => !notice.lasting && !notice.problem)

        Timer {
            required property var modelData

            interval: 15000
            running: true
            onTriggered: App.dismiss(modelData.topic)
        }
    }
}
