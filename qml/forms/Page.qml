import QtQuick
import QtQuick.Layouts
import Halfmoon

// A page other than the organ: a title with a way back, `actions` beside it, and the children below.
Rectangle {
    id: page

    required property string title
    property alias actions: actionRow.data
    default property alias content: body.data

    color: Theme.background
    // A screen reader then names the page, and Tab goes on from here.
    Component.onCompleted: forceActiveFocus()
    Accessible.focusable: true
    Accessible.role: Accessible.Pane
    Accessible.name: title

    RowLayout {
        id: head

        x: Theme.gap
        y: Theme.gap
        width: page.width - 2 * x
        spacing: Theme.gap

        Button {
            objectName: "back"
            flat: true
            iconOnly: true
            glyph: "left"
            text: qsTr("Back to the organ")
            onClicked: Pages.current = "play"
        }
        Label {
            Layout.fillWidth: true
            text: page.title
            font.pixelSize: Theme.titleSize
            Accessible.role: Accessible.Heading
        }
        RowLayout {
            id: actionRow

            Layout.fillWidth: false
            spacing: Theme.gap
        }
    }
    // As wide as the page less a gap at the left; a Scroller keeps the gap at the right for its bar.
    Item {
        id: body

        anchors.fill: parent
        anchors.leftMargin: Theme.gap
        anchors.topMargin: head.height + 2 * Theme.gap
        anchors.bottomMargin: Theme.gap
    }
}
