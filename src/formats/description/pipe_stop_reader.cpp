#include "engine/action/event.h"
#include "src/formats/description/compound_file.h"
#include "src/formats/description/pipe_reading.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostRanks = 256;
constexpr std::size_t kMostRanksInStop = 32;
constexpr double kWidestRankCents = 1200;
constexpr Bounds kLevelBoundsDb{-80, 20};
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

/// What a rank file holds: one or the other.
struct StopVoice {
    std::shared_ptr<const RankVoice> plain{};
    std::optional<CompoundVoice> compound{};
};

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

std::optional<int> readTremulantName(const Node& entry, const Node& chest) {
    Words names = wordsOf(chest.entriesOf("tremulants"), &Node::key);
    const int count = static_cast<int>(names.size());
    names.emplace_back("none");
    const int chosen = entry.choiceOr("tremulant", names, 0);
    return chosen < count ? std::optional(chosen) : std::nullopt;
}

/// A table by note, or a list from the lowest pipe up.
void readPipeValues(const Node& entry, const char* key, TrimAspect aspect, Bounds bounds, RankSpec& rank) {
    const Node* values = entry.find(key);
    if (values == nullptr) {
        return;
    }
    const auto take = [&](int note, const Node& value) {
        rank.builtTrims[note][aspect] = static_cast<float>(value.number(bounds.minimum, bounds.maximum));
    };
    if (values->isTable()) {
        for (const Node& value : values->entries()) {
            take(value.keyNumber(rank.lowestNote, rank.highestNote()), value);
        }
    } else {
        int note = rank.lowestNote;
        for (const Node& value : values->items(rank.pitches.size())) {
            take(note++, value);
        }
    }
}

Words withRankKeys(Words others) {
    others.insert(others.end(), {"voice", "notes", "tremulant", "pipe_cents", "pipe_db", "silent"});
    return withFinishKeys(std::move(others));
}

/// A rank at 8' pitch, from `lowestNote` to `highestNote` unless it names its own.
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
    readPipeValues(entry, "pipe_cents", kTrimTuning, {-kWidestRankCents, kWidestRankCents}, rank);
    readPipeValues(entry, "pipe_db", kTrimLevel, kLevelBoundsDb, rank);
    for (const Node& note : entry.itemsOf("silent")) {
        rank.silentNotes.set(note.whole(lowestNote, highestNote));
    }
    return rank;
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

int chestOf(const Node& entry, const Node& divisionTable, const PipeOrganSpec& organ) {
    const Words names = wordsOf(organ.chests, &ChestSpec::name);
    if (const Node* chest = entry.find("chest") != nullptr ? entry.find("chest") : divisionTable.find("chest")) {
        return chest->choice(names);
    }
    const auto namesake = findWord(names, divisionTable.key);
    if (!namesake && names.size() > 1) {
        entry.fail(fmt::format("say which 'chest' these pipes stand on: {}", listed(names)));
    }
    return namesake.value_or(0);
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

/// One rank, or those of a mixture. None if the name is inherited and its rank has been removed.
std::vector<int> ranksNamed(const Node& name, const PipeReading& reading) {
    const Words ids = wordsOf(reading.organ.ranks, &RankSpec::id);
    if (const auto rank = findWord(ids, name.text())) {
        return {*rank};
    }
    if (const auto mixture = reading.mixtures.find(name.text()); mixture != reading.mixtures.end()) {
        return mixture->second;
    }
    if (!name.inherited) {
        name.fail(fmt::format("no rank '{}' stands before this stop{}", name.text(), suggestion(name.text(), ids)));
    }
    return {};
}

/// `part` is the name of a rank, or a table that says how the stop takes it. What it leaves out is as `stop` says.
StopSpec readBorrowed(const Node& part, const Node& stop, const PipeReading& reading) {
    const bool hasOwnKeys = part.isTable();
    if (hasOwnKeys) {
        part.allowKeys({"rank", "feet", "semitones", "from_key", "to_key", "level_db"});
    }
    const auto tableOf = [&](const char* key) -> const Node& {
        return hasOwnKeys && part.find(key) != nullptr ? part : stop;
    };
    const Node& name = hasOwnKeys ? part.at("rank") : part;
    StopSpec spec{.knob = {}, .ranks = ranksNamed(name, reading)};
    if (hasOwnKeys && part.find("semitones") != nullptr && part.find("feet") != nullptr) {
        part.at("semitones").fail("give the pitch under 'feet' or under 'semitones', not both");
    }
    const Node* feet = tableOf("feet").find("feet");
    const Node* semitones =
        hasOwnKeys && part.find("feet") != nullptr ? nullptr : tableOf("semitones").find("semitones");
    if (semitones != nullptr) {
        spec.semitones = semitones->whole(1 - kNoteCount, kNoteCount - 1);
    } else if (feet != nullptr && !spec.ranks.empty() && !reading.mixtures.contains(name.text())) {
        const double ownPitch = reading.organ.ranks[spec.ranks.front()].pitches.front();
        spec.semitones = Footage{readFootage(*feet).pitch / ownPitch, {}}.semitones();
    }
    spec.lowestKey = tableOf("from_key").wholeOr("from_key", 0, kNoteCount - 1, 0);
    spec.highestKey = tableOf("to_key").wholeOr("to_key", 0, kNoteCount - 1, kNoteCount - 1);
    if (spec.highestKey < spec.lowestKey) {
        tableOf("to_key").at("to_key").fail("'to_key' lies below 'from_key'");
    }
    const auto levelDbOf = [](const Node& table) {
        return table.numberOr("level_db", kLevelBoundsDb.minimum, kLevelBoundsDb.maximum, 0);
    };
    spec.levelDb = levelDbOf(stop) + (hasOwnKeys ? levelDbOf(part) : 0);
    return spec;
}

std::vector<StopSpec> readBorrowedParts(const Node& entry, const PipeReading& reading) {
    const Node& list = entry.at("rank");
    if (list.items().empty() || list.items().size() > kMostRanksInStop) {
        list.fail(fmt::format("a stop borrows 1 to {} ranks", kMostRanksInStop));
    }
    std::vector<StopSpec> parts;
    for (const Node& part : list.items()) {
        if (StopSpec spec = readBorrowed(part, entry, reading); !spec.ranks.empty()) {
            parts.push_back(std::move(spec));
        }
    }
    return parts;
}

std::vector<StopSpec> readOwnPart(const Node& entry, const StopVoice& voice, const StopReading& stop, int division,
                                  double pitch, PipeReading& reading) {
    const PipeOrganSpec& organ = reading.organ;
    const Node* chest = entry.find("chest");
    if (entry.inherited && chest != nullptr && !findWord(wordsOf(organ.chests, &ChestSpec::name), chest->text())) {
        return {};
    }
    const KeyboardSpec& keys = reading.console.spec.keyboards[organ.divisions[division].keyboard];
    RankSpec plain = readRankOf(entry, voice, chestOf(entry, *reading.divisionTables[division], organ), keys.lowestNote,
                                keys.highestNote, reading);
    plain.id = stop.id;
    plain.label = stop.label;
    return {{.knob = {},
             .ranks = voice.compound ? addCompoundRanks(entry, plain, *voice.compound, reading)
                                     : addOwnRanks(entry, std::move(plain), pitch, reading)}};
}

/// A description that says anew what a stop plays is not bound by what the one below it said of the stop's pipes.
Node withoutOverruledKeys(Node entry) {
    const auto isNew = [&](const char* key) { return entry.find(key) != nullptr && !entry.find(key)->inherited; };
    const auto isOld = [&](const char* key) { return entry.find(key) != nullptr && entry.find(key)->inherited; };
    const Words kept = withStopKeys({});
    if ((isNew("rank") && (isOld("voice") || isOld("trap"))) || (isNew("voice") && (isOld("rank") || isOld("trap"))) ||
        (isNew("trap") && (isOld("rank") || isOld("voice")))) {
        std::erase_if(entry.children(), [&](const Node& key) { return key.inherited && !findWord(kept, key.key); });
    }
    if (isNew("feet") && isOld("breaks")) {
        entry.remove("breaks");
    } else if (isNew("breaks") && isOld("feet")) {
        entry.remove("feet");
    }
    return entry;
}

std::string fractionText(const std::string& fraction) {
    static const std::map<std::string, std::string> glyphs{{"1/2", "½"}, {"1/3", "⅓"}, {"2/3", "⅔"}, {"1/4", "¼"},
                                                           {"1/5", "⅕"}, {"2/5", "⅖"}, {"3/5", "⅗"}, {"4/5", "⅘"}};
    return glyphs.contains(fraction) ? glyphs.at(fraction) : " " + fraction;
}

} // namespace

Footage readFootage(const Node& node) {
    const std::string text = node.spelled();
    const std::string advice = fmt::format("'{}' is no length from 1/8 to 64 feet; write it as 8 or \"2 2/3\"", text);
    double feet = 0;
    std::string engraved;
    Words terms = split(text.substr(0, text.size() - (text.ends_with('\'') ? 1 : 0)), ' ');
    std::erase(terms, "");
    try {
        for (const std::string& term : terms) {
            const std::size_t stroke = term.find('/');
            const bool whole = stroke == std::string::npos;
            feet += parseNumber(term.substr(0, stroke)) / (whole ? 1 : parseNumber(term.substr(stroke + 1)));
            engraved += whole ? term : fractionText(term);
        }
    } catch (const InputError&) {
        node.fail(advice);
    }
    if (!(feet >= 0.125 && feet <= 64) || terms.size() > 2 ||
        (terms.size() == 2 && terms[1].find('/') == std::string::npos)) {
        node.fail(advice);
    }
    return {8 / feet, std::string(trimmed(engraved)) + "′"};
}

Words withFinishKeys(Words others) {
    std::ranges::move(wordsOf(kFinishKeys, &FinishKey::name), std::back_inserter(others));
    return others;
}

void readUnitRank(const Node& entry, int chest, PipeReading& reading) {
    entry.allowKeys(withRankKeys({"label"}));
    const StopVoice voice = readVoice(entry.at("voice"), reading);
    if (voice.compound) {
        entry.at("voice").fail("a compound stop cannot be a unit rank; name it as the voice of a stop");
    }
    RankSpec rank = readRankOf(entry, voice, chest, 36, 96, reading);
    rank.id = reading.organ.chests[chest].name + "." + checkedName(entry);
    rank.label = entry.textOr("label", rank.voice->name);
    addRank(entry, std::move(rank), reading.organ);
}

Words withStopKeys(Words others) {
    others.insert(others.end(), {"label", "feet", "colour", "tutti", "addition", "reiterate_hz"});
    return others;
}

double readReiterateHz(const Node& stop) {
    return stop.numberOr("reiterate_hz", 2, 24, 0);
}

std::optional<StopReading> readStop(const Node& written, int division, PipeReading& reading) {
    const Node entry = withoutOverruledKeys(written);
    const bool isTrap = entry.find("trap") != nullptr;
    const bool borrows = entry.find("rank") != nullptr;
    entry.allowKeys(withStopKeys(isTrap    ? Words{"trap"}
                                 : borrows ? Words{"rank", "semitones", "from_key", "to_key", "level_db", "pizzicato"}
                                           : withRankKeys({"rank", "trap", "breaks", "chest", "pizzicato"})));
    const Footage footage = entry.find("feet") != nullptr ? readFootage(entry.at("feet")) : Footage{};
    StopFace face{0, entry.textOr("label", entry.key), footage.engraved};
    const StopVoice voice = isTrap || borrows ? StopVoice{} : readVoice(entry.at("voice"), reading);
    if (voice.compound) {
        const bool hasOwnFeet =
            entry.find("feet") != nullptr && entry.at("feet").inherited == entry.at("voice").inherited;
        face.pitch = hasOwnFeet ? face.pitch : rankCountText(breaksOf(*voice.compound));
    } else if (const Node* breaks = entry.find("breaks")) {
        face.pitch = rankCountText(readBreaks(*breaks));
    }
    const std::string label = fmt::format("{} {} {}", reading.panel().divisions[division].label, face.name, face.pitch);
    StopReading stop{reading.organ.divisions[division].id + "." + checkedName(entry), std::string(trimmed(label)),
                     face};

    const Articulation articulation{entry.flagOr("pizzicato", false), readReiterateHz(entry)};
    if (articulation.pizzicato && articulation.reiterateHz > 0) {
        entry.fail("a stop has 'pizzicato' or 'reiterate_hz', not both");
    }
    if (isTrap) {
        stop.trap = readTrapStop(entry, division, reading);
        stop.inTutti = false;
    } else {
        stop.parts = borrows ? readBorrowedParts(entry, reading)
                             : readOwnPart(entry, voice, stop, division, footage.pitch, reading);
    }
    for (StopSpec& part : stop.parts) {
        part.division = division;
        part.articulation = articulation;
    }
    if (!stop.parts.empty()) {
        const RankSpec& rank = reading.organ.ranks[stop.parts.front().ranks.front()];
        stop.face.colour = rank.voice->kind == RankKind::reed ? "red" : rank.finish.beatHz != 0 ? "amber" : "white";
        stop.inTutti = rank.voice->kind != RankKind::struck && !articulation.pizzicato && articulation.reiterateHz == 0;
    }
    if (const Node* colour = entry.find("colour")) {
        stop.face.colour = kStopColours[colour->choice(kStopColours)];
    }
    return stop.parts.empty() && !stop.trap ? std::nullopt : std::optional(std::move(stop));
}

} // namespace halfmoon
