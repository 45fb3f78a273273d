#include "src/voicing/samples/struck_fit.h"

#include "src/formats/text/input_error.h"
#include "src/voicing/pitch.h"
#include "src/voicing/samples/levels.h"

namespace halfmoon {
namespace {

constexpr std::size_t kMostModes = 48;
/// The bars of one rank are not quite of one shape, so a mode's ratio varies by this much.
constexpr double kSameModeSemitones = 0.5;
/// From A = 440 Hz, for an organ at an old pitch.
constexpr double kFurthestTuningSemitones = 1.3;

double strokeSecondsOf(const Recording& recording) {
    std::int64_t first = recording.frames();
    float peak = 0;
    for (const std::vector<float>& samples : recording.channels) {
        peak = std::max(peak, std::abs(std::ranges::max(samples, {}, [](float one) { return std::abs(one); })));
    }
    for (const std::vector<float>& samples : recording.channels) {
        const auto loud = std::ranges::find_if(samples, [&](float one) { return std::abs(one) > peak / 8; });
        first = std::min<std::int64_t>(first, loud - samples.begin());
    }
    return static_cast<double>(first) / recording.rate;
}

/// A long look tells close modes apart, and short ones catch those that are soon gone.
Numbers modesHzOf(const Recording& recording, double strokeSeconds) {
    Numbers modesHz;
    for (const double seconds : {0.6, 0.15, 0.04}) {
        const Spectrum spectrum = spectrumOf(recording, {strokeSeconds, strokeSeconds + seconds}, 1);
        if (spectrum.power.size() < 64) {
            continue;
        }
        for (const Tone& tone : tonesOf(spectrum)) {
            const auto isNear = [&](double hz) { return std::abs(hz - tone.hz) < 0.02 * hz + spectrum.toneWidthHz(); };
            if (std::ranges::none_of(modesHz, isNear)) {
                modesHz.push_back(tone.hz);
            }
        }
    }
    return modesHz;
}

/// A straight line through its decibels, in which the loud part counts most.
RingingPartial partialOf(const Recording& recording, double strokeSeconds, double hz, double windowSeconds) {
    constexpr double kFollowedFallDb = 40;
    constexpr double kMostGuessedRiseDb = 10;
    const HarmonicFollower follower(recording, hz, windowSeconds);
    const double halfSeconds = std::max(windowSeconds, 3 / hz) / 2;
    Numbers times;
    Numbers levelsDb;
    double loudestDb = -200;
    for (double seconds = halfSeconds; times.size() < 3 || strokeSeconds + seconds + halfSeconds < recording.seconds();
         seconds += 0.004 + seconds / 8) {
        times.push_back(seconds);
        levelsDb.push_back(2 * dbOfPower(follower.level(1, strokeSeconds + seconds)));
        loudestDb = std::max(loudestDb, levelsDb.back());
        if (times.size() >= 3 && levelsDb.back() < loudestDb - kFollowedFallDb) {
            break;
        }
    }
    double weights = 0, sumSeconds = 0, sumDb = 0, sumSquares = 0, sumProducts = 0;
    for (std::size_t index = 0; index < times.size(); ++index) {
        const double weight = std::pow(10, (levelsDb[index] - loudestDb) / 20) * (0.004 + times[index] / 8);
        weights += weight;
        sumSeconds += weight * times[index];
        sumDb += weight * levelsDb[index];
        sumSquares += weight * times[index] * times[index];
        sumProducts += weight * times[index] * levelsDb[index];
    }
    const double slope =
        (sumProducts - sumSeconds * sumDb / weights) / (sumSquares - sumSeconds * sumSeconds / weights);
    const double dbPerSecond = std::clamp(-slope, 2.0, 3000.0);
    const double strokeDb = std::min((sumDb + dbPerSecond * sumSeconds) / weights, loudestDb + kMostGuessedRiseDb);
    return {hz, std::pow(10, strokeDb / 10), 60 / dbPerSecond};
}

double energyOf(const RingingPartial& partial) {
    return partial.power * partial.ringSeconds;
}

/// The lowest partial that is about as loud as any, which for a bar is its note.
double primeNoteOf(const Stroke& stroke) {
    const double most = energyOf(std::ranges::max(stroke.partials, {}, energyOf));
    double lowestHz = HUGE_VAL;
    for (const RingingPartial& partial : stroke.partials) {
        lowestHz = energyOf(partial) > most / 20 ? std::min(lowestHz, partial.hz) : lowestHz;
    }
    return noteOfHz(lowestHz);
}

/// The whole octaves that most of `intervals` are near, if they are at least half of `count`.
std::optional<double> sharedOctavesOf(const Numbers& intervals, std::size_t count) {
    if (intervals.empty()) {
        return std::nullopt;
    }
    const double semitones = 12 * std::round(medianOf(intervals) / 12);
    const std::size_t near = std::ranges::count_if(
        intervals, [&](double one) { return std::abs(one - semitones) < kFurthestTuningSemitones; });
    return 2 * near > count ? std::optional(semitones) : std::nullopt;
}

/// Roughly: by the keys where there are any.
Numbers nominalNotesOf(const std::vector<Stroke>& strokes) {
    Numbers stated;
    Numbers heard;
    for (const Stroke& stroke : strokes) {
        if (stroke.key) {
            heard.push_back(primeNoteOf(stroke) - *stroke.key);
        }
        if (stroke.key && stroke.statedNote) {
            stated.push_back(*stroke.statedNote - *stroke.key);
        }
    }
    const auto shift = sharedOctavesOf(stated, heard.size()) ? sharedOctavesOf(stated, heard.size())
                                                             : sharedOctavesOf(heard, heard.size());
    // Keys that are no octaves from a sound which they all follow alike are a mere numbering.
    const bool areKeys = shift || (!heard.empty() && std::abs(medianOf(heard)) < 20);
    return transformed<Numbers>(strokes, [&](const Stroke& stroke) {
        return stroke.key && areKeys ? *stroke.key + shift.value_or(0)
                                     : stroke.statedNote.value_or(primeNoteOf(stroke));
    });
}

/// The strongest within reach of `note`, or null.
const RingingPartial* partialNear(const Stroke& stroke, double note) {
    const RingingPartial* found = nullptr;
    for (const RingingPartial& partial : stroke.partials) {
        if (std::abs(noteOfHz(partial.hz) - note) < kSameModeSemitones &&
            (found == nullptr || energyOf(partial) > energyOf(*found))) {
            found = &partial;
        }
    }
    return found;
}

/// Each stroke is tuned by the mode that is strongest throughout the rank.
Numbers struckPitchesOf(const std::vector<Stroke>& strokes) {
    const Numbers notes = nominalNotesOf(strokes);
    const auto strongestNoteOf = [](const Stroke& stroke) {
        return noteOfHz(std::ranges::max(stroke.partials, {}, energyOf).hz);
    };
    Numbers intervals;
    for (std::size_t index = 0; index < strokes.size(); ++index) {
        intervals.push_back(strongestNoteOf(strokes[index]) - notes[index]);
    }
    const double interval = std::ranges::max(intervals, {}, [&](double one) {
        return std::ranges::count_if(intervals,
                                     [&](double other) { return std::abs(one - other) < kSameModeSemitones; });
    });
    const double wholeInterval = 12 * std::log2(std::max(std::round(std::exp2(interval / 12)), 1.0));
    const double ratio =
        std::exp2((std::abs(wholeInterval - interval) < kFurthestTuningSemitones ? wholeInterval : interval) / 12);
    Numbers hz;
    for (std::size_t index = 0; index < strokes.size(); ++index) {
        const RingingPartial* partial = partialNear(strokes[index], notes[index] + interval);
        hz.push_back((partial != nullptr ? partial->hz : hzOfNote(strongestNoteOf(strokes[index]))) / ratio);
    }
    return hz;
}

/// The partials of several strokes that stand at one ratio to their notes.
struct SharedMode {
    double ratio = 1;
    std::map<std::size_t, RingingPartial> byStroke{};
};

std::vector<SharedMode> sharedModesOf(const std::vector<Stroke>& strokes, const Numbers& hz) {
    std::vector<std::pair<std::size_t, RingingPartial>> all;
    for (std::size_t index = 0; index < strokes.size(); ++index) {
        for (const RingingPartial& partial : strokes[index].partials) {
            all.emplace_back(index, partial);
        }
    }
    const auto levelsDb = transformed<Numbers>(strokes, &Stroke::levelDb);
    std::ranges::stable_sort(all, std::greater{},
                             [&](const auto& one) { return dbOfPower(energyOf(one.second)) - levelsDb[one.first]; });
    std::vector<SharedMode> modes;
    for (const auto& one : all) {
        const double ratio = one.second.hz / hz[one.first];
        const auto distance = [&](const SharedMode& mode) {
            return mode.byStroke.contains(one.first) ? HUGE_VAL : std::abs(12 * std::log2(mode.ratio / ratio));
        };
        const auto nearest = std::ranges::min_element(modes, {}, distance);
        if (nearest != modes.end() && distance(*nearest) < kSameModeSemitones) {
            nearest->byStroke.insert(one);
        } else if (modes.size() < kMostModes && (modes.empty() || (ratio > 0.1 && ratio < 100))) {
            modes.push_back({std::clamp(ratio, 0.1, 100.0), {one}});
        }
    }
    std::ranges::sort(modes, {}, &SharedMode::ratio);
    return modes;
}

} // namespace

double Stroke::levelDb() const {
    double power = 0;
    for (const RingingPartial& partial : partials) {
        power += partial.power;
    }
    return dbOfPower(power);
}

Stroke strokeOf(const Recording& recording) {
    Stroke stroke{strokeSecondsOf(recording), {}};
    const Numbers modesHz = modesHzOf(recording, stroke.atSeconds);
    for (const double hz : modesHz) {
        double gapHz = hz;
        for (const double other : modesHz) {
            gapHz = other != hz ? std::min(gapHz, std::abs(other - hz)) : gapHz;
        }
        stroke.partials.push_back(partialOf(recording, stroke.atSeconds, hz, std::clamp(4 / gapHz, 0.015, 0.15)));
    }
    if (stroke.partials.empty()) {
        throw InputError("nothing in it rings at a pitch");
    }
    return stroke;
}

StruckRank fitStruckRank(const std::vector<Stroke>& strokes) {
    StruckRank rank{{}, struckPitchesOf(strokes)};
    const std::vector<SharedMode> modes = sharedModesOf(strokes, rank.hz);
    RankVoice& voice = rank.voice;
    voice.kind = RankKind::struck;
    voice.partialRatios = transformed<Numbers>(modes, &SharedMode::ratio);
    for (std::size_t index = 0; index < strokes.size(); ++index) {
        const int note = rankNoteOf(rank.hz[index]);
        const double levelDb = strokes[index].levelDb();
        Numbers levelsDb;
        Numbers ringSeconds;
        for (const SharedMode& mode : modes) {
            const auto own = mode.byStroke.find(index);
            const bool isHeard = own != mode.byStroke.end();
            levelsDb.push_back(isHeard ? dbOfPower(own->second.power) - levelDb : kAbsentDb);
            ringSeconds.push_back((isHeard ? own : mode.byStroke.begin())->second.ringSeconds);
        }
        voice.levelDb[note] = levelDb;
        voice.harmonicsDb[note] = levelsDb;
        voice.ringSeconds[note] = ringSeconds;
    }
    return rank;
}

} // namespace halfmoon
