pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Sets of drawbars of which only one sounds: it shows that one, or whichever other the player wants to prepare.
Item {
    id: chooser

    // Of HandleModel.
    required property var sets
    required property real lettering
    readonly property int sounding: sets.findIndex(set => set.preset.value === set.presetKey)
    property int shown: sets.length - 1
    readonly property real pitch: width / (sets[0].bars.length + 1)

    onSoundingChanged: if (sounding >= 0) shown = sounding

    Repeater {
        model: chooser.sets

        Item {
            id: choice

            required property int index
            required property HandleModel modelData

            anchors.fill: parent

            Button {
                objectName: "show " + choice.modelData.controlId
                y: Math.round(choice.index * chooser.height / chooser.sets.length)
                width: Math.round(chooser.pitch)
                height: Math.round(chooser.height / chooser.sets.length)
                rightInset: chooser.pitch * 0.14
                rightPadding: rightInset
                bottomInset: choice.index === 0 ? rightInset / 2 : 0
                font.pixelSize: chooser.lettering * 1.6
                leftPadding: 0
                selected: chooser.shown === choice.index
                tint: chooser.sounding === choice.index ? Theme.accent : Theme.dimText
                text: choice.modelData.label
                Accessible.name: qsTr("Show the drawbars of %1").arg(text)
                onClicked: chooser.shown = choice.index
            }
            Drawbars {
                x: Math.round(chooser.pitch)
                width: chooser.width - x
                height: chooser.height
                visible: chooser.shown === choice.index
                model: choice.modelData
            }
        }
    }
}
