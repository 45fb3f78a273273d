pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// A chain from its inputs down to where it goes, with a place for another effect on each cord.
ColumnLayout {
    id: editor

    required property ChainModel chain
    readonly property var units: visible ? Array.from(chain.units) : []
    // The cord on which a dragged unit would come to rest, or -1.
    property int litCord: -1
    // A finger has no use for the focus, and the page would scroll under it.
    readonly property bool byKeys: (Window.activeFocusItem as Button)?.visualFocus ?? false

    signal effectRequested(int place)
    signal responseRequested(string effect)
    signal wiringRequested
    // The unit at `place` is to take it, having moved by `steps`.
    signal focusWanted(int place, int steps)

    function focusUnit(place: int, steps: int): void {
        Qt.callLater(() => { // qmllint disable type
            parent.ensurePolished();
            focusWanted(Math.min(place, units.length - 1), steps);
        });
    }

    // Later, since the change takes down the unit that asks for it.
    function change(edit: var, place: int, steps: int): void {
        const keepsFocus = byKeys;
        Qt.callLater(() => { // qmllint disable type
            edit();
            if (keepsFocus) {
                focusUnit(place, steps);
            }
        });
    }

    function move(from: int, to: int): void {
        const bus = chain.name;
        if (to !== from) {
            change(() => App.sound.moveEffect(bus, from, to), to, to - from);
        }
    }

    function remove(place: int): void {
        const bus = chain.name;
        change(() => App.sound.removeEffect(bus, place), place, 1);
    }

    component End: Tile {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        leftPadding: Math.round(Theme.row * 1.45 + Theme.gap / 2)
        rightPadding: Theme.row * 1.3
        enabled: editor.chain.isOutput
        opacity: 1
        onClicked: editor.wiringRequested()

        Icon {
            x: Math.round(Theme.row * 0.45)
            width: Theme.row
            height: parent.height
            glyph: (parent as Tile).glyph
            tint: Theme.brass
        }
        Icon {
            x: parent.width - Theme.row * 1.2
            width: Theme.row
            height: parent.height
            visible: editor.chain.isOutput
            glyph: "edit"
            tint: Theme.dimText
        }
    }
    component Link: ColumnLayout {
        id: link

        required property int index
        required property GroupModel modelData
        readonly property int destination: Math.max(0, Math.min(editor.units.length - 1, index + Math.round(front.draggedBy / (height || 1))))

        z: front.dragged ? 1 : 0
        spacing: 0
        onDestinationChanged: editor.litCord = destination === index ? -1 : destination + (destination > index ? 1 : 0)

        PatchCord {
            place: link.index
            label: qsTr("Add an effect before %1").arg(link.modelData.label)
            lit: editor.litCord === place
            onClicked: editor.effectRequested(place)
        }
        ChainUnit {
            id: front

            unit: link.modelData
            place: link.index
            count: editor.units.length
            onMoved: steps => editor.move(place, place + steps)
            onDropped: editor.move(place, link.destination)
            onRemoved: editor.remove(place)
            onResponseRequested: editor.responseRequested(unit.effect)
        }
        Connections {
            function onFocusWanted(place: int, steps: int): void {
                if (place === link.index) {
                    front.takeFocus(steps);
                }
            }

            target: editor
        }
    }

    spacing: 0

    End {
        objectName: "inputs"
        glyph: "console"
        text: editor.chain.inputs
        Accessible.name: qsTr("Plays: %1").arg(text)
    }
    LayoutRepeater {
        model: editor.units

        Link {}
    }
    PatchCord {
        place: editor.units.length
        label: qsTr("Add an effect at the end")
        lit: editor.litCord === place
        onClicked: editor.effectRequested(place)
    }
    End {
        objectName: "destination"
        glyph: editor.chain.isOutput ? "speaker" : "sound"
        text: editor.chain.destination || qsTr("Nothing")
        Accessible.name: qsTr("Goes to: %1").arg(text)
    }
}
