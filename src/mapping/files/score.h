#pragma once

#include "src/mapping/files/lyrics.h"
#include "src/mapping/files/performance.h"

namespace halfmoon {

/// A whole piece laid out in time, so that it can be played from anywhere.
struct Score {
    struct Note {
        double startSeconds = 0;
        double endSeconds = 0;
        int part = 0;
        Event press;
    };
    struct Step {
        double seconds = 0;
        Event event;
        /// The note that a key event belongs to.
        int note = -1;
    };
    struct Beat {
        double seconds = 0;
        /// From 1.
        int bar = 1;
        bool isFirst = false;
    };

    Score(const MidiFile& file, const ConsoleSpec& console, PerformanceOptions options = {});

    /// If the file runs on for long after its last event, ends it with that event's bar.
    void dropClosingSilence();

    int barCount() const { return beats.back().bar; }
    /// When a bar begins. For one past the last, when the piece ends.
    double secondsOfBar(int bar) const;
    int barAt(double seconds) const;

    /// A long silence at the end of the file is left off.
    double seconds = 0;
    std::vector<Part> parts;
    std::vector<Note> notes;
    std::vector<Step> steps;
    /// Never empty.
    std::vector<Beat> beats;
    std::vector<Syllable> lyrics;
};

/// Times that differ by less are the same moment.
inline constexpr double kMomentSeconds = 1e-6;

} // namespace halfmoon
