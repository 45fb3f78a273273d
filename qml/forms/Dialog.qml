import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Halfmoon

// A modal box with a title and a close button. Its children stand in a column that scrolls if it must.
T.Popup {
    id: dialog

    required property string title
    property real widthInRows: 12
    default property alias content: body.content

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
