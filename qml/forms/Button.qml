import QtQuick
import QtQuick.Templates as T
import Halfmoon

T.Button {
    id: button

    property string glyph: ""
    // The text is then for screen readers alone.
    property bool iconOnly: false
    property bool primary: false
    // One of several, and the chosen one.
    property bool selected: false
    property bool leftAligned: false
    property color tint: primary ? Theme.accentInk : selected ? Theme.accent : Theme.text
    // What a long press or a right click asks to bind to MIDI.
    property string learnId: ""

    implicitWidth: iconOnly ? implicitHeight : Math.max(Theme.row, implicitContentWidth + leftPadding + rightPadding)
    implicitHeight: Theme.row
    horizontalPadding: iconOnly ? 0 : Theme.gap * 1.3
    // A click must not take the space bar away from the organ.
    focusPolicy: Qt.TabFocus
    hoverEnabled: !App.kiosk.locked
    font.pixelSize: Theme.textSize
    opacity: enabled ? 1 : 0.38
    Accessible.name: text
    Accessible.onPressAction: clicked()
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()
    // Bound late, since while a screen reader runs the base type overwrites these as it is completed.
    Component.onCompleted: {
        Accessible.checkable = Qt.binding(() => selected);
        Accessible.checked = Qt.binding(() => selected);
    }

    contentItem: face
    readonly property Item face: Item {
        implicitWidth: Math.ceil(caption.implicitWidth) + (icon.visible ? icon.width + content.spacing : 0)

        Row {
            id: content

            x: button.leftAligned ? 0 : Math.round((parent.width - width) / 2)
            height: parent.height
            spacing: Math.round(Theme.gap * (button.leftAligned ? 1.2 : 0.6))

            Icon {
                id: icon

                height: content.height
                glyph: button.glyph
                tint: button.tint
            }
            Label {
                id: caption

                width: Math.min(implicitWidth, button.availableWidth - (icon.visible ? icon.width + content.spacing : 0))
                height: content.height
                visible: !button.iconOnly
                text: button.text
                color: button.tint
                font.pixelSize: button.font.pixelSize
                font.weight: button.primary ? Font.Bold : Font.Medium
                Accessible.ignored: true
            }
        }
    }
    background: Rectangle {
        readonly property color base: button.primary ? Theme.accent : button.selected ? "#43331f" : Theme.raised

        radius: Theme.radius
        color: button.down ? Qt.darker(base, 1.25) : button.flat && !button.selected && !button.hovered ? "transparent"
             : button.hovered && !button.flat ? Qt.lighter(base, 1.12) : base
        border.width: button.flat || button.primary ? 0 : Theme.line
        border.color: button.selected ? Theme.accent : Theme.border

        FocusRing {
            visible: button.visualFocus
        }
    }

    Connections {
        function onPressAndHold(): void {
            if (!App.requestLearn(button.learnId)) {
                button.clicked();
            }
        }

        target: button.learnId ? button : null
    }
    MouseArea {
        anchors.fill: parent
        enabled: button.learnId !== ""
        acceptedButtons: Qt.RightButton
        onPressed: App.requestLearn(button.learnId)
    }
}
