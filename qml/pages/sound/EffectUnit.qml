pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// One effect as a unit in a rack, with a knob for each control that it declares.
Bakelite {
    id: box

    required property GroupModel unit
    readonly property real cell: Math.max(Theme.touch * 0.95, 40)
    readonly property real cheek: Math.round(cell * (wide ? 0.32 : 0.12))
    // Its name and switch stand at the left where there is room, or else above.
    readonly property bool wide: width > cell * 15

    implicitHeight: Math.max(knobs.y + knobs.height, head.y + head.height) + Theme.gap / 2
    Accessible.role: Accessible.Grouping
    Accessible.name: unit.label

    Repeater {
        model: 2

        Wood {
            required property int index

            x: index * (box.width - width)
            width: box.cheek
            height: box.height
            upright: true
            bevel: width / 2
        }
    }
    GridLayout {
        id: head

        x: box.cheek + Theme.gap * 1.2
        y: box.wide ? Theme.gap * 1.5 : Theme.gap / 3
        width: box.wide ? box.cell * 2.6 : box.width - 2 * x
        columns: box.wide ? 1 : 2
        rowSpacing: 0

        Heading {
            Layout.fillWidth: true
            Layout.minimumHeight: box.wide ? 0 : Theme.row
            text: box.unit.label
            wrapMode: Text.WordWrap
            fontSizeMode: Text.HorizontalFit
            minimumPixelSize: 8
        }
        LayoutRepeater {
            model: box.unit.power ? [box.unit.power] : []

            Switch {
                id: power

                required property ControlModel modelData

                objectName: modelData.controlId
                text: box.unit.label
                showText: false
                active: modelData.value > 0
                onClicked: modelData.flip()
                onPressAndHold: App.requestLearn(modelData.controlId) || modelData.flip()

                MouseArea {
                    anchors.fill: parent
                    acceptedButtons: Qt.RightButton
                    onPressed: App.requestLearn(power.modelData.controlId)
                }
            }
        }
    }
    Flow {
        id: knobs

        x: box.wide ? head.x + head.width : box.cheek
        y: box.wide ? Theme.gap : head.y + head.height
        width: box.width - x - box.cheek
        opacity: box.unit.power && box.unit.power.value === 0 ? 0.45 : 1

        Repeater {
            model: box.unit.handles

            Knob {
                required property HandleModel modelData

                width: Math.round(box.cell * 1.9)
                height: Math.round(box.cell * 2.4)
                model: modelData
                lettering: box.cell * 0.25
                pointed: false
                takesWheel: false
                capitals: false
            }
        }
    }
}
