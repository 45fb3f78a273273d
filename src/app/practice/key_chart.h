#pragma once

#include "src/app/practice/playhead.h"

namespace halfmoon {

struct ChartKey {
    int keyboard = 0;
    int note = 0;
    bool isPedal = false;

    bool operator==(const ChartKey&) const = default;
    /// An organist chooses the manual, so the same note on any of them will do. The pedals stand apart.
    bool standsFor(const ChartKey& other) const { return note == other.note && isPedal == other.isPedal; }
};

/// A piece as the keys that it takes: transposed, folded into the compass, and with voices in unison as one note.
struct KeyChart {
    struct Note {
        double startSeconds = 0;
        double endSeconds = 0;
        ChartKey key;
        /// -1 if several parts share it.
        int part = 0;
        /// It belongs to a part that is left to the player.
        bool isOwn = false;
        /// Another voice has the key until then, so it may be held on instead of being struck again.
        bool mayBeTied = false;
    };
    /// The player's notes that begin together.
    struct Chord {
        /// When the first of them begins, or a note of the console's that goes with them.
        double seconds = 0;
        std::vector<int> notes;
    };

    KeyChart(const Score& score, const ConsoleSpec& console, const PracticeSettings& settings);

    /// The places of the notes that sound at any time between the two, in order. Its cost goes by their number.
    std::vector<int> notesBetween(double fromSeconds, double toSeconds) const;
    /// The place of the first chord with a note that begins then or later.
    std::size_t chordFrom(double seconds) const;

    /// In order of their starts.
    std::vector<Note> notes;
    std::vector<Chord> chords;

private:
    void findTies();
    void findChords();

    /// For each note, the latest end of it and all before it.
    std::vector<double> latestEndSeconds_;
};

} // namespace halfmoon
