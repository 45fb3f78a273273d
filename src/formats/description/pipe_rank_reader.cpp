#include "src/formats/description/pipe_rank_reader.h"

#include "engine/action/event.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostRanks = 512;
constexpr double kWidestRankCents = 1200;
constexpr std::array kRomanNumerals{"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"};

struct FinishKey {
    const char* name;
    double RankFinish::*member;
    Bounds bounds;
    /// A rank's value is added to its chest's, where the others replace it.
    bool adds;
};

constexpr std::array kFinishKeys{
    FinishKey{"level_db", &RankFinish::levelDb, kLevelBoundsDb, true},
    FinishKey{"treble_db", &RankFinish::trebleDb, {-6, 6}, true},
    FinishKey{"brightness_db", &RankFinish::brightnessDb, {-24, 12}, true},
    FinishKey{"noise_db", &RankFinish::noiseDb, {-100, 20}, true},
    FinishKey{"chiff_db", &RankFinish::chiffDb, {-40, 20}, true},
    FinishKey{"cents", &RankFinish::cents, {-kWidestRankCents, kWidestRankCents}, true},
    FinishKey{"speech", &RankFinish::speech, {0.1, 4}, false},
    FinishKey{"beat_hz", &RankFinish::beatHz, {-8, 8}, false},
    FinishKey{"scatter_cents", &RankFinish::scatterCents, {0, 30}, false},
    FinishKey{"unevenness", &RankFinish::unevenness, {0, 2}, false},
    FinishKey{"pan", &RankFinish::pan, {-1, 1}, false},
    FinishKey{"width", &RankFinish::width, {0, 1}, false},
};

RankFinish readFinish(const Node& table, RankFinish finish) {
    for (const FinishKey& key : kFinishKeys) {
        if (const Node* value = table.find(key.name)) {
            const double base = key.adds ? finish.*key.member : 0;
            finish.*key.member = base + value->number(key.bounds.minimum, key.bounds.maximum);
        }
    }
    return finish;
}

std::optional<int> readTremulantName(const Node& entry, const Node& chest) {
    Words names = wordsOf(chest.entriesOf("tremulants"), &Node::key);
    const int count = static_cast<int>(names.size());
    names.emplace_back("none");
    const int chosen = entry.choiceOr("tremulant", names, 0);
    return chosen < count ? std::optional(chosen) : std::nullopt;
}

/// A table by note, or a list from the lowest pipe up.
void readPipeValues(const Node& entry, const char* key, Bounds bounds, const RankSpec& rank,
                    const std::function<void(int, float)>& take) {
    const Node* values = entry.find(key);
    if (values == nullptr) {
        return;
    }
    int note = rank.lowestNote;
    for (const Node& value : values->isTable() ? values->entries() : values->items(rank.pitches.size())) {
        take(values->isTable() ? value.keyNumber(rank.lowestNote, rank.highestNote()) : note++,
             static_cast<float>(value.number(bounds.minimum, bounds.maximum)));
    }
}

int addRank(const Node& entry, RankSpec rank, PipeOrganSpec& organ) {
    if (organ.ranks.size() == kMostRanks) {
        entry.fail(fmt::format("an organ has at most {} ranks", kMostRanks));
    }
    if (std::ranges::count(organ.ranks, rank.id, &RankSpec::id) > 0) {
        entry.fail(fmt::format("there is already a rank '{}'", rank.id));
    }
    rank.firstPipe = organ.pipeCount();
    organ.ranks.push_back(std::move(rank));
    return static_cast<int>(organ.ranks.size()) - 1;
}

/// The pitches of a mixture's ranks, by the note from which they hold.
using Breaks = std::map<int, std::vector<double>>;

Breaks readBreaks(const Node& table) {
    const char* advice = R"(a mixture has 1 to 10 ranks, as in breaks = { 36 = ["1 1/3", 1], 60 = [2, "1 1/3"] })";
    if (table.entries().empty()) {
        table.fail(advice);
    }
    Breaks breaks;
    for (const Node& row : table.entries()) {
        std::vector<double>& pitches = breaks[row.keyNumber(0, kNoteCount - 1)];
        for (const Node& feet : row.items()) {
            pitches.push_back(readFootage(feet).pitch);
        }
        if (pitches.empty() || pitches.size() > kRomanNumerals.size()) {
            row.fail(advice);
        }
    }
    return breaks;
}

/// "IV", or "III–V".
std::string rankCountText(const Breaks& breaks) {
    std::size_t fewest = kRomanNumerals.size();
    std::size_t most = 1;
    for (const auto& [note, pitches] : breaks) {
        fewest = std::min(fewest, pitches.size());
        most = std::max(most, pitches.size());
    }
    return fewest == most ? kRomanNumerals[most - 1]
                          : fmt::format("{}–{}", kRomanNumerals[fewest - 1], kRomanNumerals[most - 1]);
}

/// One row of a mixture, from the first note that has it to the last. None if no note has.
std::optional<RankSpec> mixtureRank(RankSpec rank, const Breaks& breaks, std::size_t row) {
    const int lowestNote = rank.lowestNote;
    const int highestNote = rank.highestNote();
    rank.pitches.clear();
    for (int note = lowestNote; note <= highestNote; ++note) {
        const auto above = breaks.upper_bound(note);
        const std::vector<double>& pitches = (above == breaks.begin() ? above : std::prev(above))->second;
        if (row >= pitches.size()) {
            rank.silentNotes.set(note);
        } else if (rank.pitches.empty()) {
            rank.lowestNote = note;
            rank.pitches = {pitches[row]};
        } else {
            rank.pitches.resize(note - rank.lowestNote + 1, pitches[row]);
        }
    }
    rank.id += fmt::format("-{}", row + 1);
    rank.label += fmt::format(" ({})", row + 1);
    return rank.pitches.empty() ? std::nullopt : std::optional(std::move(rank));
}

/// One rank, or several for a mixture.
std::vector<int> addOwnRanks(const Node& entry, RankSpec plain, double pitch, PipeReading& reading) {
    const Node* table = entry.find("breaks");
    if (table == nullptr) {
        std::ranges::fill(plain.pitches, pitch);
        return {addRank(entry, std::move(plain), reading.organ)};
    }
    if (entry.find("feet") != nullptr) {
        entry.at("feet").fail("a mixture takes its pitches from 'breaks', and has no 'feet'");
    }
    const Breaks breaks = readBreaks(*table);
    std::vector<int>& ranks = reading.mixtures[plain.id];
    for (std::size_t row = 0; row < kRomanNumerals.size(); ++row) {
        if (std::optional<RankSpec> rank = mixtureRank(plain, breaks, row)) {
            ranks.push_back(addRank(entry, std::move(*rank), reading.organ));
        }
    }
    return ranks;
}

/// As a description would write them, but for every key.
Breaks breaksOf(const CompoundVoice& compound) {
    Breaks breaks;
    for (int key = 0; key < kNoteCount; ++key) {
        for (const CompoundRank& rank : compound.ranks) {
            if (rank.hasKey(key) && breaks[key].size() < kRomanNumerals.size()) {
                breaks[key].push_back(rank.pitch);
            }
        }
    }
    return breaks;
}

/// Each rank of the file, as far as it lies within the notes of `plain`.
std::vector<int> addCompoundRanks(const Node& entry, const RankSpec& plain, const CompoundVoice& compound,
                                  PipeReading& reading) {
    // Those of a stop that has been given a new voice no longer count.
    if (const Node* breaks = entry.find("breaks"); breaks != nullptr && !breaks->inherited) {
        breaks->fail(fmt::format("'{}' is a compound stop, and has its own breaks", entry.at("voice").text()));
    }
    std::vector<int>& ranks = reading.mixtures[plain.id];
    for (const CompoundRank& part : compound.ranks) {
        RankSpec rank = plain;
        rank.lowestNote = std::max(plain.lowestNote, part.lowestKey);
        rank.pitches.clear();
        for (int key = rank.lowestNote; key <= std::min(plain.highestNote(), part.highestKey); ++key) {
            rank.pitches.push_back(part.pitchAt(key));
        }
        if (!rank.pitches.empty()) {
            rank.id += fmt::format("-{}", ranks.size() + 1);
            rank.label += fmt::format(" ({})", readFootage(Node::ofText(part.feet())).engraved);
            rank.voice = std::make_shared<const RankVoice>(part.voice);
            ranks.push_back(addRank(entry, std::move(rank), reading.organ));
        }
    }
    if (ranks.empty()) {
        entry.at("voice").fail(fmt::format("'{}' has no pipes from note {} to {}", entry.at("voice").text(),
                                           plain.lowestNote, plain.highestNote()));
    }
    return ranks;
}

} // namespace

StopVoice readVoice(const Node& name, PipeReading& reading) {
    const std::string& text = name.text();
    const std::string path = name.blame([&] { return builtInRanks().locate(text, name.place.file); });
    if (const auto known = reading.voices.find(path); known != reading.voices.end()) {
        return {known->second};
    }
    const Node file = readToml(path);
    if (!isBuiltIn(path) && std::ranges::count(reading.console.files, path) == 0) {
        reading.console.files.push_back(path);
    }
    if (isCompound(file)) {
        return {nullptr, readCompound(file)};
    }
    return {reading.voices[path] = std::make_shared<const RankVoice>(readRank(file))};
}

Words withRankKeys(Words others) {
    others.insert(others.end(), {"voice", "notes", "tremulant", "pipe_cents", "pipe_db", "pipe_pan", "silent"});
    return withFinishKeys(std::move(others));
}

RankSpec readRankOf(const Node& entry, const StopVoice& voice, int chest, int lowestNote, int highestNote,
                    PipeReading& reading) {
    if (const Node* notes = entry.find("notes")) {
        lowestNote = notes->items(2)[0].whole(0, kNoteCount - 1);
        highestNote = notes->items(2)[1].whole(lowestNote, kNoteCount - 1);
    }
    RankSpec rank{.id = {},
                  .label = {},
                  .chest = chest,
                  .voice = voice.plain,
                  .finish = readFinish(entry, readFinish(*reading.chestTables[chest], {})),
                  .lowestNote = lowestNote,
                  .pitches = std::vector(highestNote - lowestNote + 1, 1.0),
                  .tremulant = readTremulantName(entry, *reading.chestTables[chest])};
    readPipeValues(entry, "pipe_cents", {-kWidestRankCents, kWidestRankCents}, rank,
                   [&](int note, float cents) { rank.builtTrims[note][kTrimTuning] = cents; });
    readPipeValues(entry, "pipe_db", kLevelBoundsDb, rank,
                   [&](int note, float db) { rank.builtTrims[note][kTrimLevel] = db; });
    readPipeValues(entry, "pipe_pan", {-1, 1}, rank, [&](int note, float pan) { rank.pipePans[note] = pan; });
    for (const Node& note : entry.itemsOf("silent")) {
        rank.silentNotes.set(note.whole(lowestNote, highestNote));
    }
    return rank;
}

std::vector<int> addRanksOf(const Node& entry, const StopVoice& voice, RankSpec plain, double pitch,
                            PipeReading& reading) {
    return voice.compound ? addCompoundRanks(entry, plain, *voice.compound, reading)
                          : addOwnRanks(entry, std::move(plain), pitch, reading);
}

std::optional<std::string> mixtureNumerals(const Node& entry, const StopVoice& voice) {
    if (voice.compound) {
        return rankCountText(breaksOf(*voice.compound));
    }
    const Node* breaks = entry.find("breaks");
    return breaks != nullptr ? std::optional(rankCountText(readBreaks(*breaks))) : std::nullopt;
}

Words withFinishKeys(Words others) {
    std::ranges::move(wordsOf(kFinishKeys, &FinishKey::name), std::back_inserter(others));
    return others;
}

void readUnitRank(const Node& entry, int chest, PipeReading& reading) {
    entry.allowKeys(withRankKeys({"label", "feet", "breaks"}));
    const StopVoice voice = readVoice(entry.at("voice"), reading);
    RankSpec rank = readRankOf(entry, voice, chest, 36, 96, reading);
    rank.id = reading.organ.chests[chest].name + "." + checkedName(entry);
    rank.label = entry.textOr("label", voice.compound ? voice.compound->name : voice.plain->name);
    addRanksOf(entry, voice, std::move(rank), entry.find("feet") != nullptr ? readFootage(entry.at("feet")).pitch : 1,
               reading);
}

} // namespace halfmoon
