#include "src/voicing/samples/levels.h"

#include "src/formats/description/rank_file.h"

#include <numeric>

namespace halfmoon {

Loudness loudnessOver(const Recording& recording, Span span) {
    const auto from =
        std::clamp<std::int64_t>(std::llround(span.fromSeconds * recording.rate), 0, recording.frames() - 1);
    const auto to =
        std::clamp<std::int64_t>(std::llround(span.toSeconds * recording.rate), from + 1, recording.frames());
    const auto powers = transformed<Numbers>(recording.channels, [&](const std::vector<float>& samples) {
        const auto count = static_cast<double>(to - from);
        const double offset = std::reduce(samples.begin() + from, samples.begin() + to, 0.0) / count;
        return std::transform_reduce(samples.begin() + from, samples.begin() + to, 0.0, std::plus{},
                                     [&](double sample) { return (sample - offset) * (sample - offset); }) /
               count;
    });
    const double left = std::sqrt(powers.front());
    const double right = std::sqrt(entryOrLast(powers, 1));
    return {dbOfPower(meanOf(powers)), left + right > 0 ? (right - left) / (right + left) : 0};
}

int rankNoteOf(double hz) {
    return std::clamp(static_cast<int>(std::lround(noteOfHz(hz))), 0, kHighestRankNote);
}

Compass<double> measuredLevelsOf(const std::vector<RecordedPipe>& pipes) {
    Compass<Numbers> all;
    for (const RecordedPipe& pipe : pipes) {
        all[rankNoteOf(pipe.analysis.hz)].push_back(pipe.analysis.voice.levelDb);
    }
    Compass<double> levelsDb;
    for (const auto& [note, takesDb] : all) {
        levelsDb[note] = meanOf(takesDb);
    }
    return levelsDb;
}

void referLevelsTo(double zeroDb, RankVoice& voice) {
    for (auto& [note, levelDb] : voice.levelDb) {
        levelDb = std::clamp(levelDb - zeroDb, -60.0, 20.0);
    }
}

} // namespace halfmoon
