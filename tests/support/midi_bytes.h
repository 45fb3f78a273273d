#pragma once

#include <QByteArray>

#include <string>
#include <vector>

namespace halfmoon::test {

inline std::string fromHex(const std::string& hex) {
    return QByteArray::fromHex(hex.c_str()).toStdString();
}

/// A standard MIDI file from each track's events in hexadecimal. At 100 ticks a beat, a tick is 5 ms until a tempo
/// says otherwise.
inline std::string midiFileOf(const std::vector<std::string>& tracks, int format = 1, int division = 100) {
    std::string bytes =
        "MThd" + fromHex(QString::asprintf("00000006 %04x %04zx %04x", format, tracks.size(), division).toStdString());
    for (const std::string& track : tracks) {
        const std::string events = fromHex(track);
        bytes += "MTrk" + fromHex(QString::asprintf("%08zx", events.size()).toStdString()) + events;
    }
    return bytes;
}

/// A meta event with up to 127 bytes, at once.
inline std::string metaHex(int type, const std::string& data) {
    return QString::asprintf(" 00 ff %02x %02zx ", type, data.size()).toStdString() +
           QByteArray::fromStdString(data).toHex().toStdString() + " ";
}

} // namespace halfmoon::test
