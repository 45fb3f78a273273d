#pragma once

#include "tests/support/midi_bytes.h"

#include <algorithm>

// Music for tests to write into MIDI files. A tick is 5 ms, and a beat 100 ticks.
namespace halfmoon::test {

/// One track, as messages at their ticks.
class Tune {
public:
    explicit Tune(int channel) : channel_(channel) {}

    Tune& message(int tick, const std::string& hex) {
        messages_.emplace_back(tick, hex);
        return *this;
    }

    Tune& note(int tick, int number, int ticks = 95) {
        message(tick, QString::asprintf("%02x %02x 50", 0x8F + channel_, number).toStdString());
        return message(tick + ticks, QString::asprintf("%02x %02x 40", 0x7F + channel_, number).toStdString());
    }

    /// One note to a beat, from the start. 0 is a rest.
    Tune& line(const std::vector<int>& numbers, int ticks = 95) {
        for (int beat = 0; beat < std::ssize(numbers); ++beat) {
            if (numbers[beat] > 0) {
                note(100 * beat, numbers[beat], ticks);
            }
        }
        return *this;
    }

    Tune& named(const std::string& name) { return message(0, metaHex(3, name).substr(3)); }

    std::string hex() const {
        auto messages = messages_;
        std::ranges::stable_sort(messages, {}, &std::pair<int, std::string>::first);
        std::string text;
        int now = 0;
        for (const auto& [tick, message] : messages) {
            text +=
                QString::asprintf(" %02x %02x ", 0x80 | (tick - now) >> 7, (tick - now) & 0x7F).toStdString() + message;
            now = tick;
        }
        return text;
    }

private:
    int channel_;
    std::vector<std::pair<int, std::string>> messages_;
};

inline std::string fileOfTunes(const std::vector<Tune>& tunes) {
    std::vector<std::string> tracks(tunes.size());
    std::ranges::transform(tunes, tracks.begin(), &Tune::hex);
    return midiFileOf(tracks);
}

// Two bars of a hymn in G.
inline const std::vector<int> kSoprano{67, 71, 74, 74, 72, 71, 69, 67};
inline const std::vector<int> kAlto{62, 62, 66, 67, 67, 67, 66, 62};
inline const std::vector<int> kTenor{59, 55, 57, 59, 60, 62, 60, 59};
inline const std::vector<int> kBass{43, 43, 50, 47, 48, 50, 38, 43};

} // namespace halfmoon::test
