#include "engine/action/event.h"
#include "src/formats/description/pipe_rank_reader.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostRanksInStop = 128;
constexpr std::size_t kLongestEngravedPitch = 14;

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
    return {{.knob = {}, .ranks = addRanksOf(entry, voice, std::move(plain), pitch, reading)}};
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

/// A label such as "Nasard 2 2/3'" is engraved as a name over a pitch, where nothing else gives one.
void engravePitchOfLabel(StopFace& face) {
    for (std::size_t space = face.name.find(' '); face.pitch.empty() && space != std::string::npos;
         space = face.name.find(' ', space + 1)) {
        const std::string rest = face.name.substr(space + 1);
        if (space > 0 && rest.size() <= kLongestEngravedPitch && rest.find_first_of("123456789") == 0) {
            face.pitch = rest;
            face.name.resize(space);
        }
    }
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
    const bool engravesOwnFeet =
        voice.compound && entry.find("feet") != nullptr && entry.at("feet").inherited == entry.at("voice").inherited;
    face.pitch = engravesOwnFeet ? face.pitch : mixtureNumerals(entry, voice).value_or(face.pitch);
    engravePitchOfLabel(face);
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
