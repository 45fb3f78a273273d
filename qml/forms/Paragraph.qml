import QtQuick
import QtQuick.Layouts
import Halfmoon

// Running text in a layout.
Label {
    Layout.fillWidth: true
    dim: true
    wrapMode: Text.Wrap
    elide: Text.ElideNone
    lineHeight: 1.1
}
