import QtQuick
import Halfmoon

// What the preset keys and the preset buttons share.
ControlInput {
    required property KeyboardModel keyboard
    // A key that was rewired no longer is what the factory called it.
    readonly property var names: Array.from(keyboard.presetNames).map((name, key) => {
        const set = keyboard.presetSets[key];
        return App.registrations.rewired.includes(set) ? App.registrations.wiringOf(set) : name;
    })

    control: keyboard.preset
    legends: Array.from(control.choices).map((letter, key) => names[key] ? letter + " · " + names[key] : letter)
}
