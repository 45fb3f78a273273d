pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// The console's chains to choose from, and beside them the chosen one's effects: with their knobs, or to be rearranged.
// Each change makes a new console, so what is chosen goes by name.
Page {
    id: page

    property bool editing: false
    property bool addsByKeys: false
    property var chosenName: null
    readonly property var chains: Array.from(App.organ.chains).filter(chain => editing ? chain.name : chain.name || chain.units.length > 0)
    readonly property ChainModel chain: chains.find(chain => chain.name === chosenName) ?? chains.find(chain => chain.isOutput)

    // What had the focus may have gone with the old console.
    function keepFocus(): void {
        for (let above = parent; above; above = above.parent) {
            if (above === Window.activeFocusItem) {
                forceActiveFocus();
            }
        }
    }

    title: qsTr("Sound")
    onChainChanged: Qt.callLater(keepFocus) // qmllint disable type
    // Elsewhere it undoes the registrations.
    Keys.onShortcutOverride: event => event.accepted = event.matches(StandardKey.Undo) && App.sound.undoText !== ""
    Keys.onPressed: event => {
        event.accepted = event.matches(StandardKey.Undo);
        if (event.accepted) {
            App.sound.undo();
        }
    }
    actions: [
        UndoButton {
            visible: page.editing || step !== ""
            step: App.sound.undoText
            onClicked: App.sound.undo()
        },
        Button {
            objectName: "edit"
            primary: page.editing
            glyph: page.editing ? "check" : "wire"
            text: page.editing ? qsTr("Done") : qsTr("Edit the chain")
            onClicked: page.editing = !page.editing
        }
    ]

    ColumnLayout {
        id: side

        width: Theme.row * (Theme.portrait ? 4.2 : 5)
        height: parent.height
        spacing: Theme.gap / 2

        Scroller {
            Layout.fillWidth: true
            Layout.fillHeight: true
            spacing: Theme.gap / 3

            LayoutRepeater {
                model: page.chains

                Button {
                    required property int index
                    required property ChainModel modelData

                    objectName: "chain " + index
                    Layout.fillWidth: true
                    flat: true
                    leftAligned: true
                    horizontalPadding: Theme.gap
                    glyph: Theme.portrait ? "" : modelData.isOutput ? "speaker" : modelData.name ? "sound" : "console"
                    text: modelData.label
                    selected: page.chain === modelData
                    onClicked: {
                        page.chosenName = modelData.name;
                        effects.contentY = 0;
                    }
                }
            }
        }
        Button {
            objectName: "add output"
            Layout.fillWidth: true
            Layout.rightMargin: Theme.gap
            visible: page.editing
            glyph: "add"
            text: qsTr("Output")
            Accessible.name: qsTr("Add an output")
            onClicked: outputDialog.edit("")
        }
        Label {
            objectName: "load"
            Layout.fillWidth: true
            Layout.leftMargin: Theme.gap
            dim: App.loadPercent < 70
            text: qsTr("Engine load %1 %").arg(App.loadPercent)
            font.pixelSize: Theme.smallSize
        }
        Label {
            objectName: "dropouts"
            Layout.fillWidth: true
            Layout.leftMargin: Theme.gap
            color: App.dropouts > 0 ? Theme.danger : Theme.dimText
            text: qsTr("Dropouts: %1").arg(App.dropouts)
            font.pixelSize: Theme.smallSize
        }
    }
    ColumnLayout {
        anchors.fill: parent
        anchors.leftMargin: side.width
        spacing: Theme.gap

        Scroller {
            id: effects

            objectName: "effects"
            Layout.fillWidth: true
            Layout.fillHeight: true

            Paragraph {
                visible: !page.editing
                text: Array.of(page.chain.inputs, page.chain.name && page.chain.label, page.chain.destination).filter(Boolean).join("  →  ")
                font.pixelSize: Theme.smallSize
            }
            Paragraph {
                visible: !page.editing && page.chain.units.length === 0
                text: qsTr("This chain has no effects.")
            }
            LayoutRepeater {
                model: page.editing ? [] : page.chain.units

                EffectUnit {
                    required property GroupModel modelData

                    Layout.fillWidth: true
                    unit: modelData
                    onResponseRequested: responseDialog.replace(modelData.effect)
                }
            }
            ChainEditor {
                id: editor

                visible: page.editing
                chain: page.chain
                onEffectRequested: place => {
                    page.addsByKeys = byKeys;
                    effectDialog.addAt(page.chain.name, place);
                }
                onResponseRequested: effect => responseDialog.replace(effect)
                onWiringRequested: outputDialog.edit(page.chain.name)
            }
            VariantCard {
                visible: page.editing
            }
        }
        RowLayout {
            Layout.rightMargin: Theme.gap
            spacing: Theme.gap * 2

            LayoutRepeater {
                model: App.organ.meters

                Meter {
                    required property MeterModel modelData

                    Layout.fillWidth: true
                    meter: modelData
                }
            }
        }
    }

    EffectDialog {
        id: effectDialog

        onResponseNeeded: type => responseDialog.addAt(bus, place, type)
        onAdded: if (page.addsByKeys) editor.focusUnit(place, 1)
    }
    ResponseDialog {
        id: responseDialog

        onAdded: if (page.addsByKeys) editor.focusUnit(place, 1)
    }
    OutputDialog {
        id: outputDialog
    }
    Connections {
        function onOutputAdded(name: string): void {
            page.chosenName = name;
        }

        target: App.sound
    }
}
