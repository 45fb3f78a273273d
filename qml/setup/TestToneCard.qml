pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// A button for each channel of the device, which sounds a tone there until it is pressed again.
Card {
    title: qsTr("Test tone")

    GridLayout {
        visible: Setup.audio.channelsWithinReach > 0
        columns: Setup.audio.channelsWithinReach > 4 ? 4 : 2
        columnSpacing: Theme.gap / 2
        rowSpacing: Theme.gap / 2

        LayoutRepeater {
            model: Setup.audio.channelsWithinReach

            Button {
                required property int index
                readonly property int channel: index + 1

                objectName: "test " + channel
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                selected: Setup.audio.testedChannel === channel
                glyph: selected ? "stop" : "speaker"
                text: channel
                Accessible.name: qsTr("Test tone on channel %1").arg(channel)
                onClicked: Setup.audio.testedChannel = selected ? 0 : channel
            }
        }
    }
    Paragraph {
        readonly property int channel: Setup.audio.testedChannel
        readonly property string outputs: Array.from(Setup.audio.outputsOn(channel)).join(", ")

        objectName: "test tone text"
        font.pixelSize: Theme.smallSize
        text: Setup.audio.channelsWithinReach === 0 ? qsTr("It needs an audio device.")
            : channel === 0 ? qsTr("Press a channel to find its loudspeaker.")
            : outputs ? qsTr("Channel %1 is for: %2").arg(channel).arg(outputs)
            : qsTr("No output of this console uses channel %1.").arg(channel)
    }
}
