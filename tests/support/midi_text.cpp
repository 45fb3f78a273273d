#include "tests/support/midi_text.h"

#include "src/files/words.h"

#include <QByteArray>

namespace halfmoon::test {

std::vector<MidiMessage> messagesOf(const std::string& hex) {
    std::vector<MidiMessage> messages;
    for (const std::string& part : split(hex, ',')) {
        if (const QByteArray bytes = QByteArray::fromHex(part.c_str()); !bytes.isEmpty()) {
            messages.emplace_back(bytes.begin(), bytes.end());
        }
    }
    return messages;
}

ConsoleSpec pipeConsole() {
    ConsoleSpec console;
    console.keyboards = {{.id = "great", .label = "Great", .midiChannel = 1},
                         {.id = "swell", .label = "Swell", .midiChannel = 2},
                         {"pedal", "Pedal", KeyboardKind::pedalboard, 36, 67, 3}};
    for (const KeyboardSpec& keyboard : console.keyboards) {
        for (const char* stop : {"principal8", "flute8", "octave4", "trumpet8"}) {
            console.controls.add(switchControl("stop." + keyboard.id + "." + stop, stop, false));
        }
    }
    for (const char* id : {"coupler.swell-great", "coupler.great-pedal", "tutti"}) {
        console.controls.add(switchControl(id, id, false));
    }
    for (const char* id : {"general.1", "general.2", "general.3", "cancel"}) {
        ControlSpec piston = switchControl(id, id, false);
        piston.momentary = true;
        console.controls.add(piston);
    }
    for (const char* id : {"swell.swell", "choir.swell", "swell.tremulant.rate", "swell.tremulant.depth"}) {
        console.controls.add(amountControl(id, id, 1));
    }
    return console;
}

} // namespace halfmoon::test
