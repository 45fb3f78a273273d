#include "engine/action/event.h"
#include "src/formats/description/pipe_reading.h"
#include "src/formats/description/rank_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostRanks = 256;
constexpr std::array kRomanNumerals{"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"};

struct FinishKey {
    const char* name;
    double RankFinish::*member;
    Bounds bounds;
    /// A rank's value is added to its chest's, where the others replace it.
    bool adds;
};

constexpr std::array kFinishKeys{
    FinishKey{"level_db", &RankFinish::levelDb, {-80, 20}, true},
    FinishKey{"treble_db", &RankFinish::trebleDb, {-6, 6}, true},
    FinishKey{"brightness_db", &RankFinish::brightnessDb, {-24, 12}, true},
    FinishKey{"noise_db", &RankFinish::noiseDb, {-100, 20}, true},
    FinishKey{"chiff_db", &RankFinish::chiffDb, {-40, 20}, true},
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

std::shared_ptr<const RankVoice> readVoice(const Node& name, PipeReading& reading) {
    const std::string& text = name.text();
    const std::string path = name.blame([&] { return builtInRanks().locate(text, name.place.file); });
    std::shared_ptr<const RankVoice>& voice = reading.voices[path];
    if (!voice) {
        voice = std::make_shared<const RankVoice>(loadRank(path));
        if (!isBuiltIn(path)) {
            reading.console.files.push_back(path);
        }
    }
    return voice;
}

std::optional<int> readTremulantName(const Node& entry, const Node& chest) {
    Words names = wordsOf(chest.entriesOf("tremulants"), &Node::key);
    const int count = static_cast<int>(names.size());
    names.emplace_back("none");
    const int chosen = entry.choiceOr("tremulant", names, 0);
    return chosen < count ? std::optional(chosen) : std::nullopt;
}

/// A rank at 8' pitch, from `lowestNote` to `highestNote` unless it names its own.
RankSpec readRankOf(const Node& entry, int chest, int lowestNote, int highestNote, PipeReading& reading) {
    if (const Node* notes = entry.find("notes")) {
        lowestNote = notes->items(2)[0].whole(0, kNoteCount - 1);
        highestNote = notes->items(2)[1].whole(lowestNote, kNoteCount - 1);
    }
    return {.id = {},
            .label = {},
            .chest = chest,
            .voice = readVoice(entry.at("voice"), reading),
            .finish = readFinish(entry, readFinish(*reading.chestTables[chest], {})),
            .lowestNote = lowestNote,
            .pitches = std::vector(highestNote - lowestNote + 1, 1.0),
            .tremulant = readTremulantName(entry, *reading.chestTables[chest])};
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
std::map<int, std::vector<double>> readBreaks(const Node& table) {
    std::map<int, std::vector<double>> breaks;
    const std::size_t count = table.entries().empty() ? 0 : table.entries().front().items().size();
    if (count < 1 || count > kRomanNumerals.size()) {
        table.fail(R"(a mixture has 1 to 10 ranks, as in breaks = { 36 = ["1 1/3", 1], 60 = [2, "1 1/3"] })");
    }
    for (const Node& row : table.entries()) {
        std::vector<double>& pitches = breaks[row.keyNumber(0, kNoteCount - 1)];
        for (const Node& feet : row.items(count)) {
            pitches.push_back(readFootage(feet).pitch);
        }
    }
    return breaks;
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

/// One rank, or several for a mixture.
std::vector<int> addOwnRanks(const Node& entry, const RankSpec& plain, double pitch, PipeOrganSpec& organ) {
    const Node* table = entry.find("breaks");
    if (table != nullptr && entry.find("feet") != nullptr) {
        entry.at("feet").fail("a mixture takes its pitches from 'breaks', and has no 'feet'");
    }
    const auto breaks = table != nullptr ? readBreaks(*table) : std::map<int, std::vector<double>>{{0, {pitch}}};
    std::vector<int> ranks;
    for (std::size_t row = 0; row < breaks.begin()->second.size(); ++row) {
        RankSpec rank = plain;
        for (int index = 0; index < rank.pipeCount(); ++index) {
            const auto above = breaks.upper_bound(rank.lowestNote + index);
            rank.pitches[index] = (above == breaks.begin() ? above : std::prev(above))->second[row];
        }
        if (table != nullptr) {
            rank.id += fmt::format("-{}", row + 1);
            rank.label += fmt::format(" ({})", row + 1);
        }
        ranks.push_back(addRank(entry, std::move(rank), organ));
    }
    return ranks;
}

int rankNamed(const Node& name, const PipeOrganSpec& organ) {
    const Words ids = wordsOf(organ.ranks, &RankSpec::id);
    const auto rank = findWord(ids, name.text());
    if (!rank) {
        name.fail(fmt::format("no rank '{}' stands before this stop{}", name.text(), suggestion(name.text(), ids)));
    }
    return *rank;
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
    entry.allowKeys(withFinishKeys({"label", "voice", "notes", "tremulant"}));
    RankSpec rank = readRankOf(entry, chest, 36, 96, reading);
    rank.id = reading.organ.chests[chest].name + "." + checkedName(entry);
    rank.label = entry.textOr("label", rank.voice->name);
    addRank(entry, std::move(rank), reading.organ);
}

void readStop(const Node& entry, int division, const Node& divisionTable, PipeReading& reading) {
    const bool borrows = entry.find("rank") != nullptr;
    entry.allowKeys(borrows ? Words{"label", "feet", "colour", "rank", "from_key"}
                            : withFinishKeys({"label", "feet", "colour", "voice", "rank", "breaks", "notes", "chest",
                                              "tremulant"}));
    PipeOrganSpec& organ = reading.organ;
    DivisionFace& divisionFace = reading.panel().divisions[division];
    const std::string id = organ.divisions[division].id + "." + checkedName(entry);
    const Footage footage = entry.find("feet") != nullptr ? readFootage(entry.at("feet")) : Footage{};
    StopFace face{0, entry.textOr("label", entry.key), footage.engraved};
    if (const Node* breaks = entry.find("breaks")) {
        face.pitch = kRomanNumerals[readBreaks(*breaks).begin()->second.size() - 1];
    }
    const std::string label(trimmed(fmt::format("{} {} {}", divisionFace.label, face.name, face.pitch)));

    StopSpec stop{.knob = {}, .division = division};
    if (borrows) {
        stop.ranks = {rankNamed(entry.at("rank"), organ)};
        const double ownPitch = organ.ranks[stop.ranks.front()].pitches.front();
        stop.semitones = footage.engraved.empty() ? 0 : Footage{footage.pitch / ownPitch, {}}.semitones();
        stop.lowestKey = entry.wholeOr("from_key", 0, kNoteCount - 1, 0);
    } else {
        const KeyboardSpec& keys = reading.console.spec.keyboards[organ.divisions[division].keyboard];
        RankSpec plain =
            readRankOf(entry, chestOf(entry, divisionTable, organ), keys.lowestNote, keys.highestNote, reading);
        plain.id = id;
        plain.label = label;
        stop.ranks = addOwnRanks(entry, plain, footage.pitch, organ);
    }
    const RankSpec& rank = organ.ranks[stop.ranks.front()];
    face.colour = rank.voice->kind == RankKind::reed ? "red" : rank.finish.beatHz != 0 ? "amber" : "white";
    if (const Node* colour = entry.find("colour")) {
        face.colour = kStopColours[colour->choice(kStopColours)];
    }
    face.control = reading.declareSwitch(entry, "stop." + id, label, division);
    reading.controls().setRole(face.control, ControlRole::stop);
    reading.controls().setOwner(face.control, organ.divisions[division].id);
    stop.knob = {face.control, 0, rank.voice->kind != RankKind::struck};
    divisionFace.stops.push_back(std::move(face));
    organ.stops.push_back(std::move(stop));
}

} // namespace halfmoon
