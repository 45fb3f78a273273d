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

                    LanguageBox {}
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
                SliderRow {
                    objectName: "volume cap"
                    label: qsTr("Volume cap")
                    from: 0
                    to: 100
                    step: 5
                    value: Math.round(App.kiosk.volumeCap * 100)
                    onMoved: value => App.kiosk.volumeCap = value / 100
                }
                ChoiceRow {
                    objectName: "idle"
                    label: qsTr("Reset when idle")
                    choices: page.idleChoices.map(key => ({ key, text: page.idleText(key) }))
                    current: App.kiosk.idleSeconds
                    onChosen: key => App.kiosk.idleSeconds = key
                }
                ChoiceRow {
                    objectName: "starting sound"
                    label: qsTr("Starting sound")
                    choices: Array.of({ key: "", text: qsTr("The console's own") }).concat(
                        Array.from(App.registrations.entries).map(entry => ({ key: entry.key, text: entry.name })))
                    current: App.kiosk.startKey
                    onChosen: key => App.kiosk.startKey = key
                }
                Paragraph {
                    text: qsTr("These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.")
                    font.pixelSize: Theme.smallSize
                }
            }
            TabletCard {
                Layout.preferredWidth: 1
                Layout.fillHeight: true
                visible: !App.isPluginWindow
            }
            OscCard {
                Layout.preferredWidth: 1
                Layout.fillHeight: true
                visible: !App.isPluginWindow
            }
            PowerCard {
                Layout.columnSpan: Theme.portrait ? 1 : 2
                visible: !App.isPluginWindow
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
