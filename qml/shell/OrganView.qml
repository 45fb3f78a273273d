import QtQuick
import Halfmoon

// One of the three views, in the form that suits the console: with pipes or without.
ReleasingLoader {
    required property ConsoleModel organ
    property string view: App.preferences.view

    file: Qt.resolvedUrl({
        console: ["../panels/ConsoleView.qml", "../pipes/PipeConsoleView.qml"],
        panel: ["../panels/PanelView.qml", "../pipes/PipePanelView.qml"],
        keys: ["../panels/KeysView.qml", "../pipes/PipeKeysView.qml"]
    }[view][organ.pipes ? 1 : 0])
    properties: ({ organ })
}
