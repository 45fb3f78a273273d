#include "src/formats/description/compound_file.h"

#include "engine/action/event.h"
#include "src/formats/description/pipe_reading.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// The first with `ranks`.
constexpr int kCompoundFormat = std::max(2, kRankFormat);

CompoundRank readCompoundRank(const Node& table, const Node& file) {
    CompoundRank rank;
    rank.pitch = readFootage(table.at("feet")).pitch;
    if (const Node* keys = table.find("keys")) {
        rank.lowestKey = keys->items(2)[0].whole(0, kNoteCount - 1);
        rank.highestKey = keys->items(2)[1].whole(rank.lowestKey, kNoteCount - 1);
    }
    for (const Node& entry : table.entriesOf("cents")) {
        rank.cents[entry.keyNumber(0, kNoteCount - 1)] = entry.number(-100, 100);
    }
    Node plain = table;
    for (const char* key : {"feet", "keys", "cents"}) {
        plain.remove(key);
    }
    plain.set("name", file.at("name"));
    plain.set("format", Node::ofNumber(kRankFormat));
    rank.voice = readRank(plain);
    return rank;
}

/// A rank's own text, as one of the `ranks`.
std::string nestedRankText(const CompoundRank& rank) {
    std::string text =
        fmt::format("\n[[ranks]]\nfeet = \"{}\"\nkeys = [{}, {}]\n", rank.feet(), rank.lowestKey, rank.highestKey);
    RankVoice nameless = rank.voice;
    nameless.name = nameless.credit = "";
    for (const std::string& line : split(rankText(nameless), '\n')) {
        if (!line.starts_with("format =") && !line.starts_with("name =") && !line.starts_with('#')) {
            text += (line.starts_with('[') ? "[ranks." + line.substr(1) : line) + "\n";
        }
    }
    text += rank.cents.empty() ? "" : "[ranks.cents]\n";
    for (const auto& [key, cents] : rank.cents) {
        text += fmt::format("{} = {}\n", key, numberText(std::round(10 * cents) / 10 + 0.0));
    }
    return text;
}

} // namespace

double CompoundRank::pitchAt(int key) const {
    if (cents.empty()) {
        return pitch;
    }
    const auto above = cents.upper_bound(key);
    return pitch * std::exp2((above == cents.begin() ? above : std::prev(above))->second / 1200);
}

std::string CompoundRank::feet() const {
    constexpr int kFinestFraction = 64;
    for (int denominator = 1; denominator <= kFinestFraction; ++denominator) {
        const double parts = denominator * 8 / pitch;
        if (const long whole = std::lround(parts); std::abs(parts - static_cast<double>(whole)) < 1e-6) {
            const std::string fraction = fmt::format("{}/{}", whole % denominator, denominator);
            return denominator == 1      ? std::to_string(whole)
                   : whole < denominator ? fraction
                                         : fmt::format("{} {}", whole / denominator, fraction);
        }
    }
    return numberText(8 / pitch);
}

int CompoundVoice::pipesToAKey() const {
    std::ptrdiff_t most = 0;
    for (const CompoundRank& rank : ranks) {
        most = std::max(most, std::ranges::count_if(
                                  ranks, [&](const CompoundRank& other) { return other.hasKey(rank.lowestKey); }));
    }
    return static_cast<int>(most);
}

bool isCompound(const Node& file) {
    return file.find("ranks") != nullptr;
}

CompoundVoice readCompound(const Node& file) {
    checkFormat(file, kCompoundFormat);
    file.allowKeys({"format", "name", "credit", "ranks"});
    CompoundVoice compound{file.at("name").text(), file.textOr("credit", ""), {}};
    const auto tables = file.itemsOf("ranks");
    if (tables.empty() || tables.size() > kMostCompoundRanks) {
        file.at("ranks").fail(
            fmt::format("a compound stop has 1 to {} [[ranks]], not {}", kMostCompoundRanks, tables.size()));
    }
    for (const Node& table : tables) {
        compound.ranks.push_back(readCompoundRank(table, file));
    }
    return compound;
}

std::string compoundText(const CompoundVoice& compound) {
    Node head;
    head.set("format", Node::ofNumber(kCompoundFormat));
    head.set("name", Node::ofText(compound.name));
    if (!compound.credit.empty()) {
        head.set("credit", Node::ofText(compound.credit));
    }
    std::string text =
        tomlText(head) + "\n# In each rank, `keys` and `cents` go by key, and the rest by sounding pitch.\n";
    for (const CompoundRank& rank : compound.ranks) {
        text += nestedRankText(rank);
    }
    return text;
}

} // namespace halfmoon
