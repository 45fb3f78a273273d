pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

Page {
    id: page

    readonly property var tabs: [
        { file: "KeyboardsTab.qml", title: qsTr("Keyboards") },
        { file: "ControllersTab.qml", title: qsTr("Controllers") },
        { file: "MonitorTab.qml", title: qsTr("Monitor") },
        { file: "ImportTab.qml", title: qsTr("Import") }
    ]
    property int tab: 0

    title: "MIDI"
    onTabChanged: Setup.monitor.running = tabs[tab].file === "MonitorTab.qml"
    actions: LayoutRepeater {
        model: page.tabs

        Button {
            required property var modelData
            required property int index

            objectName: "tab " + index
            text: modelData.title
            selected: page.tab === index
            onClicked: page.tab = index
        }
    }

    Loader {
        anchors.fill: parent
        source: page.tabs[page.tab].file
    }
}
