pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// One signal that an output can play, with its level while it does.
RowLayout {
    id: row

    required property string key
    required property string label
    required property string glyph
    required property bool playing
    required property real levelDb

    signal flipped
    signal stepped(real db)

    component Step: Button {
        visible: row.playing
        flat: true
        iconOnly: true
        autoRepeat: true
    }

    spacing: 0

    Switch {
        objectName: "input " + row.key
        text: row.label
        showText: false
        active: row.playing
        onClicked: row.flipped()
    }
    Icon {
        Layout.leftMargin: Theme.gap * 1.5
        glyph: row.glyph
        tint: row.playing ? Theme.text : Theme.dimText
    }
    Label {
        Layout.fillWidth: true
        Layout.leftMargin: Theme.gap
        dim: !row.playing
        text: row.label
        Accessible.ignored: true
    }
    Step {
        objectName: "softer " + row.key
        enabled: row.levelDb > -60
        glyph: "down"
        text: qsTr("%1: down").arg(row.label)
        Accessible.description: level.text
        onClicked: row.stepped(Math.ceil(row.levelDb) - 1)
    }
    Label {
        id: level

        Layout.preferredWidth: Theme.textSize * 3.8
        visible: row.playing
        horizontalAlignment: Text.AlignHCenter
        text: (row.levelDb > 0 ? "+" : row.levelDb < 0 ? "−" : "") + "%L1 dB".arg(Math.abs(row.levelDb))
        font.bold: true
    }
    Step {
        objectName: "louder " + row.key
        enabled: row.levelDb < 12
        glyph: "up"
        text: qsTr("%1: up").arg(row.label)
        Accessible.description: level.text
        onClicked: row.stepped(Math.floor(row.levelDb) + 1)
    }
}
