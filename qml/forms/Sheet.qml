import QtQuick
import Halfmoon

// The ground of a card, a menu or a dialog.
Rectangle {
    radius: Theme.radius * 1.5
    color: Theme.surface
    border.width: Theme.line
    border.color: Theme.border
}
