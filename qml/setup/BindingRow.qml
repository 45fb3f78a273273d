import QtQuick
import QtQuick.Layouts
import Halfmoon

// One of Setup.midi.bindings, with a button that removes it.
RowLayout {
    id: row

    required property var modelData
    required property int index
    property bool titled: true

    spacing: Theme.gap

    ColumnLayout {
        spacing: 0

        Label {
            Layout.fillWidth: true
            visible: row.titled
            text: row.modelData.text
        }
        Paragraph {
            text: row.modelData.detail
            font.pixelSize: Theme.smallSize
        }
    }
    Button {
        objectName: "unbind " + row.index
        flat: true
        iconOnly: true
        glyph: "delete"
        text: qsTr("Remove")
        Accessible.description: row.modelData.text + ", " + row.modelData.detail
        onClicked: Setup.midi.removeBinding(row.index)
    }
}
