pragma Singleton
import QtQuick
import Halfmoon

// Qt 6.4 lets only one QML singleton import its own module, and this is that one.
//
// The pages of the menu, and which of them is open. A locked kiosk has only those that are `forVisitors`.
QtObject {
    readonly property var all: [
        { name: "play", title: qsTr("Organ"), glyph: "console", file: "pages/PlayPage.qml", forVisitors: true },
        { name: "registrations", title: qsTr("Registrations"), glyph: "list", file: "pages/RegistrationsPage.qml", forVisitors: true },
        { name: "presets", title: qsTr("Preset keys"), glyph: "wire", file: "pages/PresetKeysPage.qml", forPresetKeys: true },
        { name: "voicing", title: qsTr("Tuning and voicing"), glyph: "pipes", file: "pages/VoicingPage.qml", forPipes: true },
        { name: "practice", title: qsTr("Practice"), glyph: "metronome", file: "practice/PracticePage.qml", notInPlugin: true },
        { name: "sound", title: qsTr("Sound"), glyph: "sound", file: "pages/SoundPage.qml" },
        { name: "midi", title: "MIDI", glyph: "plug", file: "setup/MidiPage.qml" },
        { name: "audio", title: qsTr("Audio"), glyph: "speaker", file: "setup/AudioPage.qml", notInPlugin: true },
        { name: "settings", title: qsTr("Settings"), glyph: "settings", file: "pages/SettingsPage.qml" },
        { name: "help", title: qsTr("Keys and gestures"), glyph: "help", file: "pages/HelpPage.qml", forVisitors: true },
        { name: "about", title: qsTr("About Halfmoon"), glyph: "info", file: "pages/AboutPage.qml", forVisitors: true }
    ]
    readonly property bool hasPresetKeys: Array.from(App.organ.keyboards).some(keyboard => keyboard.preset)
    readonly property var allowed: all.filter(page => (page.forVisitors || !App.kiosk.locked)
        && (!page.forPipes || App.organ.pipes) && (!page.forPresetKeys || hasPresetKeys)
        && !(page.notInPlugin && App.isPluginWindow))
    // Visitors are told only of problems.
    readonly property var notices: Array.from(App.notices).filter(notice => notice.problem || !App.kiosk.locked)
    // The header's mark for an import has been pressed.
    property bool showsImport: false
    property string current: "play"
    readonly property url source: Qt.resolvedUrl("../" + (allowed.find(page => page.name === current) ?? all[0]).file)

    function showView(view: string): void {
        App.preferences.view = view;
        current = "play";
    }

    onAllowedChanged: if (!allowed.some(page => page.name === current)) current = "play"
}
