pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// What is at hand on every page.
Rectangle {
    id: header

    readonly property bool roomy: width > height * 20

    signal menuRequested
    signal consolesRequested

    component Tool: Button {
        implicitHeight: Math.ceil(Theme.touch)
        flat: true
        iconOnly: true
    }

    height: Math.ceil(Theme.touch)
    color: Theme.background
    Accessible.role: Accessible.ToolBar
    Accessible.name: "Halfmoon"

    RowLayout {
        anchors.fill: parent
        spacing: 0

        Tool {
            objectName: "menu"
            glyph: "menu"
            text: qsTr("Menu")
            onClicked: header.menuRequested()
        }
        Tool {
            objectName: "consoles"
            Layout.maximumWidth: header.height * (header.roomy ? 4.5 : 2.8)
            Layout.minimumWidth: header.height
            iconOnly: false
            glyph: "down"
            text: App.organ.name
            Accessible.name: qsTr("Console: %1").arg(text)
            onClicked: header.consolesRequested()
        }
        LayoutRepeater {
            model: ["console", "panel", "keys"]

            Tool {
                required property int index
                required property string modelData

                objectName: "view " + modelData
                iconOnly: !header.roomy
                glyph: modelData
                text: [qsTr("Console"), qsTr("Panel"), qsTr("Keys")][index]
                selected: Pages.current === "play" && App.preferences.view === modelData
                onClicked: Pages.showView(modelData)
            }
        }
        Item {
            id: middle

            readonly property real stepperWidth: Math.min(width, Math.max(header.height * 5.6, Math.min(header.height * 8, width * 0.55)))
            readonly property real stepperLeft: Math.max(0, Math.min(Math.round((width - stepperWidth) / 2), width - stepperWidth - header.height * 6))

            Layout.fillWidth: true
            Layout.fillHeight: true

            // The stepper keeps its place whatever marks come and go, unless the window is too narrow for both.
            StatusMarks {
                id: marks

                anchors.right: parent.right
                width: Math.max(leastWidth, middle.width - middle.stepperLeft - middle.stepperWidth)
                height: header.height
            }
            RowLayout {
                x: middle.stepperLeft
                anchors.verticalCenter: parent.verticalCenter
                width: Math.min(middle.stepperWidth, middle.width - marks.leastWidth)
                spacing: 0

                Tool {
                    objectName: "registration.previous"
                    glyph: "left"
                    text: qsTr("Previous registration")
                    learnId: "registration.previous"
                    onClicked: App.registrations.step(-1)
                }
                Tool {
                    id: registration

                    objectName: "registrations"
                    Layout.fillWidth: true
                    Layout.preferredWidth: header.height
                    horizontalPadding: Theme.gap / 2
                    iconOnly: false
                    text: App.registrations.currentName
                          ? App.registrations.currentName + (App.registrations.modified ? " *" : "") : qsTr("Registrations")
                    tint: App.registrations.currentName ? Theme.accent : Theme.dimText
                    onClicked: Pages.current = Pages.current === "registrations" ? "play" : "registrations"

                    Rectangle {
                        anchors.fill: parent
                        anchors.topMargin: header.height * 0.16
                        anchors.bottomMargin: header.height * 0.16
                        z: -2
                        radius: Theme.radius
                        color: "#070605"
                        border.color: Theme.raised
                    }
                }
                Tool {
                    objectName: "registration.next"
                    glyph: "right"
                    text: qsTr("Next registration")
                    Accessible.description: App.registrations.currentName
                    learnId: "registration.next"
                    onClicked: App.registrations.step(1)
                }
            }
        }
        Tool {
            objectName: "demo"
            visible: !App.isPluginWindow
            iconOnly: !header.roomy
            glyph: App.playing ? "stop" : "play"
            text: App.playing ? qsTr("Stop") : App.hasPiece ? qsTr("Play") : qsTr("Demo")
            selected: App.playing
            onClicked: App.togglePlayer()
        }
        Tool {
            objectName: "panic"
            glyph: "panic"
            text: qsTr("Panic: let go of all notes")
            tint: Theme.danger
            learnId: "panic"
            onClicked: App.panic()
        }
    }
}
