import QtQuick
import QtQuick.Layouts
import Halfmoon

// How far the import of an organ has come, when its mark in the header is asked. It is no dialog, so that the organ can
// be played meanwhile.
Sheet {
    id: sheet

    readonly property bool running: App.importer.fileName !== ""
    readonly property int secondsLeft: App.importer.secondsLeft

    objectName: "import progress"
    height: row.implicitHeight + 2 * Theme.gap
    visible: running && Pages.showsImport
    border.color: Theme.accent
    onRunningChanged: Pages.showsImport = false

    // What lies under it takes no touch.
    MouseArea {
        anchors.fill: parent
    }
    RowLayout {
        id: row

        x: Theme.gap
        y: Theme.gap
        width: sheet.width - 2 * Theme.gap
        spacing: Theme.gap

        ColumnLayout {
            spacing: Theme.gap / 2

            Label {
                Layout.fillWidth: true
                text: qsTr("Importing %1").arg(App.importer.fileName)
                wrapMode: Text.Wrap
                maximumLineCount: 3
            }
            Rectangle {
                Layout.fillWidth: true
                implicitHeight: Math.round(Theme.gap / 2)
                color: Theme.border
                Accessible.role: Accessible.ProgressBar
                Accessible.name: Math.round(100 * App.importer.share) + " %"

                Rectangle {
                    width: Math.round(parent.width * App.importer.share)
                    height: parent.height
                    color: Theme.accent
                }
            }
            Label {
                objectName: "import time left"
                Layout.fillWidth: true
                dim: true
                font.pixelSize: Theme.smallSize
                text: sheet.secondsLeft < 0 ? qsTr("Listening to the pipes")
                    : sheet.secondsLeft < 90 ? qsTr("About %1 s left").arg(sheet.secondsLeft)
                    : qsTr("About %1 min left").arg(Math.round(sheet.secondsLeft / 60))
            }
        }
        Button {
            objectName: "cancel import"
            enabled: !App.kiosk.locked
            text: qsTr("Cancel")
            onClicked: App.importer.cancel()
        }
    }
}
