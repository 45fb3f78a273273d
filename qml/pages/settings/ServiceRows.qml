import QtQuick
import QtQuick.Layouts
import Halfmoon

// Who may reach one of the remote's servers, and on which port.
ColumnLayout {
    id: rows

    required property RemoteServiceModel service

    spacing: Theme.gap

    ChoiceRow {
        objectName: rows.objectName + " reach"
        label: qsTr("Open to")
        choices: [{ key: "off", text: qsTr("Nobody") }, { key: "local", text: qsTr("This computer") },
                  { key: "network", text: qsTr("The home network") }]
        current: rows.service.reach
        onChosen: key => rows.service.reach = key
    }
    FormRow {
        label: qsTr("Port")
        visible: rows.service.reach !== "off"

        TextField {
            id: port

            objectName: rows.objectName + " port"
            Layout.fillWidth: true
            label: qsTr("1 to 65535")
            text: rows.service.port
            inputMethodHints: Qt.ImhDigitsOnly
            validator: IntValidator { bottom: 1; top: 65535; locale: "C" }
            Accessible.name: qsTr("Port")
            onEditingFinished: if (Number(text) !== rows.service.port) rows.service.port = Number(text)
        }
    }
}
