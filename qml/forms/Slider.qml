import QtQuick
import QtQuick.Templates as T
import Halfmoon

T.Slider {
    id: slider

    // For screen readers.
    required property string label

    implicitWidth: Theme.row * 4
    implicitHeight: Theme.row
    focusPolicy: Qt.TabFocus
    opacity: enabled ? 1 : 0.38
    Accessible.name: label

    handle: Rectangle {
        x: slider.visualPosition * (slider.width - width)
        y: (slider.height - height) / 2
        width: Math.round(Theme.row * 0.5)
        height: width
        radius: width / 2
        color: Theme.text
    }
    background: track
    readonly property Item track: Item {
        Rectangle {
            id: groove

            anchors.verticalCenter: parent.verticalCenter
            width: parent.width
            height: Math.round(Theme.row * 0.13)
            radius: height / 2
            color: Theme.border

            Rectangle {
                width: slider.visualPosition * groove.width
                height: groove.height
                radius: groove.radius
                color: Theme.accent
            }
        }
        FocusRing {
            anchors.margins: -Theme.gap / 2
            visible: slider.visualFocus
        }
    }
}
