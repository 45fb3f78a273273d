pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Halfmoon

Item {
    ColumnLayout {
        anchors.fill: parent
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Sheet {
            Layout.fillWidth: true
            Layout.fillHeight: true

            ListView {
                id: list

                anchors.fill: parent
                anchors.margins: Theme.gap
                clip: true
                boundsBehavior: Flickable.StopAtBounds
                model: Setup.monitor.lines
                T.ScrollBar.vertical: ScrollBar {}

                delegate: Row {
                    id: line

                    required property var modelData
                    required property int index

                    objectName: "line " + index
                    leftPadding: Theme.gap
                    spacing: Theme.gap
                    Accessible.role: Accessible.ListItem

                    Label {
                        width: list.width * 0.26
                        height: Theme.textSize * 1.7
                        dim: true
                        text: line.modelData.device
                        elide: Text.ElideMiddle
                    }
                    Label {
                        width: list.width * 0.3
                        height: Theme.textSize * 1.7
                        text: line.modelData.message
                    }
                    Label {
                        width: list.width * 0.44 - 4 * Theme.gap
                        height: Theme.textSize * 1.7
                        text: line.modelData.outcome || qsTr("no effect")
                        color: line.modelData.outcome ? Theme.accent : Theme.dimText
                    }
                }
            }
            Label {
                anchors.centerIn: parent
                visible: list.count === 0
                dim: true
                text: qsTr("Play a key or move a knob.")
            }
        }
        RowLayout {
            Layout.alignment: Qt.AlignRight
            spacing: Theme.gap

            Button {
                objectName: "pause"
                glyph: "stop"
                selected: !Setup.monitor.running
                text: qsTr("Pause")
                onClicked: Setup.monitor.running = selected
            }
            Button {
                glyph: "erase"
                text: qsTr("Clear")
                onClicked: Setup.monitor.clear()
            }
        }
    }
}
