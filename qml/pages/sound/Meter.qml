pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// An output's level before its limiter: red means that the limiter is at work.
Item {
    id: gauge

    required property MeterModel meter
    readonly property int segments: Math.max(12, Math.min(60, Math.floor(width / Theme.gap * 1.2)))
    readonly property real topDb: 6
    readonly property int lit: Math.ceil((meter.levelDb - meter.floorDb) / (topDb - meter.floorDb) * segments)

    objectName: "meter"
    implicitHeight: Math.round(Theme.smallSize * 1.3 + Theme.gap * 1.3)
    Accessible.role: Accessible.Indicator
    Accessible.name: meter.label + ", " + reading.text

    Label {
        width: gauge.width - reading.width
        dim: true
        text: gauge.meter.label
        font.pixelSize: Theme.smallSize
        Accessible.ignored: true
    }
    Label {
        id: reading

        anchors.right: parent.right
        dim: true
        text: (gauge.lit > 0 ? Math.round(gauge.meter.levelDb) : "−∞") + " dB"
        font.pixelSize: Theme.smallSize
        Accessible.ignored: true
    }
    Repeater {
        model: gauge.segments

        Rectangle {
            required property int index
            readonly property real db: gauge.meter.floorDb + index / gauge.segments * (gauge.topDb - gauge.meter.floorDb)
            readonly property color lamp: db >= -1 ? Theme.danger : db >= -12 ? Theme.accent : Theme.good

            x: Math.round(index * gauge.width / gauge.segments)
            y: gauge.height - height
            width: Math.round((index + 1) * gauge.width / gauge.segments) - x - 2 * Theme.line
            height: Theme.gap
            color: index < gauge.lit ? lamp : Qt.darker(lamp, 4.5)
        }
    }
}
