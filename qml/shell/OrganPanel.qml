import QtQuick
import Halfmoon

// For the panel in a window of its own.
OrganView {
    view: "panel"
}
