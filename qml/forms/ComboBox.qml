import QtQuick
import QtQuick.Templates as T
import Halfmoon

// Its model is a list of texts. Bind `currentIndex`, and handle `activated`.
T.ComboBox {
    id: box

    // For screen readers.
    required property string label

    implicitWidth: Theme.row * 5
    implicitHeight: Theme.row
    leftPadding: Theme.gap * 1.3
    rightPadding: Theme.row
    focusPolicy: Qt.TabFocus
    opacity: enabled ? 1 : 0.38
    Accessible.name: label + ", " + displayText
    Accessible.onPressAction: popup.open()

    contentItem: Label {
        text: box.displayText
        Accessible.ignored: true
    }
    indicator: Icon {
        x: box.width - width
        width: Theme.row
        height: box.height
        glyph: "down"
        tint: Theme.dimText
    }
    background: Rectangle {
        radius: Theme.radius
        color: Theme.raised
        border.width: Theme.line
        border.color: Theme.border

        FocusRing {
            visible: box.visualFocus
        }
    }
    delegate: Button {
        required property string modelData

        width: ListView.view.width
        flat: true
        leftAligned: true
        selected: ListView.isCurrentItem
        text: modelData
    }
    popup: T.Popup {
        y: box.height
        width: box.width
        height: Math.min(implicitContentHeight + 2 * padding, Theme.windowHeight - 2 * margins)
        margins: Theme.gap
        padding: Theme.gap / 2

        contentItem: ListView {
            implicitHeight: contentHeight
            clip: true
            model: box.delegateModel
            currentIndex: box.highlightedIndex
            highlightMoveDuration: 0
            boundsBehavior: Flickable.StopAtBounds
            T.ScrollBar.vertical: ScrollBar {}
        }
        background: Sheet {}
    }
}
