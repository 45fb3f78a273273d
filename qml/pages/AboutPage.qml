pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

Page {
    id: page

    readonly property var tonewheelSources: [
        { ranks: qsTr("The organ"), credit: "hammondman, Freesound pack 18844 (CC0)" },
        { ranks: qsTr("The turning speaker"), credit: "Martínez Ramírez, Benetos, Reiss: “Deep Learning for Black-Box Modeling of Audio Effects” (2020); IDMT-SMT-Audio-Effects" },
        { ranks: qsTr("The standing cabinet"), credit: "Ken Restivo, Robin Gareus (CC BY-SA 3.0 US)" }
    ]
    // Another console may bring ranks of its own.
    readonly property var pipeSources: App.organ.consoleId ? App.about.credits() : []

    component Credit: ColumnLayout {
        id: credit

        required property var modelData

        spacing: Theme.gap / 4

        Paragraph {
            objectName: "credit"
            dim: false
            text: credit.modelData.credit
        }
        Paragraph {
            text: credit.modelData.ranks
            font.pixelSize: Theme.smallSize
        }
    }

    title: qsTr("About Halfmoon")

    TwoColumns {
        anchors.fill: parent
        readable: true
        Accessible.role: Accessible.Document
        Accessible.name: page.title

        leftSide: [
            Wood {
                Layout.fillWidth: true
                Layout.preferredHeight: Math.round(Theme.row * 2.4)
                bevel: Theme.gap

                Row {
                    anchors.centerIn: parent
                    spacing: Theme.gap * 1.5

                    Art {
                        anchors.verticalCenter: parent.verticalCenter
                        width: Math.round(Theme.row * 1.5)
                        height: width
                        name: "emblem"
                    }
                    Column {
                        anchors.verticalCenter: parent.verticalCenter

                        Label {
                            text: "HALFMOON"
                            color: Theme.brass
                            style: Text.Raised
                            styleColor: "#1a0d05"
                            font.family: "DejaVu Serif"
                            font.pixelSize: Theme.titleSize * 1.3
                            font.letterSpacing: Theme.titleSize * 0.3
                        }
                        Label {
                            objectName: "version"
                            text: qsTr("Version %1, with Qt %2").arg(App.about.version).arg(App.about.qtVersion)
                        }
                    }
                }
            },
            Card {
                title: qsTr("Licence")

                Paragraph {
                    dim: false
                    text: qsTr("Halfmoon is free software under the GNU General Public License, version 3 or later. You may share and change it. It comes with no warranty.")
                }
                Paragraph {
                    text: qsTr("Hammond and Leslie are trademarks of their owners, who have no part in it.")
                    font.pixelSize: Theme.smallSize
                }
                Button {
                    objectName: "read licence"
                    text: qsTr("Read the licence")
                    onClicked: licence.open()
                }
            },
            Card {
                title: qsTr("Recordings behind the tonewheel organs")

                LayoutRepeater {
                    model: page.tonewheelSources

                    Credit {}
                }
            }
        ]
        rightSide: Card {
            title: qsTr("Recordings behind the pipes")

            Paragraph {
                text: qsTr("A rank that is fitted to recordings keeps their licence.")
                font.pixelSize: Theme.smallSize
            }
            LayoutRepeater {
                model: page.pipeSources

                Credit {}
            }
        }
    }
    Dialog {
        id: licence

        widthInRows: 18
        readable: true
        title: "GNU General Public License"

        LayoutRepeater {
            model: licence.visible ? App.about.licence() : []

            Paragraph {
                required property string modelData

                objectName: "licence text"
                text: modelData
            }
        }
    }
}
