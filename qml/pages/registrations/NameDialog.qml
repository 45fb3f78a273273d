import QtQuick
import QtQuick.Layouts
import Halfmoon

// Asks for a registration's name and bank, or for a bank's name alone.
Dialog {
    id: dialog

    required property string action
    property alias name: nameField.text
    property alias bank: bankField.text
    property bool asksName: true
    property string warning: ""
    // Why the last try was refused.
    property string problem: ""
    property alias extras: extraColumn.data

    signal submitted

    // Takes what the registrations' functions return.
    function finish(refusal: string): void {
        problem = refusal;
        if (refusal === "") {
            close();
        }
    }

    widthInRows: 14
    onAboutToShow: {
        problem = "";
        // Settled now, so that nothing moves under a finger later.
        letters.visible = App.typesOnScreen;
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
        objectName: "problem"
        visible: text !== ""
        text: dialog.problem || dialog.warning
        color: dialog.problem ? Theme.danger : Theme.accent
        Accessible.role: Accessible.AlertMessage
    }
    Button {
        objectName: "submit"
        Layout.alignment: Qt.AlignRight
        primary: true
        text: dialog.action
        onClicked: dialog.submitted()
    }
}
