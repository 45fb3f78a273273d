#pragma once

#include "src/voicing/sets/ini_file.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// The ranks of a GrandOrgue definition, read as stops come to need them. Everything here throws InputError.
class OdfRanks {
public:
    static constexpr int kMostSamples = 60'000;

    explicit OdfRanks(const IniFile& file) : file_(file) {}

    /// What the keys of one of a manual's stops play, with every reference followed to the pipe itself.
    std::vector<RankSpan> spansOf(const IniSection& stop, const IniSection& manual);

    /// Each one's `chest` is the number of its windchest group, less 1.
    const std::vector<SetRank>& all() const { return ranks_; }

private:
    struct PipePlace {
        int rank = 0;
        int index = 0;
    };
    /// Some of a rank's pipes, from the first of a stop's keys that plays one.
    struct Run {
        int rank = 0;
        int firstPipe = 0;
        int firstKeyInStop = 0;
        int count = 0;
    };

    std::vector<Run> runsOf(const IniSection& stop, const IniSection& manual);
    int rankOf(const IniSection& section, int usualLowestNote);
    /// Nothing for a silent pipe.
    std::optional<PipePlace> resolved(PipePlace place);

    const IniFile& file_;
    std::vector<SetRank> ranks_;
    /// One for each rank.
    std::vector<const IniSection*> sections_;
    int sampleCount_ = 0;
};

/// The MIDI note of a manual's logical key, which counts from 1.
int noteOfLogicalKey(const IniSection& manual, int key);

} // namespace halfmoon
