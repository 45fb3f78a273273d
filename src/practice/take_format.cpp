#include "src/practice/take_format.h"

namespace halfmoon {

std::optional<std::string_view> ownTextOf(const MidiFileEvent& event) {
    if (event.isMeta && event.meta == MetaType::own && event.text().starts_with(kOwnEventMark)) {
        return event.text().substr(kOwnEventMark.size());
    }
    return std::nullopt;
}

TakeHeader takeHeaderOf(const MidiFile& file) {
    TakeHeader header;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event) && event.seconds == 0;) {
        const std::string_view text = ownTextOf(event).value_or("");
        if (text.starts_with(kConsolePrefix)) {
            header.console = text.substr(kConsolePrefix.size());
        } else if (text.starts_with(kChannelPrefix)) {
            header.channels.emplace_back(text.substr(kChannelPrefix.size()));
        } else if (text.starts_with(kStartPrefix)) {
            header.startingValues.emplace_back(text.substr(kStartPrefix.size()));
        }
    }
    return header;
}

} // namespace halfmoon
