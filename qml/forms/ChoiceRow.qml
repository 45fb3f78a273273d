import QtQuick
import Halfmoon

FormRow {
    id: row

    property alias choices: box.choices
    property alias current: box.current

    signal chosen(var key)

    KeyedBox {
        id: box

        objectName: row.objectName + " box"
        label: row.label
        choices: []
        current: ""
        onChosen: key => row.chosen(key)
    }
}
