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
    T.ScrollBar.vertical: ScrollBar {}

    ColumnLayout {
        id: column

        x: Math.round((scroller.width - Theme.gap - width) / 2)
        width: Math.min(scroller.widest, scroller.width - Theme.gap)
        spacing: Theme.gap
    }
}
