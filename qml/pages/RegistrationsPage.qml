pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// A tap recalls. The tools at the foot work on the recalled one, if it is the user's own.
Page {
    id: page

    property string wantedBank: ""
    // Empty for all banks.
    readonly property string bank: Array.from(App.registrations.banks).includes(wantedBank) ? wantedBank : ""
    readonly property var shown: Array.from(App.registrations.entries).filter(entry => search.text.trim()
        ? App.registrations.matches(entry, search.text) : bank === "" || entry.bank === bank)
    readonly property var own: Array.from(App.registrations.entries).find(
        entry => entry.key === App.registrations.currentKey && !entry.supplied)

    function startStoring(): void {
        store.bank = Array.from(App.registrations.ownBanks).includes(bank) ? bank : own?.bank ?? qsTr("My registrations");
        let number = 1;
        while (App.registrations.hasOwn(store.bank, qsTr("Registration %1").arg(number))) {
            ++number;
        }
        store.name = qsTr("Registration %1").arg(number);
        store.open();
    }

    title: qsTr("Registrations")
    actions: [
        UndoButton {
            step: App.registrations.undoText
            onClicked: App.registrations.undo()
        },
        Button {
            objectName: "split"
            visible: !App.kiosk.locked && App.split.highestNote > 0
            iconOnly: Theme.portrait
            glyph: "split"
            selected: App.split.active
            text: qsTr("Split")
            onClicked: split.open()
        },
        Button {
            objectName: "store"
            visible: !App.kiosk.locked
            primary: true
            glyph: "add"
            text: qsTr("Store")
            onClicked: page.startStoring()
        }
    ]

    Scroller {
        id: banks

        width: Theme.row * (Theme.portrait ? 4.2 : 4.8)
        height: parent.height
        spacing: Theme.gap / 3

        TextField {
            id: search

            objectName: "search"
            Layout.fillWidth: true
            Layout.bottomMargin: Theme.gap / 2
            label: qsTr("Search")
        }
        LayoutRepeater {
            model: Array.of("").concat(App.registrations.banks)

            Button {
                required property string modelData

                objectName: "bank " + modelData
                Layout.fillWidth: true
                flat: true
                leftAligned: true
                text: modelData || qsTr("All banks")
                selected: page.bank === modelData && search.text === ""
                onClicked: {
                    search.clear();
                    search.focus = false;
                    page.wantedBank = modelData;
                }
            }
        }
    }
    ColumnLayout {
        anchors.fill: parent
        anchors.leftMargin: banks.width
        spacing: Theme.gap

        Scroller {
            id: list

            Layout.fillWidth: true
            Layout.fillHeight: true

            Paragraph {
                visible: page.shown.length === 0
                objectName: "none shown"
                text: App.registrations.entries.length > 0 ? qsTr("No registration matches.")
                                                           : qsTr("None has been stored for this console yet.")
            }
            Grid {
                id: grid

                columns: Math.max(1, Math.floor(list.width / (Theme.smallSize * 22)))
                spacing: Math.round(Theme.gap * 0.7)

                Repeater {
                    model: page.shown

                    Tile {
                        id: tile

                        required property var modelData

                        objectName: "registration " + modelData.name
                        width: Math.floor((list.width - Theme.gap + grid.spacing) / grid.columns - grid.spacing)
                        rightPadding: outline.width + Theme.gap * 1.8
                        text: modelData.name
                        detail: modelData.summary
                        selected: App.registrations.currentKey === modelData.key
                        onClicked: {
                            search.focus = false;
                            App.registrations.recall(modelData.key);
                        }

                        Outline {
                            id: outline

                            x: tile.width - width - Theme.gap * 1.3
                            anchors.verticalCenter: parent.verticalCenter
                            digits: tile.modelData.shape
                            tint: tile.selected ? Theme.accent : Theme.dimText
                        }
                    }
                }
            }
        }
        LetterKeys {
            Layout.rightMargin: Theme.gap
            visible: search.activeFocus && App.typesOnScreen
            field: search
        }
        Flow {
            Layout.fillWidth: true
            visible: page.own !== undefined && !App.kiosk.locked
            spacing: Theme.gap

            Button {
                objectName: "move up"
                iconOnly: true
                glyph: "up"
                text: qsTr("Move earlier")
                onClicked: App.registrations.move(page.own.key, -1)
            }
            Button {
                objectName: "move down"
                iconOnly: true
                glyph: "down"
                text: qsTr("Move later")
                onClicked: App.registrations.move(page.own.key, 1)
            }
            Button {
                objectName: "replace"
                text: qsTr("Update")
                onClicked: {
                    store.bank = page.own.bank;
                    store.name = page.own.name;
                    store.open();
                }
            }
            Button {
                objectName: "rename"
                glyph: "edit"
                text: qsTr("Rename")
                onClicked: {
                    rename.name = page.own.name;
                    rename.bank = page.own.bank;
                    rename.open();
                }
            }
            Button {
                objectName: "rename bank"
                text: qsTr("Rename bank")
                onClicked: {
                    renameBank.bank = page.own.bank;
                    renameBank.open();
                }
            }
            Button {
                objectName: "delete"
                iconOnly: true
                glyph: "delete"
                text: qsTr("Delete")
                tint: Theme.danger
                onClicked: App.registrations.remove(page.own.key)
            }
        }
    }

    NameDialog {
        id: store

        title: qsTr("Store the registration")
        action: qsTr("Store")
        warning: visible && App.registrations.hasOwn(bank, name) ? qsTr("This replaces the one of that name.") : ""
        onSubmitted: finish(App.registrations.storeAs(bank, name, withSound.active, withSplit.active))
        // Once one registration splits the keys, the others have to join them again.
        onAboutToShow: {
            withSplit.active = App.split.active || Array.from(App.registrations.entries).some(entry => entry.namesSplit);
            withSplit.visible = withSplit.active;
        }
        extras: [
            Switch {
                id: withSound

                objectName: "with sound"
                Layout.fillWidth: true
                text: qsTr("With the Sound page's settings")
                active: true
                onClicked: active = !active
            },
            Switch {
                id: withSplit

                objectName: "with split"
                Layout.fillWidth: true
                text: App.split.active ? qsTr("With the split and transposition") : qsTr("It ends any split and transposition")
                onClicked: active = !active
            }
        ]
    }
    SplitDialog {
        id: split

        onStoreRequested: page.startStoring()
    }
    NameDialog {
        id: rename

        title: qsTr("Rename")
        action: title
        onSubmitted: finish(App.registrations.rename(page.own?.key ?? "", bank, name))
    }
    NameDialog {
        id: renameBank

        title: qsTr("Rename bank")
        action: qsTr("Rename")
        asksName: false
        onSubmitted: finish(App.registrations.renameBank(page.own?.bank ?? "", bank))
    }
}
