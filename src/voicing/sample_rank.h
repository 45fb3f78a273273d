#pragma once

#include "src/formats/description/compound_file.h"
#include "src/voicing/recorded_pipe.h"

#include <functional>

// From the samples of one stop to its rank, wherever their bytes lie.
namespace halfmoon {

/// Returns the bytes of a sound file, or throws InputError. It is called more than once, and from any thread.
using OpenSound = std::function<std::string()>;

struct Sample {
    /// For messages. It need not be a path, nor UTF-8.
    std::string name;
    /// The MIDI note of the key that plays it. A compound stop needs it.
    std::optional<int> key{};
    OpenSound open{};
    /// The MIDI note at which it is said to sound. The sound itself counts for more.
    std::optional<double> noteHint{};
    /// Empty unless the release is a file of its own. It is used if the sample has none.
    OpenSound openRelease{};
};

enum class SampleKind { plain, struck, compound };

/// In the units of a description's tremulant: how far pitch and level swing to either side.
struct TremulantFigures {
    double rateHz = 0;
    double cents = 0;
    double db = 0;
};

/// What became of one sample.
struct SampleFit {
    /// Why it was left out, without its name. Empty if it was used; otherwise nothing below counts.
    std::string refusal{};
    /// Whatever else its owner should hear of, such as a name that disagrees with the sound.
    Words remarks{};
    /// As it sounds. Of a compound stop, the pitch that an 8' pipe in tune with it would have.
    double hz = 0;
    /// RMS in dB of full scale, as the mean of the channels' powers: while it is held, or as it is struck.
    double levelDb = 0;
    /// From -1 (left) to 1, by the law of a rank's `pan`: (right - left) / (right + left) in amplitude.
    double balance = 0;
    Segments segments{};
    /// It was recorded with this one, which has been taken out.
    std::optional<TremulantFigures> tremulant{};

    bool isUsed() const { return refusal.empty(); }
    double note() const { return noteOfHz(hz); }
};

struct SampleRankOptions {
    std::string name{};
    std::string credit{};
    /// Found from the sound unless it is given.
    std::optional<SampleKind> kind{};
    /// Which the sound cannot tell.
    bool isReed = false;
    /// Each pipe then sounds at its recording's level, where a stop's `level_db` is 0.
    bool keepsLevel = false;
    /// Gets the share of the work that is done, from any thread but one at a time. Returning false cancels.
    std::function<bool(double)> progress{};
};

struct SampleRank {
    SampleKind kind = SampleKind::plain;
    /// Of a plain or a struck rank.
    RankVoice voice{};
    /// Of a compound one.
    CompoundVoice compound{};
    /// One for each sample, in their order.
    std::vector<SampleFit> samples{};
    /// Of a plain rank: the pipes that it was fitted to, in order of pitch.
    std::vector<RecordedPipe> pipes{};
    /// The medians, if most of the samples have one.
    std::optional<TremulantFigures> tremulant{};

    /// Every sample was refused, so there is no voice.
    bool isEmpty() const { return std::ranges::none_of(samples, &SampleFit::isUsed); }
    /// Of its rank file. It must not be empty.
    std::string text() const;
};

/// Works on all cores, with one recording in memory for each. A bad sample is refused, and never throws.
/// Returns nothing if it was cancelled.
std::optional<SampleRank> fitSamples(const std::vector<Sample>& samples, const SampleRankOptions& options = {});

} // namespace halfmoon
