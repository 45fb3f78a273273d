import QtQuick
import Halfmoon

// A handle that a description puts on the panel.
ControlInput {
    required property HandleModel model
    // The size of its engraving, in pixels.
    property real lettering: 10
    // Of a handle with two positions.
    readonly property bool atTop: (choice === 1) !== model.flipped
    readonly property string topLegend: legends[model.flipped ? 0 : 1] ?? ""
    readonly property string bottomLegend: legends[model.flipped ? 1 : 0] ?? ""

    control: model.control
    title: model.label || control.label
    legends: model.legends
}
