pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    readonly property var settings: Practice.piece.settings
    readonly property var muted: Array.from(settings.muted)

    visible: Practice.piece.parts.length > 0
    title: qsTr("Parts that the console plays")

    LayoutRepeater {
        model: Practice.piece.parts

        RowLayout {
            id: part

            required property int index
            required property var modelData
            readonly property string title: modelData.isBassLine ? qsTr("Bass line") : modelData.name || (modelData.isDrums ? qsTr("Drums") : "")

            spacing: Theme.gap

            Switch {
                id: heard

                objectName: "part " + part.index
                Layout.fillWidth: true
                Layout.preferredWidth: Theme.row * 4
                enabled: part.modelData.keyboard >= 0
                text: part.title ? part.modelData.channel + " · " + part.title : qsTr("Channel %1").arg(part.modelData.channel)
                active: enabled && !card.muted.includes(part.index)
                onClicked: Practice.piece.change({
                    muted: active ? card.muted.concat([part.index]) : card.muted.filter(other => other !== part.index)
                })
            }
            KeyedBox {
                objectName: "keyboard of part " + part.index
                label: heard.text
                choices: Array.from(Practice.piece.keyboards).map((text, key) => ({ key, text })).concat([{ key: -1, text: qsTr("Left out") }])
                current: part.modelData.keyboard
                onChosen: key => Practice.piece.place(part.index, key)
            }
        }
    }
    Switch {
        objectName: "preset keys"
        Layout.fillWidth: true
        visible: Practice.piece.lowNoteCount > 0
        text: qsTr("Low notes press preset keys (%1)").arg(Practice.piece.lowNoteCount)
        active: Practice.piece.pressesPresets
        onClicked: Practice.piece.pressesPresets = !active
    }
}
