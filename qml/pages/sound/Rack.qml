pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// The console's chains to choose from with its meters, and beside them the chosen chain's effects.
RowLayout {
    id: rack

    required property ConsoleModel organ
    property int chosen: Math.max(0, Array.from(organ.chains).findIndex(chain => chain.isOutput))
    readonly property ChainModel chain: organ.chains[chosen]

    spacing: 0

    Scroller {
        Layout.preferredWidth: Theme.row * (Theme.portrait ? 3.8 : 4.4)
        Layout.fillHeight: true
        spacing: Theme.gap / 3

        LayoutRepeater {
            model: rack.organ.chains

            Button {
                required property int index
                required property ChainModel modelData

                objectName: "chain " + index
                Layout.fillWidth: true
                flat: true
                leftAligned: true
                text: modelData.label
                selected: rack.chosen === index
                onClicked: rack.chosen = index
            }
        }
    }
    ColumnLayout {
        spacing: Theme.gap

        Scroller {
            objectName: "effects"
            Layout.fillWidth: true
            Layout.fillHeight: true

            Paragraph {
                text: rack.chain.route
                font.pixelSize: Theme.smallSize
            }
            LayoutRepeater {
                model: rack.chain.units

                EffectUnit {
                    required property GroupModel modelData

                    Layout.fillWidth: true
                    unit: modelData
                }
            }
        }
        RowLayout {
            Layout.rightMargin: Theme.gap
            spacing: Theme.gap * 2

            LayoutRepeater {
                model: rack.organ.meters

                Meter {
                    required property MeterModel modelData

                    Layout.fillWidth: true
                    meter: modelData
                }
            }
        }
    }
}
