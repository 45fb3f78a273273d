import QtQuick
import Halfmoon

ComboBox {
    readonly property var codes: Array.of("").concat(Array.from(App.languages).map(language => language.code))

    objectName: "language"
    label: qsTr("Language")
    model: Array.of(qsTr("System language")).concat(Array.from(App.languages).map(language => language.name))
    // A new language makes a new model, which would put the choice back to the first.
    onModelChanged: currentIndex = Qt.binding(() => Math.max(0, codes.indexOf(App.preferences.language)))
    onActivated: index => App.preferences.language = codes[index]
}
