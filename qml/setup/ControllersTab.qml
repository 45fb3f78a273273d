pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

TwoColumns {
    leftSide: [
        LayoutRepeater {
            // By count, so that a card, and the focus in it, outlasts a change to its device.
            model: Setup.midi.devices.length

            Card {
                id: card

                required property int index
                readonly property var device: Setup.midi.devices[index] ?? { key: "", text: "", profile: "", connected: false,
                                                                             enabled: false, feedback: false, takesFeedback: false }

                Switch {
                    objectName: "device " + card.index
                    Layout.fillWidth: true
                    text: card.device.text
                    active: card.device.enabled
                    onClicked: Setup.midi.setEnabled(card.device.key, !active)
                }
                ChoiceRow {
                    objectName: "profile " + card.index
                    visible: card.device.enabled
                    label: qsTr("Profile")
                    choices: Setup.midi.profiles
                    current: card.device.profile
                    onChosen: key => Setup.midi.setProfile(card.device.key, key)
                }
                Switch {
                    Layout.fillWidth: true
                    visible: card.device.enabled && card.device.takesFeedback
                    text: qsTr("Lamps and motor faders follow")
                    active: card.device.feedback
                    onClicked: Setup.midi.setFeedback(card.device.key, !active)
                }
                FormRow {
                    visible: !card.device.connected
                    label: qsTr("Not connected")

                    Button {
                        objectName: "forget " + card.index
                        Layout.fillWidth: true
                        glyph: "delete"
                        text: qsTr("Forget")
                        Accessible.description: card.device.text
                        onClicked: Setup.midi.forgetDevice(card.device.key)
                    }
                }
            }
        },
        Card {
            title: qsTr("Other devices")

            ChoiceRow {
                objectName: "profile"
                label: qsTr("Profile")
                choices: Setup.midi.profiles
                current: Setup.midi.profile
                onChosen: key => Setup.midi.setProfile("", key)
            }
        }
    ]
    rightSide: Card {
        title: qsTr("Learnt bindings")

        Paragraph {
            text: qsTr("To bind a drawbar or a switch, press long on it or right-click it.")
            font.pixelSize: Theme.smallSize
        }
        Switch {
            objectName: "soft takeover"
            Layout.fillWidth: true
            text: qsTr("Soft takeover: no jumps")
            active: Setup.midi.softTakeover
            onClicked: Setup.midi.softTakeover = !active
        }
        LayoutRepeater {
            model: Setup.midi.bindings

            BindingRow {}
        }
    }
}
