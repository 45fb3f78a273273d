#pragma once

#include "tests/support/console_rig.h"
#include "tests/support/scratch_folder.h"

#include <QList>

#include <algorithm>
#include <cmath>

namespace halfmoon::test {

inline double temperedHz(double note) {
    return 440 * std::pow(2, (note - 69) / 12);
}

/// The nearest notes to all the tones in a stretch of sound, from the lowest.
inline QList<int> notesIn(const Signal& sound) {
    QList<int> notes;
    for (const Line& line : spectralLines(sound, -50)) {
        notes.push_back(static_cast<int>(std::lround(69 + cents(line.hz, 440) / 100)));
    }
    std::ranges::sort(notes);
    return notes;
}

inline QList<int> heard(const ConsoleRig& rig, double fromSeconds = 0.1) {
    return notesIn(rig.run(fromSeconds + 0.6).after(fromSeconds));
}

/// A dry, mono organ whose pipes are pure, steady tones, so that a spectrum shows which of them sound.
class SmallOrgan {
public:
    static constexpr const char* kSine = R"(name = "Sine"
        harmonics_db.60 = [0]
        attack.60 = 5
        release.60 = 5
        unsteadiness.60 = [0, 0]
    )";

    /// `more` is laid over its description, and `rank` is the voice of all its pipes.
    ConsoleRig rig(const std::string& more = {}, const std::string& rank = kSine) const {
        folder.write("voice.toml", rank);
        folder.write("base.toml", R"(
            keyboards = { great = {}, swell = {}, choir = {}, pedal = { kind = "pedalboard" } }
            sources.chest = { type = "pipes", level_db = -6, tremulants.swell = { rate_hz = 6, cents = 20, db = 2 } }
            outputs.main = { inputs = ["chest"], channels = [1] }
            defaults.wind.sag = 0
            [divisions.great]
            stops.eight = { voice = "voice.toml", feet = 8 }
            stops.four = { voice = "voice.toml", feet = 4 }
            stops.borrowed = { rank = "great.eight", feet = 4 }
            pistons = ["four"]
            [divisions.swell]
            stops.quint = { voice = "voice.toml", feet = "2 2/3" }
            pistons = ["quint tremulant swell-super"]
            [divisions.choir]
            stops.tierce = { voice = "voice.toml", feet = "1 3/5" }
            [divisions.pedal]
            stops.sixteen = { voice = "voice.toml", feet = 16 }
            [couplers]
            great-to-pedal = { from = "great", to = "pedal", reversible = "Gt" }
            swell-to-great = { from = "swell", to = "great" }
            swell-to-great-sub = { from = "swell", to = "great", feet = 16 }
            choir-to-swell = { from = "choir", to = "swell" }
            swell-sub = { from = "swell", feet = 16 }
            swell-super = { from = "swell", feet = 4 }
            swell-unison-off = { from = "swell", unison_off = true }
            bass = { from = "pedal", to = "great", keys = "lowest" }
            melody = { from = "swell", to = "great", keys = "highest" }
            [pipes]
            generals = ["great.eight", "great.four swell.quint swell-to-great swell.tremulant"]
            crescendo = ["great.four", "swell.quint swell-to-great"]
        )");
        return ConsoleRig(folder.write("organ.toml", "extends = \"base.toml\"\n" + more));
    }

    ScratchFolder folder;
};

} // namespace halfmoon::test
