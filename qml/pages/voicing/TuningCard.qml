import QtQuick
import QtQuick.Layouts
import Halfmoon

Card {
    id: card

    required property ConsoleModel organ
    readonly property ControlModel temperament: organ.control("temperament")
    readonly property ControlModel root: organ.control("tuning.root")

    title: qsTr("The whole organ")

    RowLayout {
        spacing: Theme.gap

        Label {
            Layout.preferredWidth: Theme.row * 2.3
            text: card.temperament.label
        }
        KeyedBox {
            objectName: "temperament"
            label: card.temperament.label
            choices: Array.from(card.temperament.choices).map((text, index) => ({ key: index + card.temperament.minimum, text }))
            current: card.organ.pipes.hasScale ? qsTr("From a file or MIDI") : card.temperament.value
            onChosen: key => {
                if (typeof key === "number") {
                    card.temperament.set(key);
                    card.organ.pipes.clearScale();
                }
            }
        }
        Button {
            objectName: "open scale"
            glyph: "folder"
            iconOnly: true
            text: scales.title
            onClicked: scales.open()
        }
    }
    RowLayout {
        spacing: Theme.gap

        Label {
            Layout.preferredWidth: Theme.row * 2.3
            text: card.root.label
        }
        ComboBox {
            objectName: "tuning.root"
            label: card.root.label
            model: card.root.choices
            currentIndex: card.root.value - card.root.minimum
            onActivated: index => card.root.set(index + card.root.minimum)
        }
    }
    ControlSlider {
        control: card.organ.control("pitch")
        stepSize: 1
    }
    ControlSlider {
        control: card.organ.control("transposer")
    }
    ControlSlider {
        control: card.organ.control("wind.sag")
    }
    Dialog {
        id: scales

        widthInRows: 15
        title: qsTr("Tune to a Scala file")

        FileChooser {
            objectName: "scales"
            folder: Practice.places[0]
            entries: scales.visible ? App.listScales(folder) : []
            onChosen: path => {
                Qt.callLater(scales.close);
                App.openScale(path);
            }
        }
    }
}
