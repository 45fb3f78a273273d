import QtQuick
import QtQuick.Layouts
import Halfmoon

// Two columns side by side and alike in width, or one above the other on an upright screen.
Scroller {
    property alias leftSide: left.data
    property alias rightSide: right.data

    component Side: ColumnLayout {
        Layout.preferredWidth: 1
        Layout.fillWidth: true
        Layout.alignment: Qt.AlignTop
        spacing: Theme.gap
    }

    GridLayout {
        columns: Theme.portrait ? 1 : 2
        columnSpacing: Theme.gap
        rowSpacing: Theme.gap

        Side {
            id: left
        }
        Side {
            id: right
        }
    }
}
