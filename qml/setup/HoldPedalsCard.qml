pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    title: qsTr("Sustain and sostenuto")

    ChoiceRow {
        objectName: "sustain pedal"
        label: qsTr("Sustain pedal")
        choices: Array.of({ key: "", text: qsTr("Leslie, or else holds") }, { key: "sustain", text: qsTr("Holds its own keys") })
            .concat(Array.from(Setup.midi.keyboards).map(one => ({ key: "sustain." + one.key, text: qsTr("Holds %1").arg(one.text) })))
        current: Setup.midi.sustainTarget
        onChosen: key => Setup.midi.sustainTarget = key
    }
    Paragraph {
        text: qsTr("Or teach any pedal to hold one keyboard:")
        font.pixelSize: Theme.smallSize
    }
    LayoutRepeater {
        model: Setup.midi.keyboards

        FormRow {
            id: row

            required property var modelData

            label: modelData.text

            Button {
                objectName: "learn sustain." + row.modelData.key
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                text: qsTr("Sustain")
                Accessible.description: row.label
                onClicked: App.requestLearn("sustain." + row.modelData.key)
            }
            Button {
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                text: qsTr("Sostenuto")
                Accessible.description: row.label
                onClicked: App.requestLearn("sostenuto." + row.modelData.key)
            }
        }
    }
}
