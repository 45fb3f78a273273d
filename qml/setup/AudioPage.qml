import QtQuick
import QtQuick.Layouts
import Halfmoon

Page {
    id: page

    readonly property var chosen: Setup.audio.chosen
    readonly property var playing: Setup.audio.playing
    readonly property bool serverDecides: playing.device !== "" && playing.buffer === 0
    property real latencyMs: 0
    property bool realTime: true

    function withAutomatic(numbers: var, pattern: string): var {
        return Array.of({ key: 0, text: qsTr("Automatic") }).concat(numbers.map(key => ({ key, text: pattern.arg(key) })));
    }

    component Fact: FormRow {
        property alias text: value.text

        Label {
            id: value

            Layout.fillWidth: true
            wrapMode: Text.Wrap
            font.bold: true
        }
    }

    title: qsTr("Audio")
    actions: Button {
        text: qsTr("Look again")
        onClicked: Setup.audio.lookAgain()
    }
    Component.onCompleted: Setup.audio.lookAgain()

    // A server can change its buffer without a word.
    Timer {
        interval: 500
        running: true
        repeat: true
        triggeredOnStart: true
        onTriggered: {
            page.latencyMs = Setup.audio.latencyMs();
            page.realTime = Setup.audio.hasRealTimePriority();
        }
    }
    TwoColumns {
        anchors.fill: parent

        leftSide: [
            Card {
                title: qsTr("Device")

                KeyedBox {
                    objectName: "audio device"
                    label: qsTr("Device")
                    choices: Array.of({ key: "", text: qsTr("Automatic") })
                        .concat(Array.from(Setup.audio.devices).map(key => ({ key, text: key })))
                        .concat([{ key: "none", text: qsTr("No sound") }])
                    current: page.chosen.device
                    onChosen: key => Setup.audio.choose({ device: key })
                }
                ChoiceRow {
                    enabled: !page.serverDecides
                    label: qsTr("Sample rate")
                    choices: page.withAutomatic([44100, 48000, 88200, 96000, 176400, 192000], "%1 Hz")
                    current: page.chosen.rate
                    onChosen: key => Setup.audio.choose({ rate: key })
                }
                ChoiceRow {
                    objectName: "buffer"
                    enabled: !page.serverDecides
                    label: qsTr("Buffer")
                    choices: page.withAutomatic([32, 64, 128, 256, 512, 1024, 2048], qsTr("%1 frames"))
                    current: page.chosen.buffer
                    onChosen: key => Setup.audio.choose({ buffer: key })
                }
                ChoiceRow {
                    label: qsTr("Channels")
                    choices: page.withAutomatic(Array.of(1, 2, 4, 6, 8, 10, 12, 16, 24, 32)
                        .filter(count => count <= page.playing.mostChannels), "%1")
                    current: page.chosen.channels
                    onChosen: key => Setup.audio.choose({ channels: key })
                }
                Paragraph {
                    text: page.serverDecides ? qsTr("The JACK server sets the rate and the buffer.")
                                             : qsTr("A smaller buffer answers sooner. If the sound crackles, choose a larger one.")
                    font.pixelSize: Theme.smallSize
                }
            },
            TestToneCard {}
        ]
        rightSide: Card {
            title: qsTr("Playing now")

            Label {
                Layout.fillWidth: true
                text: page.playing.device || qsTr("No sound")
                color: page.playing.device ? Theme.good : Theme.danger
                font.pixelSize: Theme.titleSize
                wrapMode: Text.Wrap
            }
            ColumnLayout {
                visible: page.playing.device !== ""
                spacing: Theme.gap

                Fact {
                    label: qsTr("Latency")
                    text: "%L1 ms".arg(Math.round(page.latencyMs * 10) / 10)
                }
                Fact {
                    label: qsTr("Sample rate")
                    text: page.playing.rate + " Hz"
                }
                Fact {
                    visible: !page.serverDecides
                    label: qsTr("Buffer")
                    text: qsTr("%1 frames").arg(page.playing.buffer)
                }
                Fact {
                    label: qsTr("Channels")
                    text: page.playing.channels
                }
                Fact {
                    label: qsTr("Dropouts")
                    text: App.dropouts
                }
                Fact {
                    objectName: "priority"
                    label: qsTr("Real-time priority")
                    text: page.realTime ? qsTr("Granted") : qsTr("Not granted")
                }
                Paragraph {
                    visible: !page.realTime
                    text: qsTr("Without it, other programs can interrupt the sound. Install rtkit, or give your user an rtprio limit in /etc/security/limits.d, and log in again.")
                    font.pixelSize: Theme.smallSize
                }
            }
        }
    }
}
