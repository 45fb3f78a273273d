pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// A manual's drawbars, and its wired preset keys, each of which can be given what those drawbars stand at.
Scroller {
    id: wiring

    required property ConsoleModel organ
    readonly property var keyboards: Array.from(organ.keyboards).filter(keyboard => keyboard.preset)

    Paragraph {
        text: qsTr("Set the drawbars, then rewire any key to sound like them.")
    }
    LayoutRepeater {
        model: wiring.keyboards

        Card {
            id: card

            required property KeyboardModel modelData
            readonly property var sets: Array.from(wiring.organ.groups).reduce((all, group) => all.concat(group.handles), [])
                .filter(handle => handle.preset === modelData.preset)
            // The set that sounds, or that sounded last.
            property HandleModel source: sets[sets.length - 1] ?? null
            readonly property var sounding: sets.find(set => set.presetKey === modelData.preset.value)

            title: modelData.label
            onSoundingChanged: source = sounding ?? source

            GridLayout {
                columns: Theme.portrait ? 1 : 2
                columnSpacing: Theme.gap * 2
                rowSpacing: Theme.gap

                LayoutRepeater {
                    model: card.source ? [card.source] : []

                    Drawbars {
                        required property HandleModel modelData

                        Layout.preferredWidth: count * Theme.row * (Theme.portrait ? 1 : 0.66)
                        Layout.preferredHeight: Theme.row * 4.4
                        Layout.alignment: Qt.AlignHCenter
                        model: modelData
                    }
                }
                GridLayout {
                    columns: Theme.portrait ? 2 : 3
                    columnSpacing: Theme.gap * 0.7
                    rowSpacing: Theme.gap * 0.7

                    LayoutRepeater {
                        model: Array.from(card.modelData.presetSets).map((set, key) => key)
                            .filter(key => App.registrations.wiringOf(card.modelData.presetSets[key]) !== "")

                        WiredKey {
                            required property int modelData

                            Layout.fillWidth: true
                            Layout.fillHeight: true
                            keyboard: card.modelData
                            key: modelData
                            sourceSet: card.source?.controlId ?? ""
                        }
                    }
                }
            }
        }
    }
}
