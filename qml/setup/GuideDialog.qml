pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Dialog {
    id: dialog

    readonly property GuideModel guide: Setup.guide
    readonly property bool atEnd: guide.step >= guide.stepCount

    widthInRows: 15
    title: qsTr("Set up your keyboards")
    closePolicy: Dialog.CloseOnEscape
    onAboutToHide: guide.finish()

    RowLayout {
        spacing: Theme.gap / 2
        Accessible.role: Accessible.ProgressBar
        Accessible.name: Math.min(dialog.guide.step + 1, dialog.guide.stepCount) + " / " + dialog.guide.stepCount

        LayoutRepeater {
            model: dialog.guide.stepCount

            Rectangle {
                required property int index

                Layout.fillWidth: true
                implicitHeight: Theme.line * 4
                radius: height / 2
                color: index < dialog.guide.step ? Theme.good : index === dialog.guide.step ? Theme.accent : Theme.border
            }
        }
    }
    Label {
        objectName: "guide subject"
        Layout.fillWidth: true
        Layout.topMargin: Theme.gap
        text: dialog.guide.subject
        color: Theme.accent
        font.pixelSize: Theme.titleSize * 1.3
        Accessible.role: Accessible.Heading
    }
    Paragraph {
        Layout.bottomMargin: Theme.gap
        dim: false
        text: dialog.guide.instruction
        Accessible.role: Accessible.AlertMessage
    }
    Paragraph {
        visible: text !== ""
        text: Array.from(dialog.guide.learnt).join("\n")
        color: Theme.good
        font.pixelSize: Theme.smallSize
    }
    RowLayout {
        Layout.alignment: Qt.AlignRight
        spacing: Theme.gap

        Button {
            objectName: "guide back"
            visible: dialog.guide.step > 0
            glyph: "left"
            text: qsTr("Back")
            onClicked: dialog.guide.back()
        }
        Button {
            objectName: "guide next"
            primary: dialog.atEnd || dialog.guide.stepHasResult
            text: dialog.atEnd ? qsTr("Done") : dialog.guide.stepHasResult ? qsTr("Next") : qsTr("I have none")
            onClicked: dialog.atEnd ? dialog.close() : dialog.guide.next()
        }
    }
}
