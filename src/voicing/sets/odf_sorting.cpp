#include "src/voicing/sets/odf_sorting.h"

namespace halfmoon {
namespace {

const Words kNoiseWords{"noise",       "geräusch",   "geraeusch",    "bruit",    "rumor",      "ruido",
                        "blower",      "tracker",    "traktur",      "tractuur", "key action", "keyaction",
                        "stop action", "stopaction", "pedal action", "ambience"};

/// In the order in which they are preferred.
const Words kPositionWords{"front",   "direct", "main", "close",   "near", "dry",  "diffuse", "middle",
                           "distant", "far",    "wet",  "ambient", "rear", "back", "surround"};

/// Of "main", which is also the name of a theatre organ's chamber.
constexpr int kMainPosition = 2;

/// The place among kPositionWords of the first that is a whole word of `name`.
std::optional<int> positionIn(std::string_view name) {
    std::string letters = lowerCase(name);
    std::ranges::replace_if(
        letters, [](char letter) { return letter < 'a' || letter > 'z'; }, ' ');
    for (const std::string& word : split(letters, ' ')) {
        if (const auto place = findWord(kPositionWords, word)) {
            return place;
        }
    }
    return std::nullopt;
}

const SetPipe& pipeAt(const RankSpan& span, int key, const std::vector<SetRank>& ranks) {
    return ranks[span.rank].pipes[key + span.semitones - ranks[span.rank].lowestNote];
}

/// What tells where a rank was recorded from.
struct Position {
    std::optional<int> named;
    /// The enclosures of its chest that close to silence.
    std::vector<int> faders;
};

Position positionOf(const RankSpan& span, const std::vector<SetRank>& ranks, const IniFile& file) {
    const SetRank& rank = ranks[span.rank];
    std::string names = rank.name;
    Position position;
    if (const IniSection* chest = file.find(numbered("WindchestGroup", rank.chest + 1))) {
        names += " " + chest->text("Name");
        for (const int number : chest->list("NumberOfEnclosures", "Enclosure")) {
            if (const IniSection& enclosure = file.at(numbered("Enclosure", number));
                enclosure.number("AmpMinimumLevel", 1) == 0) {
                position.faders.push_back(number);
                names += " " + enclosure.text("Name");
            }
        }
    }
    position.named = positionIn(names + " " + pipeAt(span, span.lowestKey, ranks).sample);
    return position;
}

} // namespace

bool isNoise(const IniSection& stop, const std::vector<RankSpan>& spans, const std::vector<SetRank>& ranks) {
    const bool hasOnePipe = std::ranges::all_of(spans, [&](const RankSpan& span) {
        return span.lowestKey == spans.front().lowestKey && span.highestKey == span.lowestKey;
    });
    const auto isNamedNoise = [&](const RankSpan& span) { return nameHasAny(ranks[span.rank].name, kNoiseWords); };
    const bool isPercussive =
        std::ranges::all_of(spans, [&](const RankSpan& span) { return ranks[span.rank].isPercussive; });
    const bool isAlwaysOn = stop.flag("DefaultToEngaged", false);
    // A set may lie in a folder of any name, so only the folder of the sample itself counts.
    const Words folders = spans.empty() ? Words{} : split(pipeAt(spans[0], spans[0].lowestKey, ranks).sample, '\\');
    const bool liesAmongNoises =
        isPercussive && folders.size() > 1 && nameHasAny(folders[folders.size() - 2], kNoiseWords);
    return hasOnePipe || (isAlwaysOn && isPercussive) || liesAmongNoises ||
           nameHasAny(stop.text("Name"), kNoiseWords) || std::ranges::all_of(spans, isNamedNoise);
}

void nameHalves(std::vector<SetStop>& stops) {
    for (SetStop& bass : stops) {
        const auto isItsTreble = [&](const SetStop& other) {
            return other.name == bass.name && std::ranges::min(other.spans, {}, &RankSpan::lowestKey).lowestKey >
                                                  std::ranges::max(bass.spans, {}, &RankSpan::highestKey).highestKey;
        };
        if (const auto treble = std::ranges::find_if(stops, isItsTreble); treble != stops.end()) {
            bass.name += " bass";
            treble->name += " treble";
        }
    }
}

bool isFader(const IniSection& enclosure, bool setHasPositions) {
    const std::string name = enclosure.text("Name");
    const bool isNamedSo = nameHasAny(name, {"volume", "level", "mix", "gain"}) || nameHasAny(name, kNoiseWords) ||
                           positionIn(name).value_or(kMainPosition) != kMainPosition;
    const double closedPercent = enclosure.number("AmpMinimumLevel", 1);
    return (closedPercent == 0 && setHasPositions) || (closedPercent <= 1 && isNamedSo);
}

bool keepOnePosition(std::vector<RankSpan>& spans, const std::vector<SetRank>& ranks, const IniFile& file) {
    std::map<int, Position> positions;
    for (const RankSpan& span : spans) {
        if (!positions.contains(span.rank)) {
            positions.emplace(span.rank, positionOf(span, ranks, file));
        }
    }
    const auto givesWayTo = [&](const RankSpan& span, const RankSpan& other) {
        const Position& own = positions.at(span.rank);
        const Position& others = positions.at(other.rank);
        const bool overlap = span.lowestKey <= other.highestKey && other.lowestKey <= span.highestKey;
        if (!overlap || (own.named == others.named && own.faders == others.faders)) {
            return false;
        }
        // A rank without a word for its place is the set's main one.
        return std::tuple(others.named.value_or(kMainPosition), others.faders, other.rank) <
               std::tuple(own.named.value_or(kMainPosition), own.faders, span.rank);
    };
    const std::vector<RankSpan> all = spans;
    return std::erase_if(spans, [&](const RankSpan& span) {
               return std::ranges::any_of(all, [&](const RankSpan& other) { return givesWayTo(span, other); });
           }) > 0;
}

} // namespace halfmoon
