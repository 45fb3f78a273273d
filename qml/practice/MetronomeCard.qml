import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    readonly property var choices: Practice.choices

    function outputText(first: int): string {
        return first < Practice.channelCount ? qsTr("Channels %1 and %2").arg(first).arg(first + 1) : qsTr("Channel %1").arg(first);
    }

    title: qsTr("Metronome")

    RowLayout {
        spacing: Theme.gap

        Switch {
            objectName: "metronome"
            Layout.fillWidth: true
            text: qsTr("Click")
            active: Practice.clicking
            onClicked: Practice.clicking = !active
        }
        Button {
            objectName: "tap tempo"
            glyph: "metronome"
            text: qsTr("Tap")
            onPressed: Practice.tap()
        }
    }
    StepRow {
        objectName: "beats a minute"
        label: qsTr("Beats a minute")
        from: 20
        to: 300
        value: card.choices.beats_per_minute
        valueText: value
        onStepped: value => Practice.choose("beats_per_minute", value)
    }
    StepRow {
        label: qsTr("Accent every")
        from: 0
        to: 12
        value: card.choices.beats_per_bar
        valueText: value > 0 ? value : "–"
        onStepped: value => Practice.choose("beats_per_bar", value)
    }
    SliderRow {
        label: qsTr("Volume")
        from: 0
        to: 100
        step: 5
        value: card.choices.click_percent
        onMoved: value => Practice.choose("click_percent", value)
    }
    ChoiceRow {
        label: qsTr("Output")
        choices: Array.from({ length: Math.ceil(Practice.channelCount / 2) }, (_, pair) => ({ key: 2 * pair + 1, text: card.outputText(2 * pair + 1) }))
        current: card.choices.click_channel <= Practice.channelCount ? card.choices.click_channel : 1
        onChosen: key => Practice.choose("click_channel", key)
    }
    Paragraph {
        text: qsTr("While a piece plays, the click follows it. For headphones of its own, open more channels on the Audio page.")
        font.pixelSize: Theme.smallSize
    }
}
