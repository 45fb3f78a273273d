import QtQuick
import Halfmoon

// A tap sounds the key. Beside it: rewire it, and once that is done, go back to the description's wiring.
Tile {
    id: tile

    required property KeyboardModel keyboard
    required property int key
    required property string sourceSet
    readonly property string set: keyboard.presetSets[key]
    readonly property string letter: keyboard.preset.choices[key]
    readonly property var rewiredSets: App.registrations.rewired
    readonly property bool rewired: rewiredSets.includes(set)

    objectName: set
    rightPadding: tools.width
    text: letter + "  " + (rewired ? qsTr("Rewired") : keyboard.presetNames[key])
    detail: rewiredSets ? App.registrations.wiringOf(set) : ""
    selected: keyboard.preset.value === key
    onClicked: keyboard.preset.set(key)

    Row {
        id: tools

        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter

        Button {
            objectName: "restore " + tile.set
            visible: tile.rewired
            flat: true
            iconOnly: true
            glyph: "undo"
            text: qsTr("Give %1 its first wiring again").arg(tile.letter)
            onClicked: App.registrations.restoreWiring(tile.set)
        }
        Button {
            objectName: "rewire " + tile.set
            enabled: tile.sourceSet !== ""
            flat: true
            iconOnly: true
            glyph: "wire"
            tint: Theme.accent
            text: qsTr("Rewire %1 from the drawbars").arg(tile.letter)
            onClicked: App.registrations.rewire(tile.set, App.registrations.digitsOf(tile.sourceSet))
        }
    }
}
