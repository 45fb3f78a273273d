import QtQuick
import QtQuick.Layouts
import Halfmoon

Page {
    id: page

    readonly property var idleChoices: Array.from(new Set([0, 30, 60, 120, 300, 600, 1800, App.kiosk.idleSeconds]))

    function idleText(seconds: int): string {
        return seconds === 0 ? qsTr("Never") : seconds % 60 ? qsTr("After %1 s").arg(seconds)
                                                           : qsTr("After %1 min").arg(seconds / 60);
    }

    title: qsTr("Settings")

    Scroller {
        anchors.fill: parent

        GridLayout {
            columns: Theme.portrait ? 1 : 2
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            Card {
                Layout.preferredWidth: 1
                Layout.fillHeight: true
                title: qsTr("Screen")

                FormRow {
                    label: qsTr("Language")

                    LanguageBox {
                        Layout.fillWidth: true
                    }
                }
                Switch {
                    Layout.fillWidth: true
                    text: qsTr("Full screen")
                    enabled: !App.kiosk.active
                    active: App.kiosk.active || App.preferences.fullScreen
                    onClicked: App.preferences.fullScreen = !active
                }
                Switch {
                    objectName: "second screen"
                    Layout.fillWidth: true
                    text: qsTr("Panel on a second screen")
                    active: App.preferences.panelWindow
                    onClicked: App.preferences.panelWindow = !active
                }
                Switch {
                    Layout.fillWidth: true
                    text: qsTr("Show the turning speaker")
                    active: App.preferences.showRotors
                    onClicked: App.preferences.showRotors = !active
                }
                Paragraph {
                    text: qsTr("Your own consoles are read from %1.").arg(App.consoles.folder)
                    font.pixelSize: Theme.smallSize
                }
            }
            Card {
                Layout.preferredWidth: 1
                Layout.fillHeight: true
                title: qsTr("Kiosk")

                FormRow {
                    label: qsTr("PIN")

                    Button {
                        objectName: "set pin"
                        Layout.fillWidth: true
                        glyph: "lock"
                        text: App.kiosk.hasPin ? qsTr("Change the PIN") : qsTr("Set a PIN")
                        onClicked: newPin.open()
                    }
                }
                FormRow {
                    label: qsTr("Volume cap")

                    Slider {
                        id: cap

                        Layout.fillWidth: true
                        label: qsTr("Volume cap")
                        stepSize: 0.05
                        snapMode: Slider.SnapAlways
                        value: App.kiosk.volumeCap
                        onMoved: App.kiosk.volumeCap = value
                    }
                    Label {
                        Layout.preferredWidth: Theme.textSize * 3
                        horizontalAlignment: Text.AlignRight
                        text: Math.round(cap.value * 100) + " %"
                    }
                }
                FormRow {
                    label: qsTr("Reset when idle")

                    ComboBox {
                        Layout.fillWidth: true
                        label: qsTr("Reset when idle")
                        model: page.idleChoices.map(page.idleText)
                        onModelChanged: currentIndex = Qt.binding(() => page.idleChoices.indexOf(App.kiosk.idleSeconds))
                        onActivated: index => App.kiosk.idleSeconds = page.idleChoices[index]
                    }
                }
                FormRow {
                    label: qsTr("Starting sound")

                    ComboBox {
                        readonly property var keys: Array.of("").concat(Array.from(App.registrations.entries).map(entry => entry.key))

                        Layout.fillWidth: true
                        label: qsTr("Starting sound")
                        model: Array.of(qsTr("The console's own")).concat(Array.from(App.registrations.entries).map(entry => entry.name))
                        onModelChanged: currentIndex = Qt.binding(() => Math.max(0, keys.indexOf(App.kiosk.startKey)))
                        onActivated: index => App.kiosk.startKey = keys[index]
                    }
                }
                Paragraph {
                    text: qsTr("These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.")
                    font.pixelSize: Theme.smallSize
                }
            }
        }
    }
    PinDialog {
        id: newPin

        // It is asked for twice, since a slip would lock the staff out.
        property string first: ""

        title: first ? qsTr("Once more") : qsTr("New PIN")
        onClosed: first = ""
        onEntered: pin => {
            problem = "";
            if (!/^[0-9]{4,12}$/.test(pin)) {
                problem = qsTr("A PIN has 4 to 12 digits.");
            } else if (first === "") {
                first = pin;
            } else if (pin === first && App.kiosk.setPin(pin)) {
                close();
            } else {
                first = "";
                problem = qsTr("The two differ. Start again.");
            }
        }
    }
}
