import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Halfmoon

// A column that scrolls, and follows the keyboard's focus.
Flickable {
    id: scroller

    default property alias content: column.data
    property real widest: Infinity
    property alias spacing: column.spacing
    // It holds long text and few controls, so it takes the focus itself and the arrow keys scroll it.
    property bool readable: false
    readonly property Item focused: Window.activeFocusItem

    function reveal(item: Item): void {
        let ancestor = item;
        while (ancestor && ancestor !== column) {
            ancestor = ancestor.parent;
        }
        if (ancestor) {
            const top = item.mapToItem(column, 0, 0).y;
            const wanted = Math.min(Math.max(contentY, top + item.height + Theme.gap - height), top - Theme.gap);
            contentY = Math.max(0, Math.min(wanted, contentHeight - height));
        }
    }

    implicitHeight: contentHeight
    contentHeight: column.implicitHeight
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    flickableDirection: Flickable.VerticalFlick
    onFocusedChanged: reveal(focused)
    activeFocusOnTab: readable
    Keys.onPressed: event => {
        const step = { [Qt.Key_Up]: -Theme.row, [Qt.Key_Down]: Theme.row, [Qt.Key_PageUp]: -height, [Qt.Key_PageDown]: height }[event.key];
        event.accepted = activeFocus && step !== undefined;
        if (event.accepted) {
            contentY = Math.max(0, Math.min(contentY + step, contentHeight - height));
        }
    }
    T.ScrollBar.vertical: ScrollBar {}

    FocusRing {
        parent: scroller
        visible: scroller.activeFocus
    }
    ColumnLayout {
        id: column

        x: Math.round((scroller.width - Theme.gap - width) / 2)
        width: Math.min(scroller.widest, scroller.width - Theme.gap)
        spacing: Theme.gap
    }
}
