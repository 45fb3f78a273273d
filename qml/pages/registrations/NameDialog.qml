import QtQuick
import QtQuick.Layouts
import Halfmoon

// Asks for a name and a bank, or for one of the two.
Dialog {
    id: dialog

    required property string action
    property alias name: nameField.text
    property alias bank: bankField.text
    property bool asksName: true
    property bool asksBank: true
    property string warning: ""
    property alias extras: extraColumn.data

    signal submitted

    widthInRows: 14
    // Settled now, so that nothing moves under a finger later.
    onAboutToShow: letters.visible = App.typesOnScreen
    buttons: Button {
        objectName: "submit"
        primary: true
        text: dialog.action
        onClicked: dialog.submitted()
    }
    onOpened: {
        const field = asksName ? nameField : bankField;
        field.forceActiveFocus();
        field.selectAll();
    }

    FormRow {
        visible: dialog.asksName
        label: qsTr("Name")

        TextField {
            id: nameField

            objectName: "name"
            Layout.fillWidth: true
            label: qsTr("Name")
            onAccepted: dialog.submitted()
        }
    }
    FormRow {
        visible: dialog.asksBank
        label: qsTr("Bank")

        TextField {
            id: bankField

            objectName: "bank"
            Layout.fillWidth: true
            label: qsTr("Bank")
            onAccepted: dialog.submitted()
        }
    }
    LetterKeys {
        id: letters

        field: bankField.activeFocus || !dialog.asksName ? bankField : nameField
    }
    ColumnLayout {
        id: extraColumn
    }
    Paragraph {
        objectName: "warning"
        visible: text !== ""
        text: dialog.warning
        color: Theme.accent
        Accessible.role: Accessible.AlertMessage
    }
}
