pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// One effect of a chain that is being rearranged: by its buttons, or by dragging its grip.
RackCase {
    id: box

    required property GroupModel unit
    required property int place
    required property int count
    readonly property bool switchedOn: unit.power.value > 0
    readonly property bool dragged: grip.pressed
    property real draggedBy: 0

    signal moved(int steps)
    signal dropped
    signal removed
    signal responseRequested

    // On the button that would move it further the same way, if that can.
    function takeFocus(steps: int): void {
        const buttons = steps < 0 ? Array.of(earlier, later, remove) : Array.of(later, earlier, remove);
        buttons.find(button => button.enabled).forceActiveFocus(Qt.TabFocusReason);
    }

    component Tool: Button {
        implicitHeight: Math.ceil(Theme.touch)
        flat: true
        iconOnly: true
    }

    objectName: "unit " + unit.effect
    Layout.fillWidth: true
    implicitHeight: Math.ceil(Theme.touch) + 2 * Math.round(Theme.gap / 3)
    cheek: Math.round(Theme.row * 0.28)
    transform: Translate { y: box.draggedBy }
    Accessible.role: Accessible.Grouping
    Accessible.name: qsTr("%1, %2 of %3").arg(unit.label).arg(place + 1).arg(count)

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Math.round(Theme.row * 0.45)
        anchors.rightMargin: box.cheek + Theme.gap / 2
        spacing: 0

        MouseArea {
            id: grip

            property real startY: 0

            objectName: "grip " + box.unit.effect
            Layout.fillHeight: true
            implicitWidth: Theme.row
            enabled: box.count > 1
            opacity: enabled ? 1 : 0.38
            preventStealing: true
            cursorShape: Qt.SizeVerCursor
            onPressed: mouse => startY = mapToItem(box.parent, 0, mouse.y).y
            onPositionChanged: mouse => box.draggedBy = mapToItem(box.parent, 0, mouse.y).y - startY
            onCanceled: box.draggedBy = 0
            onReleased: {
                box.dropped();
                box.draggedBy = 0;
            }

            Icon {
                anchors.centerIn: parent
                glyph: "grip"
                tint: Theme.dimText
            }
        }
        Heading {
            Layout.fillWidth: Theme.portrait
            Layout.preferredWidth: Math.round(box.width * 0.3)
            Layout.leftMargin: Theme.gap / 2
            color: box.switchedOn ? Theme.accent : Theme.dimText
            text: box.unit.label
            font.pixelSize: Theme.portrait ? Theme.smallSize : Math.round(Theme.smallSize * 1.12)
            Accessible.ignored: true
        }
        // Its first knobs, only to be looked at.
        Item {
            id: knobs

            readonly property int pitch: Math.round(height * 0.8)

            Layout.fillWidth: true
            Layout.fillHeight: true
            visible: !Theme.portrait
            opacity: box.switchedOn ? 1 : 0.45

            Repeater {
                model: Array.from(box.unit.handles).slice(0, Math.max(0, Math.min(9, (knobs.width - Theme.gap) / knobs.pitch)))

                KnobCap {
                    required property int index
                    required property HandleModel modelData

                    x: index * knobs.pitch
                    y: Math.round((knobs.height - height) / 2)
                    width: Math.round(knobs.height * 0.72)
                    degrees: (modelData.control.position - 0.5) * 270
                }
            }
        }
        ResponseButton {
            Layout.maximumWidth: box.width * 0.35
            Layout.rightMargin: Theme.gap
            iconOnly: Theme.portrait
            unit: box.unit
            onClicked: box.responseRequested()
        }
        Tool {
            id: earlier

            objectName: "earlier " + box.unit.effect
            enabled: box.place > 0
            glyph: "up"
            text: qsTr("Move %1 earlier").arg(box.unit.label)
            Accessible.description: box.Accessible.name
            onClicked: box.moved(-1)
        }
        Tool {
            id: later

            objectName: "later " + box.unit.effect
            enabled: box.place < box.count - 1
            glyph: "down"
            text: qsTr("Move %1 later").arg(box.unit.label)
            Accessible.description: box.Accessible.name
            onClicked: box.moved(1)
        }
        Tool {
            id: remove

            objectName: "remove " + box.unit.effect
            glyph: "delete"
            tint: Theme.danger
            text: qsTr("Remove %1").arg(box.unit.label)
            onClicked: box.removed()
        }
    }
}
