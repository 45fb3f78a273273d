pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// One effect as a unit in a rack, with a knob for each control that it declares. No lettering shrinks: the knobs stand
// as far apart as the longest word needs, in rows of like length.
RackCase {
    id: box

    required property GroupModel unit
    readonly property real cell: Math.max(Theme.touch * 0.95, 40)
    readonly property int lettering: Math.max(Theme.smallSize, Math.round(cell * 0.25))
    // Its name and switch stand at the left where there is room, or else above.
    readonly property bool wide: width > cell * 18
    readonly property var handles: Array.from(unit.handles)
    readonly property real leastPitch: handles.reduce(
        (widest, handle) => Math.max(widest, ...unbreakable(handle).map(text => metrics.advanceWidth(text) + Theme.gap)), cell * 1.7)
    readonly property int rowCount: Math.ceil(handles.length / Math.max(1, Math.floor(knobs.width / leastPitch)))
    readonly property int pitch: Math.min(Math.max(leastPitch, cell * 2.3), knobs.width / Math.ceil(handles.length / rowCount))

    signal responseRequested

    // A number stays with its unit.
    function captionOf(handle: HandleModel): string {
        return handle.label.replace(/(\d) /g, "$1\u00A0");
    }

    function unbreakable(handle: HandleModel): var {
        return captionOf(handle).split(" ").concat(Array.from(handle.legends));
    }

    function startOfRow(row: int): int {
        return Math.ceil(row * handles.length / rowCount);
    }

    cheek: Math.round(cell * (width > cell * 12 ? 0.32 : 0.12))
    implicitHeight: Math.max(knobs.y + knobs.height, head.y + head.height) + Theme.gap
    Accessible.role: Accessible.Grouping
    Accessible.name: unit.label

    FontMetrics {
        id: metrics

        font.family: Theme.family
        font.pixelSize: box.lettering
        font.bold: true
    }
    GridLayout {
        id: head

        x: box.cheek + Theme.gap * 1.2
        y: box.wide ? Theme.gap * 1.5 : Theme.gap / 3
        width: box.wide ? Theme.smallSize * 12.5 : box.width - 2 * x
        columns: box.wide ? 1 : 3
        rowSpacing: 0
        columnSpacing: Theme.gap

        Heading {
            Layout.fillWidth: true
            Layout.minimumHeight: box.wide ? 0 : Theme.row
            text: box.unit.label
            wrapMode: Text.Wrap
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
    Column {
        id: knobs

        x: box.wide ? head.x + head.width : box.cheek + Theme.gap / 2
        y: box.wide ? Theme.gap : head.y + head.height
        width: box.width - x - box.cheek - Theme.gap / 2
        spacing: Theme.gap
        opacity: box.unit.power && box.unit.power.value === 0 ? 0.45 : 1

        // A knob keeps its place in the tab order, and its finger, when the rows are dealt out anew.
        Item {
            id: field

            property real captionHeight: 0
            readonly property int knobHeight: Math.round(box.cell * 1.4 + box.lettering * 1.4)
            readonly property int rowHeight: knobHeight + captionHeight + Theme.gap

            function measure(): void {
                captionHeight = Array.from(children).reduce((most, child) => Math.max(most, child.captionHeight ?? 0), 0);
            }

            width: knobs.width
            height: Math.max(0, box.rowCount * rowHeight - Theme.gap)

            Repeater {
                model: box.handles
                onCountChanged: field.measure()

                Knob {
                    id: knob

                    required property int index
                    required property HandleModel modelData
                    readonly property int row: Math.floor(index * box.rowCount / box.handles.length)
                    readonly property real captionHeight: caption.implicitHeight

                    x: (index - box.startOfRow(row)) * box.pitch
                    y: row * field.rowHeight
                    width: box.pitch
                    height: field.knobHeight
                    model: modelData
                    lettering: box.lettering
                    pointed: false
                    takesWheel: false
                    captioned: false
                    onCaptionHeightChanged: field.measure()

                    Engraving {
                        id: caption

                        objectName: "caption"
                        x: Theme.gap / 4
                        y: knob.height
                        width: knob.width - 2 * x
                        size: box.lettering
                        text: box.captionOf(knob.modelData)
                        wrapMode: Text.Wrap
                        fontSizeMode: Text.FixedSize
                        font.capitalization: Font.MixedCase
                    }
                }
            }
        }
        ResponseButton {
            x: Theme.gap
            width: Math.min(implicitWidth, knobs.width - 2 * x)
            unit: box.unit
            onClicked: box.responseRequested()
        }
    }
}
