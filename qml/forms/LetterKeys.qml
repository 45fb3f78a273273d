pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Types into a field, for a touchscreen without a keyboard.
ColumnLayout {
    id: keys

    required property TextField field
    //: The three rows of letters on your language's keyboard, with spaces between them. Add its accented letters.
    readonly property var rows: Array.of("1234567890-").concat(qsTr("qwertyuiop asdfghjkl' zxcvbnm.").split(" "))
    property bool shifted: false
    // A name starts with a capital by itself.
    readonly property bool capitals: shifted !== (field.selectionStart === 0)

    function type(text: string): void {
        field.remove(field.selectionStart, field.selectionEnd);
        field.insert(field.cursorPosition, text);
        shifted = false;
    }

    function erase(): void {
        const start = field.selectionStart;
        field.remove(field.selectedText ? start : Math.max(0, start - 1), field.selectionEnd);
    }

    component Cap: Button {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        horizontalPadding: 0
        focusPolicy: Qt.NoFocus
    }

    objectName: "letter keys"
    Layout.fillWidth: true
    Layout.fillHeight: false
    spacing: Theme.line * 2

    LayoutRepeater {
        model: keys.rows

        RowLayout {
            id: row

            required property string modelData

            spacing: keys.spacing

            LayoutRepeater {
                model: Array.from(row.modelData)

                Cap {
                    required property string modelData

                    objectName: "letter " + modelData
                    // The capital of ß is two letters.
                    text: keys.capitals && modelData.toUpperCase().length === 1 ? modelData.toUpperCase() : modelData
                    onClicked: keys.type(text)
                }
            }
        }
    }
    RowLayout {
        spacing: keys.spacing

        Cap {
            objectName: "letter shift"
            iconOnly: true
            glyph: "up"
            text: qsTr("Capitals")
            selected: keys.capitals
            onClicked: keys.shifted = !keys.shifted
        }
        Cap {
            objectName: "letter space"
            Layout.preferredWidth: 3
            text: qsTr("Space")
            onClicked: keys.type(" ")
        }
        Cap {
            objectName: "letter erase"
            iconOnly: true
            autoRepeat: true
            glyph: "erase"
            text: qsTr("Erase")
            onClicked: keys.erase()
        }
    }
}
