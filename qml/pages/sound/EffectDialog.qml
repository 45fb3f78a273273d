pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Offers every effect there is for one place in a chain.
Dialog {
    id: dialog

    property string bus: ""
    property int place: 0
    property var effects: []

    signal responseNeeded(string type)
    signal added

    function addAt(chain: string, where: int): void {
        bus = chain;
        place = where;
        effects = App.sound.effects();
        open();
    }

    function choose(effect: var): void {
        if (effect.takesResponse) {
            close();
            responseNeeded(effect.key);
        } else if (finish(App.sound.addEffect(bus, place, effect.key, ""))) {
            added();
        }
    }

    widthInRows: 25
    title: qsTr("Add an effect")

    GridLayout {
        Layout.fillWidth: true
        columns: Theme.portrait ? 1 : 3
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        LayoutRepeater {
            model: dialog.effects

            Button {
                id: offer

                required property var modelData

                objectName: "effect " + modelData.key
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredWidth: 1
                implicitHeight: lettering.implicitHeight + 2 * verticalPadding
                horizontalPadding: front.cheek + Theme.gap
                verticalPadding: Theme.gap * 0.9
                text: modelData.name
                Accessible.description: modelData.summary
                onClicked: dialog.choose(modelData)

                contentItem: lettering
                background: front
                readonly property Item lettering: Column {
                    spacing: Theme.gap / 3

                    Heading {
                        width: parent.width
                        text: offer.text
                        Accessible.ignored: true
                    }
                    Paragraph {
                        width: parent.width
                        dim: !offer.hovered
                        text: offer.modelData.summary
                        font.pixelSize: Theme.smallSize
                        Accessible.ignored: true
                    }
                }
                readonly property RackCase front: RackCase {
                    cheek: Math.round(Theme.row * 0.18)
                    opacity: offer.down ? 0.6 : 1

                    FocusRing {
                        visible: offer.visualFocus
                    }
                }
            }
        }
    }
}
