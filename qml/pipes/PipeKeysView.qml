import QtQuick
import Halfmoon

// The keyboards for playing on the glass, under the pistons that change the whole organ.
Item {
    id: view

    required property ConsoleModel organ

    Bakelite {
        id: slip

        width: view.width
        height: pistons.height

        PistonBar {
            id: pistons

            x: Math.round((slip.width - childrenRect.width) / 2)
            width: slip.width
            organ: view.organ
            size: Math.round(Theme.touch)
            withDivisionals: false
        }
    }
    KeysView {
        y: slip.height
        width: view.width
        height: view.height - y
        organ: view.organ
    }
}
