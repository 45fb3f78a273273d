#include "src/formats/midi/stream_parser.h"

namespace halfmoon {

std::size_t midiMessageLength(std::uint8_t status) {
    if (status < 0xF0) {
        return status >= 0xC0 && status < 0xE0 ? 2 : 3;
    }
    return status == 0xF0 ? 0 : status == 0xF2 ? 3 : status == 0xF1 || status == 0xF3 ? 2 : 1;
}

void MidiStreamParser::take(MidiBytes bytes, const std::function<void(MidiBytes)>& deliver) {
    for (const std::uint8_t& byte : bytes) {
        if (isRealTime(byte)) {
            deliver({&byte, 1});
            continue;
        }
        const bool endsSysex = byte == 0xF7 && !message_.empty() && message_.front() == 0xF0;
        if ((byte >= 0x80 && !endsSysex) || message_.size() >= kMostSysexBytes) {
            message_.clear();
        }
        if (message_.empty() && (byte < 0x80 || byte == 0xF7)) {
            continue;
        }
        message_.push_back(byte);
        if (endsSysex || message_.size() == midiMessageLength(message_.front())) {
            deliver(message_);
            message_.resize(message_.front() < 0xF0 ? 1 : 0);
        }
    }
}

} // namespace halfmoon
