import QtQuick
import Halfmoon

// One titled block of the panel view. Its children fill what the title leaves.
Bakelite {
    id: plate

    required property string title
    required property real cell
    // Null if it is on another page.
    required property var place
    default property alias content: body.data

    x: place?.x ?? 0
    y: place?.y ?? 0
    width: place?.width ?? cell * 4
    height: place?.height ?? cell * 4
    visible: Boolean(place)
    radius: cell * 0.12
    Accessible.role: Accessible.Grouping
    Accessible.name: title

    Engraving {
        id: caption

        x: body.x
        width: body.width
        height: Math.round(plate.cell * (plate.title ? 0.45 : 0.12))
        size: plate.cell * 0.25
        text: plate.title
        color: Theme.brass
        font.letterSpacing: size * 0.12
    }
    Item {
        id: body

        x: Math.floor(plate.cell * 0.11)
        y: caption.height
        width: plate.width - 2 * x
        height: plate.height - y - x
    }
}
