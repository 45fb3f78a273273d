pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// A keypad, since a kiosk has no keyboard.
Dialog {
    id: dialog

    property string problem: ""
    property bool blocked: false

    signal entered(string pin)

    function submit(): void {
        const pin = field.text;
        field.clear();
        entered(pin);
    }

    widthInRows: 7.5
    onAboutToShow: {
        field.clear();
        problem = "";
    }
    onOpened: field.forceActiveFocus()

    TextField {
        id: field

        Layout.fillWidth: true
        label: qsTr("PIN")
        echoMode: TextInput.Password
        inputMethodHints: Qt.ImhDigitsOnly
        maximumLength: 12
        onAccepted: dialog.submit()
    }
    Paragraph {
        visible: text !== ""
        text: dialog.problem
        color: Theme.danger
        Accessible.role: Accessible.AlertMessage
    }
    GridLayout {
        Layout.fillWidth: true
        columns: 3
        rowSpacing: Theme.gap / 2
        columnSpacing: Theme.gap / 2
        enabled: !dialog.blocked

        LayoutRepeater {
            model: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "erase", "0", "check"]

            Button {
                required property string modelData

                objectName: "pin " + modelData
                Layout.fillWidth: true
                Layout.preferredWidth: Theme.row
                Layout.preferredHeight: Theme.row * 1.2
                iconOnly: modelData.length > 1
                glyph: iconOnly ? modelData : ""
                primary: modelData === "check"
                text: primary ? qsTr("OK") : iconOnly ? qsTr("Erase") : modelData
                onClicked: primary ? dialog.submit() : field.text = iconOnly ? field.text.slice(0, -1) : field.text + text
            }
        }
    }
}
