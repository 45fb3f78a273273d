pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Walks through folders by touch alone. Bind `entries` to those of `folder`, and handle `chosen`.
ColumnLayout {
    id: chooser

    property string folder
    required property var entries

    signal chosen(string path)

    Layout.fillWidth: true
    spacing: Theme.gap / 2

    Button {
        Layout.fillWidth: true
        leftAligned: true
        enabled: chooser.folder !== "/"
        glyph: "up"
        text: chooser.folder
        Accessible.name: qsTr("Leave the folder %1").arg(chooser.folder)
        onClicked: chooser.folder = chooser.folder.replace(/\/[^\/]*$/, "") || "/"
    }
    LayoutRepeater {
        model: chooser.entries

        Button {
            required property var modelData

            objectName: "file " + modelData.name
            Layout.fillWidth: true
            flat: true
            leftAligned: true
            glyph: modelData.isFolder ? "folder" : "list"
            tint: modelData.isFolder ? Theme.text : Theme.accent
            text: modelData.name
            onClicked: modelData.isFolder ? chooser.folder = modelData.path : chooser.chosen(modelData.path)
        }
    }
}
