import QtQuick
import QtQuick.Layouts
import Halfmoon

// A titled box whose children stand in a column.
Sheet {
    id: card

    property string title: ""
    default property alias content: column.data

    Layout.fillWidth: true
    implicitHeight: column.implicitHeight + 2 * column.y
    border.color: Theme.raised
    Accessible.role: Accessible.Grouping
    Accessible.name: title

    ColumnLayout {
        id: column

        x: Math.round(Theme.gap * 1.5)
        y: x
        width: card.width - 2 * x
        spacing: Theme.gap

        Heading {
            Layout.fillWidth: true
            visible: card.title !== ""
            text: card.title
        }
    }
}
