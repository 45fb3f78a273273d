#include "src/voicing/sets/aeolus_stop.h"

#include "engine/action/event.h"
#include "engine/dsp/random.h"
#include "engine/dsp/units.h"
#include "engine/pipes/pipe_design.h"
#include "src/formats/description/rank_file.h"
#include "src/formats/text/encoding.h"

#include <fmt/format.h>

#include <bit>

namespace halfmoon {
namespace {

constexpr int kCurvePoints = 11;
constexpr int kFirstCurveKey = 36;
constexpr int kKeysBetweenPoints = 6;
constexpr std::size_t kCurveBytes = 4 + 4 * kCurvePoints;
constexpr std::size_t kHeaderBytes = 192;
/// Higher harmonics share the last of these attacks.
constexpr int kHarmonicsWithOwnAttack = 16;
/// By so much a harmonic differs between real neighbours, which is what an `unevenness` of 1 gives.
constexpr double kRealUnevennessDb = 6;

/// The file's curves, in its order. The first version has only the first three.
enum Curve {
    kVolume,
    kOffset,
    kRandomOffset,
    kInstability,
    kAttackTime,
    kAttackDetuning,
    kReleaseTime,
    kReleaseDetuning,
    kCurves
};
enum HarmonicTable { kLevels, kRandomLevels, kAttackTimes, kAttackPeaks, kHarmonicTables };

class StopFile {
public:
    StopFile(std::string_view bytes, const std::string& fileName) : bytes_(bytes) {
        if (bytes.size() < kHeaderBytes || !bytes.starts_with("AEOLUS")) {
            throw InputError({fileName}, "this is not one of Aeolus's stops");
        }
        curveCount_ = byte(7) >= 2 ? kCurves : kInstability;
        harmonicCount = byte(26) == 0 ? 48 : byte(26);
        if (bytes.size() < kHeaderBytes + kCurveBytes * (curveCount_ + kHarmonicTables * harmonicCount)) {
            throw InputError({fileName}, "the file is cut short");
        }
    }

    int byte(std::size_t offset) const { return static_cast<unsigned char>(bytes_[offset]); }

    std::string text(std::size_t offset, std::size_t size) const {
        std::string text(bytes_.substr(offset, size));
        text.resize(std::min(text.find('\0'), size));
        std::ranges::replace(text, '$', ' ');
        return plainName(text);
    }

    double curve(Curve which, int key, double minimum, double maximum, double otherwise = 0) const {
        return which < curveCount_ ? valueAt(which, key, minimum, maximum) : otherwise;
    }

    double harmonic(HarmonicTable table, int index, int key, double minimum, double maximum) const {
        return valueAt(curveCount_ + table * harmonicCount + index, key, minimum, maximum);
    }

    int harmonicCount = 0;

private:
    double valueAt(int curve, int key, double minimum, double maximum) const {
        const auto point = [&](int index) {
            const std::size_t at = kHeaderBytes + curve * kCurveBytes + 4 * static_cast<std::size_t>(1 + index);
            std::uint32_t bits = 0;
            for (std::size_t place = 4; place-- > 0;) {
                bits = bits << 8U | static_cast<std::uint32_t>(byte(at + place));
            }
            const double value = std::bit_cast<float>(bits);
            return std::isfinite(value) ? std::clamp(value, minimum, maximum) : minimum;
        };
        const double place =
            std::clamp(static_cast<double>(key - kFirstCurveKey) / kKeysBetweenPoints, 0.0, kCurvePoints - 1.0);
        const int below = std::min(static_cast<int>(place), kCurvePoints - 2);
        return std::lerp(point(below), point(below + 1), place - below);
    }

    std::string_view bytes_;
    int curveCount_ = 0;
};

/// Aeolus gives the time to the full level, and a peak that overshoots above 0 and holds back below it.
Envelope attackOf(double seconds, double peak) {
    constexpr double kShareOfFullTime = 0.6;
    return {.seconds = kShareOfFullTime * seconds, .lead1 = std::clamp((1 + peak) / 3, 0.0, 1.6)};
}

/// Returns how far its harmonics stray from pipe to pipe, in decibels.
double addPipe(RankVoice& voice, const StopFile& file, int key, int note) {
    // Two equal poles fall by 20 dB in 1.3 times an envelope's seconds.
    constexpr double kSecondsOfRelease = 1 / 1.3;
    std::vector<double> levelsDb;
    double power = 0;
    double strayingPower = 0;
    for (int index = 0; index < std::min(file.harmonicCount, kMostHarmonics); ++index) {
        const double db = file.harmonic(kLevels, index, key, -100, 20);
        levelsDb.push_back(db < kAbsentDb ? -200 : db);
        power += gainFromDb(2 * levelsDb.back());
        strayingPower += gainFromDb(2 * levelsDb.back()) * file.harmonic(kRandomLevels, index, key, 0, 20);
        if (index < kHarmonicsWithOwnAttack) {
            voice.attacks[note].push_back(attackOf(file.harmonic(kAttackTimes, index, key, 0.005, 2),
                                                   file.harmonic(kAttackPeaks, index, key, -3, 10)));
        }
    }
    while (levelsDb.size() > 1 && levelsDb.back() < kAbsentDb) {
        levelsDb.pop_back();
    }
    // Its levels are of peaks, and ours RMS.
    const double levelDb = 10 * std::log10(power / 2) + file.curve(kVolume, key, -100, 20);
    voice.levelDb[note] = std::clamp(levelDb - kPlainPipeDb, -60.0, 20.0);
    voice.harmonicsDb[note] =
        transformed<std::vector<double>>(normalisedDb(levelsDb), [](double db) { return std::max(db, kAbsentDb); });
    voice.releases[note] = {{.seconds = kSecondsOfRelease * file.curve(kReleaseTime, key, 0.005, 2, 0.03)}};
    voice.unsteadiness[note] = {.cents = 0.2 + 0.3 * file.curve(kInstability, key, 0, 10)};
    return strayingPower / power;
}

} // namespace

AeolusStop readAeolusStop(std::string_view bytes, const std::string& fileName) {
    const StopFile file(bytes, fileName);
    const int lowestKey = file.byte(28);
    // Old files say 46 for a manual's top key.
    const int highestKey = file.byte(29) == 46 ? 96 : file.byte(29);
    const double pitch = static_cast<double>(file.byte(30)) / std::max(file.byte(31), 1);
    if (lowestKey > highestKey || highestKey >= kNoteCount || pitch < 0.125 || pitch > 64) {
        throw InputError({fileName}, "the stop's compass or pitch makes no sense");
    }
    AeolusStop stop{{file.text(32, 32), 0, lowestKey}, file.text(64, 56)};
    RankVoice voice;
    voice.name = stop.rank.name;
    voice.credit = stop.credit;
    voice.kind = isNameOfReed(voice.name + fileName.substr(fileName.rfind('/') + 1)) ? RankKind::reed : RankKind::flue;
    const auto noteOf = [&](int key) {
        return std::clamp(key + static_cast<int>(std::lround(12 * std::log2(pitch))), 0, kHighestRankNote);
    };
    double strayDb = 0;
    for (int point = 0; point < kCurvePoints; ++point) {
        const int key = kFirstCurveKey + point * kKeysBetweenPoints;
        if (!voice.levelDb.contains(noteOf(key))) {
            strayDb += addPipe(voice, file, key, noteOf(key)) / kCurvePoints;
        }
    }

    BuiltRank built{rankText(voice), voice.kind};
    built.finish.unevenness = std::min(strayDb / kRealUnevennessDb, 1.0);
    Random chance(std::hash<std::string>{}(voice.name));
    for (int key = lowestKey; key <= highestKey; ++key) {
        const double hz = hzOfNote(key) * pitch;
        const double offsetHz =
            file.curve(kOffset, key, -20, 20) + file.curve(kRandomOffset, key, 0, 20) * chance.between(-1, 1);
        built.pipes.push_back({.pitch = pitch,
                               .cents = 1200 * std::log2(std::clamp(1 + offsetHz / hz, 0.9, 1.1)),
                               .levelDb = voice.at(noteOf(key)).levelDb + kPlainPipeDb});
    }
    stop.rank.pipes.resize(built.pipes.size());
    stop.rank.built = std::move(built);
    return stop;
}

} // namespace halfmoon
