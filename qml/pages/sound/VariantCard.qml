import QtQuick
import QtQuick.Layouts
import Halfmoon

// Where the changes are kept, and what can be done with them as a whole.
Card {
    id: card

    property bool hasMovedKnobs: false

    Layout.topMargin: Theme.gap
    title: App.sound.ownFile ? App.organ.name : ""

    Timer {
        interval: 300
        running: card.visible
        repeat: true
        triggeredOnStart: true
        onTriggered: card.hasMovedKnobs = App.sound.hasMovedKnobs()
    }
    Paragraph {
        objectName: "saved as"
        font.pixelSize: Theme.smallSize
        text: App.sound.ownFile ? qsTr("Each change is saved in %1.").arg(App.sound.ownFile)
                                : qsTr("Your first change makes a console of your own. “%1” stays as it is.").arg(App.organ.name)
    }
    Paragraph {
        visible: App.kiosk.active && App.sound.ownFile !== ""
        font.pixelSize: Theme.smallSize
        color: Theme.accent
        text: qsTr("Visitors get the console that the kiosk starts with. To make it this one, choose it once outside the kiosk.")
    }
    Flow {
        Layout.fillWidth: true
        spacing: Theme.gap

        Button {
            objectName: "save knobs"
            enabled: card.hasMovedKnobs
            text: qsTr("Save the knobs too")
            Accessible.description: qsTr("The console then starts with them as they stand now.")
            onClicked: App.sound.saveKnobs()
        }
        Button {
            objectName: "rename console"
            visible: App.sound.ownFile !== ""
            glyph: "edit"
            text: qsTr("Rename")
            onClicked: {
                rename.name = App.organ.name;
                rename.open();
            }
        }
        Button {
            objectName: "discard"
            visible: App.sound.ownFile !== ""
            glyph: "delete"
            tint: Theme.danger
            text: qsTr("Discard all changes")
            onClicked: App.sound.discard()
        }
    }
    NameDialog {
        id: rename

        title: qsTr("Rename")
        action: title
        asksBank: false
        onSubmitted: finish(App.sound.rename(name))
    }
}
