pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    readonly property LearnModel learn: Setup.learn

    widthInRows: 14
    title: qsTr("MIDI learn: %1").arg(learn.title)
    // The finger that pressed long is still down outside.
    closePolicy: Dialog.CloseOnEscape
    onAboutToHide: learn.stop()

    Paragraph {
        dim: false
        text: dialog.learn.instruction
    }
    Paragraph {
        objectName: "understood"
        text: dialog.learn.understood || qsTr("Listening…")
        color: dialog.learn.understood ? Theme.good : Theme.dimText
        font.bold: true
    }
    Paragraph {
        objectName: "warning"
        visible: text !== ""
        text: dialog.learn.warning
        color: Theme.danger
        Accessible.role: Accessible.AlertMessage
    }
    RowLayout {
        visible: dialog.learn.canReverse
        spacing: Theme.gap * 3

        Switch {
            objectName: "reversed"
            Layout.fillWidth: true
            text: qsTr("Reversed")
            active: dialog.learn.reversed
            onClicked: dialog.learn.reversed = !active
        }
        Switch {
            objectName: "latching"
            Layout.fillWidth: true
            visible: dialog.learn.isButton
            text: qsTr("Stays in position")
            active: dialog.learn.latching
            onClicked: dialog.learn.latching = !active
        }
    }
    LayoutRepeater {
        model: dialog.visible ? Setup.midi.bindings : []

        BindingRow {
            visible: modelData.key === dialog.learn.target
            titled: false
        }
    }
    RowLayout {
        Layout.alignment: Qt.AlignRight
        spacing: Theme.gap

        Button {
            objectName: "learn again"
            enabled: dialog.learn.understood !== ""
            glyph: "undo"
            text: qsTr("Again")
            onClicked: dialog.learn.start(dialog.learn.target)
        }
        Button {
            objectName: "save binding"
            enabled: dialog.learn.understood !== ""
            primary: true
            glyph: "check"
            text: qsTr("Save")
            onClicked: {
                dialog.learn.save();
                dialog.close();
            }
        }
    }
}
