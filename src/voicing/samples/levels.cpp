#include "src/voicing/samples/levels.h"

#include "src/formats/description/rank_file.h"

namespace halfmoon {

Loudness loudnessOver(const Recording& recording, Span span) {
    const auto from =
        std::clamp<std::int64_t>(std::llround(span.fromSeconds * recording.rate), 0, recording.frames() - 1);
    const auto to =
        std::clamp<std::int64_t>(std::llround(span.toSeconds * recording.rate), from + 1, recording.frames());
    const auto powers = transformed<Numbers>(recording.channels, [&](const std::vector<float>& samples) {
        return std::pow(deviationOf({samples.begin() + from, samples.begin() + to}), 2);
    });
    const double left = std::sqrt(powers.front());
    const double right = std::sqrt(entryOrLast(powers, 1));
    return {dbOfPower(meanOf(powers)), left + right > 0 ? (right - left) / (right + left) : 0};
}

Compass<double> measuredLevelsOf(const std::vector<RecordedPipe>& pipes) {
    Compass<Numbers> all;
    for (const RecordedPipe& pipe : pipes) {
        const int note = std::clamp(static_cast<int>(std::lround(pipe.analysis.note())), 0, kHighestRankNote);
        all[note].push_back(pipe.analysis.voice.levelDb);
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
