import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Halfmoon

// A modal box with a title and a close button. Its children stand in a column that scrolls if it must.
T.Popup {
    id: dialog

    required property string title
    property real widthInRows: 12
    // They stand at the foot, and stay in sight.
    property alias buttons: buttonRow.data
    property alias readable: body.readable
    // Why the last try was refused.
    property string refusal: ""
    default property alias content: body.content

    // Takes what a model's function returned: the reason for a refusal, or nothing. Says whether it was done.
    function finish(reason: string): bool {
        refusal = reason;
        if (reason === "") {
            close();
        }
        return reason === "";
    }

    parent: T.Overlay.overlay
    x: Math.round((Theme.windowWidth - width) / 2)
    y: Math.round((Theme.windowHeight - height) / 2)
    width: Math.min(Theme.row * widthInRows, Theme.windowWidth - 2 * Theme.gap)
    height: Math.min(frame.implicitHeight + topPadding + bottomPadding, Theme.windowHeight - 2 * Theme.gap)
    padding: Theme.gap * 2
    topPadding: Theme.gap
    rightPadding: Theme.gap
    modal: true
    focus: true
    closePolicy: T.Popup.CloseOnEscape | T.Popup.CloseOnPressOutside
    onAboutToShow: {
        refusal = "";
        body.contentY = 0;
    }

    T.Overlay.modal: Rectangle {
        color: "#b0000000"
    }
    background: Sheet {}

    ColumnLayout {
        id: frame

        anchors.fill: parent
        spacing: Theme.gap
        Accessible.role: Accessible.Dialog
        Accessible.name: dialog.title

        RowLayout {
            Label {
                Layout.fillWidth: true
                text: dialog.title
                font.pixelSize: Theme.titleSize
            }
            Button {
                flat: true
                iconOnly: true
                glyph: "close"
                text: qsTr("Close")
                onClicked: dialog.close()
            }
        }
        Scroller {
            id: body

            Layout.fillWidth: true
            Layout.fillHeight: true
            Accessible.role: readable ? Accessible.Document : Accessible.NoRole
            Accessible.name: dialog.title
        }
        Paragraph {
            objectName: "problem"
            Layout.rightMargin: Theme.gap
            visible: text !== ""
            text: dialog.refusal
            color: Theme.danger
            Accessible.role: Accessible.AlertMessage
        }
        RowLayout {
            id: buttonRow

            Layout.alignment: Qt.AlignRight
            Layout.rightMargin: Theme.gap
            Layout.fillWidth: false
            Layout.maximumWidth: dialog.availableWidth - Theme.gap
            visible: children.length > 0
            spacing: Theme.gap
        }
    }

    // Nothing that staff left open is there for the next visitor.
    readonly property Connections kioskReset: Connections {
        function onWasReset(): void {
            dialog.close();
        }

        target: App.kiosk
    }
}
