#include "src/voicing/sets/odf_ranks.h"

#include "engine/action/event.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kMostPipesInRank = 256;
constexpr int kMostRanksInStop = 128;
constexpr int kLongestReferenceChain = 16;
constexpr int kMostVariants = 100;

double gainDbOf(const IniSection& section, const std::string& prefix) {
    const double percent = std::clamp(section.number(prefix + "AmplitudeLevel", 100), 1e-4, 1e4);
    return 20 * std::log10(percent / 100) + std::clamp(section.number(prefix + "Gain", 0), -120.0, 40.0);
}

double tuningCentsOf(const IniSection& section, const std::string& prefix) {
    return std::clamp(section.number(prefix + "PitchTuning", 0), -4800.0, 4800.0);
}

bool isWithTremulant(const IniSection& rank, const std::string& key) {
    return rank.number(key + "IsTremulant", -1) == 1;
}

/// The key of the sample that was recorded without the tremulant, if one was.
std::string plainAttackOf(const IniSection& rank, const std::string& pipe) {
    for (int attack = 1; isWithTremulant(rank, pipe) && attack <= rank.whole(pipe + "AttackCount", 0, kMostVariants, 0);
         ++attack) {
        if (std::string key = numbered(pipe + "Attack", attack); rank.has(key) && !isWithTremulant(rank, key)) {
            return key;
        }
    }
    return pipe;
}

/// The separate release of the longest notes, unless the attack's own is that.
std::string releaseOf(const IniSection& rank, const std::string& pipe, const std::string& attack) {
    const auto longestPressMs = [&](const std::string& key) {
        const double ms = rank.number(key + "MaxKeyPressTime", -1);
        return ms < 0 ? HUGE_VAL : ms;
    };
    std::string best;
    double bestMs =
        rank.flag(attack + "LoadRelease", true) && rank.has(attack + "MaxKeyPressTime") ? longestPressMs(attack) : 0;
    const bool hasOwn = rank.flag(attack + "LoadRelease", true);
    for (int release = 1; release <= rank.whole(pipe + "ReleaseCount", 0, kMostVariants, 0); ++release) {
        const std::string key = numbered(pipe + "Release", release);
        const bool isForShortNotes = hasOwn && bestMs == 0 && longestPressMs(key) != HUGE_VAL;
        if (!isWithTremulant(rank, key) && !isForShortNotes && longestPressMs(key) > bestMs) {
            best = rank.text(key);
            bestMs = longestPressMs(key);
        }
    }
    return best;
}

bool isReference(const std::string& text) {
    return lowerCase(text).starts_with("ref:");
}

SetPipe pipeOf(const IniSection& rank, int index, double gainDb, double tuningCents) {
    const std::string key = numbered("Pipe", index + 1);
    const std::string text = rank.text(key, "DUMMY");
    if (lowerCase(text) == "dummy" || isReference(text)) {
        return {};
    }
    const std::string attack = plainAttackOf(rank, key);
    const double harmonic = rank.number(key + "HarmonicNumber", rank.number("HarmonicNumber", 8));
    return {rank.text(attack), releaseOf(rank, key, attack), gainDb + gainDbOf(rank, key),
            tuningCents + tuningCentsOf(rank, key), std::clamp(harmonic, 1.0, 1024.0) / 8};
}

int firstKeyOf(const IniSection& stop, const IniSection& manual) {
    return noteOfLogicalKey(manual, stop.whole("FirstAccessiblePipeLogicalKeyNumber", 1, kMostPipesInRank, 1));
}

} // namespace

int noteOfLogicalKey(const IniSection& manual, int key) {
    return manual.whole("FirstAccessibleKeyMIDINoteNumber", 0, kNoteCount - 1, 36) + key -
           manual.whole("FirstAccessibleKeyLogicalKeyNumber", 0, kMostPipesInRank, 1);
}

int OdfRanks::rankOf(const IniSection& section, int usualLowestNote) {
    if (const auto known = std::ranges::find(sections_, &section); known != sections_.end()) {
        return static_cast<int>(known - sections_.begin());
    }
    const int chest = section.whole("WindchestGroup", 0, 999, 1);
    double gainDb = 0;
    double tuningCents = 0;
    for (const IniSection* level : {file_.find("Organ"), file_.find(numbered("WindchestGroup", chest)), &section}) {
        gainDb += level != nullptr ? gainDbOf(*level, "") : 0;
        tuningCents += level != nullptr ? tuningCentsOf(*level, "") : 0;
    }
    SetRank rank{plainName(section.text("Name", section.name)), std::max(chest - 1, 0),
                 section.whole("FirstMidiNoteNumber", 0, kMostPipesInRank, usualLowestNote)};
    rank.isPercussive = section.flag("Percussive", false);
    for (int index = 0; index < section.whole("NumberOfLogicalPipes", 0, kMostPipesInRank); ++index) {
        rank.pipes.push_back(pipeOf(section, index, gainDb, tuningCents));
    }
    sampleCount_ += static_cast<int>(rank.pipes.size());
    if (sampleCount_ > kMostSamples) {
        section.fail("NumberOfLogicalPipes", fmt::format("the organ has more than {} pipes", kMostSamples));
    }
    ranks_.push_back(std::move(rank));
    sections_.push_back(&section);
    return static_cast<int>(ranks_.size()) - 1;
}

std::vector<OdfRanks::Run> OdfRanks::runsOf(const IniSection& stop, const IniSection& manual) {
    const int rankCount = stop.whole("NumberOfRanks", 0, kMostRanksInStop, 0);
    if (rankCount == 0) {
        const int firstPipe = stop.whole("FirstAccessiblePipeLogicalPipeNumber", 1, kMostPipesInRank, 1) - 1;
        return {{rankOf(stop, firstKeyOf(stop, manual) - firstPipe), firstPipe, 0, kMostPipesInRank}};
    }
    std::vector<Run> runs;
    for (int place = 1; place <= rankCount; ++place) {
        const std::string key = numbered("Rank", place);
        const int firstPipe = stop.whole(key + "FirstPipeNumber", 1, kMostPipesInRank, 1) - 1;
        const int firstKeyInStop = stop.whole(key + "FirstAccessibleKeyNumber", 1, kMostPipesInRank, 1) - 1;
        const IniSection& rank = file_.at(numbered("Rank", stop.whole(key, 1, 999)));
        runs.push_back({rankOf(rank, firstKeyOf(stop, manual) + firstKeyInStop - firstPipe), firstPipe, firstKeyInStop,
                        stop.whole(key + "PipeCount", 0, kMostPipesInRank, kMostPipesInRank)});
    }
    return runs;
}

std::optional<OdfRanks::PipePlace> OdfRanks::resolved(PipePlace place) {
    for (int step = 0;; ++step) {
        if (!ranks_[place.rank].pipes[place.index].sample.empty()) {
            return place;
        }
        const IniSection& section = *sections_[place.rank];
        const std::string key = numbered("Pipe", place.index + 1);
        if (!isReference(section.text(key))) {
            return std::nullopt;
        }
        std::vector<int> numbers;
        for (const std::string& term : split(section.text(key).substr(4), ':')) {
            numbers.push_back(wholeNumberIn(trimmed(term), 0, 999).value_or(-1));
        }
        const IniSection* manual = numbers.size() == 3 ? file_.find(numbered("Manual", numbers[0])) : nullptr;
        if (manual == nullptr || !manual->has(numbered("Stop", numbers[1])) || numbers[2] < 1 ||
            step == kLongestReferenceChain) {
            section.fail(key, fmt::format("'{:.40}' leads to no pipe; write REF:manual:stop:pipe", section.text(key)));
        }
        const IniSection& stop = file_.at(numbered("Stop", manual->whole(numbered("Stop", numbers[1]), 1, 999)));
        place = {runsOf(stop, *manual).front().rank, numbers[2] - 1};
        if (place.index >= std::ssize(ranks_[place.rank].pipes)) {
            section.fail(key, fmt::format("'{:.40}' lies beyond the pipes of that stop", section.text(key)));
        }
    }
}

std::vector<RankSpan> OdfRanks::spansOf(const IniSection& stop, const IniSection& manual) {
    const int firstKey = firstKeyOf(stop, manual);
    const int keyCount = stop.whole("NumberOfAccessiblePipes", 0, kMostPipesInRank, kMostPipesInRank);
    const int highestKey =
        noteOfLogicalKey(manual, manual.whole("NumberOfLogicalKeys", 1, kMostPipesInRank, kMostPipesInRank));
    std::vector<RankSpan> spans;
    for (const Run& run : runsOf(stop, manual)) {
        const int pipeCount = static_cast<int>(ranks_[run.rank].pipes.size());
        for (int step = 0; step < std::min({run.count, pipeCount - run.firstPipe, keyCount - run.firstKeyInStop});
             ++step) {
            const int key = firstKey + run.firstKeyInStop + step;
            const std::optional<PipePlace> pipe = resolved({run.rank, run.firstPipe + step});
            const int note = pipe ? ranks_[pipe->rank].lowestNote + pipe->index : -1;
            if (key < 0 || key > highestKey || key >= kNoteCount || note < 0 || note >= kNoteCount) {
                continue;
            }
            if (!spans.empty() && spans.back() == RankSpan{pipe->rank, spans.back().lowestKey, key - 1, note - key}) {
                spans.back().highestKey = key;
            } else {
                spans.push_back({pipe->rank, key, key, note - key});
            }
        }
    }
    return spans;
}

} // namespace halfmoon
