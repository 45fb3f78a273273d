import QtQuick
import Halfmoon

KeyedBox {
    objectName: "language"
    label: qsTr("Language")
    choices: Array.of({ key: "", text: qsTr("System language") }).concat(
        Array.from(App.languages).map(language => ({ key: language.code, text: language.name })))
    current: App.preferences.language
    onChosen: key => App.preferences.language = key
}
