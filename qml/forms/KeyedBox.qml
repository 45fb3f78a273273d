import QtQuick
import QtQuick.Layouts
import Halfmoon

// Chooses among maps of `key` and `text`. A current key that is not among them is shown as it is.
ComboBox {
    id: box

    required property var choices
    required property var current
    readonly property var shown: Array.from(choices).some(choice => choice.key === current)
                                 ? Array.from(choices) : Array.from(choices).concat([{ key: current, text: String(current) }])

    signal chosen(var key)

    Layout.fillWidth: true
    Layout.preferredWidth: Theme.row * 3
    model: shown.map(choice => choice.text)
    onModelChanged: currentIndex = Qt.binding(() => box.shown.findIndex(choice => choice.key === box.current))
    // Later, since saving a choice can rebuild the list that this box stands in.
    onActivated: index => Qt.callLater(box.chosen, shown[index].key)
}
