import QtQuick
import QtQuick.Layouts
import Halfmoon

// A caption at the left, and its children at the right.
RowLayout {
    id: row

    required property string label

    Layout.fillWidth: true
    spacing: Theme.gap

    Label {
        Layout.preferredWidth: Theme.row * 4
        text: row.label
        wrapMode: Text.Wrap
    }
}
