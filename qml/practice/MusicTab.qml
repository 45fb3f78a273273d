import QtQuick
import QtQuick.Layouts
import Halfmoon

Item {
    ColumnLayout {
        anchors.fill: parent
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Transport {}
        Overview {
            Layout.fillWidth: true
            Layout.preferredHeight: Math.round(Theme.row * 0.9)
        }
        GridLayout {
            columns: Theme.portrait ? 1 : 2
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            Stage {
                Layout.fillWidth: true
                Layout.fillHeight: true
            }
            ResultPanel {
                Layout.fillWidth: Theme.portrait
                Layout.fillHeight: !Theme.portrait
                Layout.preferredWidth: Theme.textSize * 15.5
                Layout.preferredHeight: Theme.row * 6
            }
        }
    }
}
