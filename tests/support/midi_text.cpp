#include "tests/support/midi_text.h"

#include "src/formats/text/words.h"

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

MidiConfiguration configurationOf(MidiSetup setup) {
    static const auto kProfiles = [] {
        std::map<std::string, Profile> all;
        for (const std::string& name : builtInProfiles().names()) {
            all[name] = loadProfile(name);
        }
        return all;
    }();
    return {std::move(setup), kProfiles};
}

} // namespace halfmoon::test
