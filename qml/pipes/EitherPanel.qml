import QtQuick
import Halfmoon

// For the panel in a window of its own.
EitherView {
    view: "panel"
}
