#include "src/formats/description/rank_file.h"

#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// From half of the lowest pitch to beyond hearing.
constexpr std::size_t kMostThirdOctaves = 40;
/// An envelope that swings further than this from its goal is a slip, and would be painfully loud.
constexpr double kWidestGap = 8;

template <typename Read>
auto readCompass(const Node& file, std::string_view key, Read read) {
    Compass<decltype(read(file))> compass;
    for (const Node& entry : file.entriesOf(key)) {
        const bool isNew = compass.emplace(entry.keyNumber(0, kHighestRankNote), read(entry)).second;
        if (!isNew) {
            entry.fail(fmt::format("the note {} stands twice under [{}]", entry.key, key));
        }
    }
    return compass;
}

/// A reader of lists, made from one of their items.
template <typename Read>
auto listOf(Read read, std::size_t fewest, std::size_t most) {
    return [=](const Node& list) {
        if (list.items().size() < fewest || list.items().size() > most) {
            list.fail(
                fmt::format("'{}' must list {} to {} entries, not {}", list.key, fewest, most, list.items().size()));
        }
        return transformed<std::vector<decltype(read(list))>>(list.items(), read);
    };
}

auto numberIn(double minimum, double maximum) {
    return [=](const Node& node) { return node.number(minimum, maximum); };
}

Envelope readEnvelope(const Node& node) {
    if (node.kind() != Node::Kind::list) {
        return {node.number(1, 5000) / 1000};
    }
    const auto terms = node.items().size() == 6 ? node.items() : node.items(5);
    const Envelope envelope{terms[0].number(1, 5000) / 1000, terms[1].number(0.01, 1000),
                            terms[2].number(0.01, 1000),     terms[3].number(-100, 100),
                            terms[4].number(-100, 100),      terms.size() == 6 ? terms[5].number(0, 1000) / 1000 : 0};
    if (envelope.d1 * envelope.d2 < 1.05) {
        node.fail("this envelope would never settle: its second and third numbers must multiply to 1.05 or more");
    }
    EnvelopeGap gap(EnvelopeSteps::of(envelope, envelope.seconds / envelope.d1 / 4));
    for (int step = 0; step < 200; ++step) {
        if (std::abs(gap.next()) > kWidestGap) {
            node.fail(
                fmt::format("this envelope overshoots more than {} times; lessen its last two numbers", kWidestGap));
        }
    }
    return envelope;
}

Envelope readRelease(const Node& node) {
    const Envelope envelope = readEnvelope(node);
    if (envelope.delaySeconds > 0) {
        node.fail("only an attack can wait; a release has five numbers");
    }
    return envelope;
}

Resonator readResonator(const Node& node) {
    const auto terms = node.items(3);
    return {terms[0].number(0.1, 2000), terms[1].number(0.3, 500), terms[2].number(-140, 0)};
}

Chiff readChiff(const Node& node) {
    return {node.items(2)[0].number(0, 40), node.items(2)[1].number(1, 1000) / 1000};
}

Burst readBurst(const Node& peak, const Node& decay) {
    return {peak.number(1, 1000) / 1000, decay.number(1, 1000) / 1000};
}

Ping readPing(const Node& node) {
    const auto terms = node.items(4);
    return {terms[0].number(0.1, 2000), terms[1].number(-140, 10), readBurst(terms[2], terms[3])};
}

std::vector<double> readThirdOctaves(const Node& node) {
    return listOf(numberIn(-140, 0), 0, kMostThirdOctaves)(node);
}

Puff readPuff(const Node& node) {
    const auto terms = node.items(3);
    return {readBurst(terms[0], terms[1]), readThirdOctaves(terms[2])};
}

Skirts readSkirts(const Node& node) {
    const auto terms = node.items(2);
    return {terms[0].number(1, 100), listOf(numberIn(-140, 10), 0, kMostHarmonics)(terms[1])};
}

Unsteadiness readUnsteadiness(const Node& node) {
    return {node.items(2)[0].number(0, 10), node.items(2)[1].number(0, 3)};
}

void readStroke(const Node& file, RankVoice& rank) {
    if (rank.kind != RankKind::struck) {
        for (const char* key : {"partials", "ring_s"}) {
            if (const Node* node = file.find(key)) {
                node->fail(fmt::format("'{}' is for ranks with kind = \"struck\"", key));
            }
        }
        return;
    }
    rank.partialRatios = listOf(numberIn(0.1, 100), 1, kMostHarmonics)(file.at("partials"));
    rank.ringSeconds = readCompass(file, "ring_s", listOf(numberIn(0.01, 30), 1, kMostHarmonics));
}

template <typename Value, typename Write>
std::string compassText(std::string_view key, std::string_view comment, const Compass<Value>& compass, Write write) {
    std::string text = compass.empty() ? "" : fmt::format("\n# {}\n[{}]\n", comment, key);
    for (const auto& [note, value] : compass) {
        text += fmt::format("{} = {}\n", note, write(value));
    }
    return text;
}

/// A writer of lists, made from one of their items.
template <typename Write>
auto wrapped(Write write) {
    return [=](const auto& values) {
        constexpr std::size_t kLineLength = 118;
        std::string text = "[";
        std::size_t column = 7;
        for (const auto& value : values) {
            const std::string item = write(value);
            const bool fits = column + item.size() < kLineLength;
            text += text.size() == 1 ? "" : fits ? ", " : ",\n      ";
            column = (fits ? column : 6) + item.size() + 2;
            text += item;
        }
        return text + "]";
    };
}

std::string rounded(double value, double scale) {
    return numberText(std::round(value * scale) / scale + 0.0);
}

std::string envelopeText(const Envelope& envelope) {
    const std::string delay = rounded(1000 * envelope.delaySeconds, 1);
    return fmt::format("[{}, {}, {}, {}, {}{}]", rounded(1000 * envelope.seconds, 10), rounded(envelope.d1, 100),
                       rounded(envelope.d2, 100), rounded(envelope.lead1, 100), rounded(envelope.lead2, 100),
                       delay == "0" ? "" : ", " + delay);
}

std::string wholeDecibelsText(const std::vector<double>& levelsDb) {
    return wrapped([](double db) { return rounded(std::max(db, -140.0), 1); })(levelsDb);
}

std::string burstText(const Burst& burst) {
    return fmt::format("{}, {}", rounded(1000 * burst.peakSeconds, 1), rounded(1000 * burst.decaySeconds, 1));
}

std::string pingText(const Ping& ping) {
    return fmt::format("[{}, {}, {}]", rounded(ping.ratio, 100), rounded(ping.levelDb, 1), burstText(ping.burst));
}

std::string puffText(const Puff& puff) {
    return fmt::format("[{}, {}]", burstText(puff.burst), wholeDecibelsText(puff.bandsDb));
}

std::string skirtsText(const Skirts& skirts) {
    return fmt::format("[{}, {}]", rounded(skirts.widthHz, 10), wholeDecibelsText(skirts.levelsDb));
}

std::string resonatorText(const Resonator& resonator) {
    return fmt::format("[{}, {}, {}]", rounded(resonator.ratio, 100), rounded(resonator.q, resonator.q < 10 ? 10 : 1),
                       rounded(resonator.levelDb, 1));
}

} // namespace

const BuiltInFolder& builtInRanks() {
    static const BuiltInFolder folder{"rank", ":/consoles/ranks"};
    return folder;
}

RankVoice loadRank(const std::string& nameOrPath) {
    return readRank(readToml(builtInRanks().locate(nameOrPath)));
}

RankVoice readRank(const Node& file) {
    checkFormat(file, kRankFormat);
    file.allowKeys({"format", "name", "credit", "kind", "partials", "level_db", "harmonics_db", "attack", "release",
                    "noise", "chiff", "unsteadiness", "ring_s", "hiss_db", "skirts", "pings", "puff"});
    RankVoice rank;
    rank.name = file.at("name").text();
    rank.credit = file.textOr("credit", "");
    rank.kind = file.choiceOr("kind", kRankKindNames, rank.kind);
    readStroke(file, rank);
    const std::size_t mostLevels = rank.kind == RankKind::struck ? rank.partialRatios.size() : kMostHarmonics;
    rank.harmonicsDb = readCompass(file, "harmonics_db", listOf(numberIn(-200, 40), 1, mostLevels));
    if (rank.harmonicsDb.empty()) {
        file.at("harmonics_db").fail("[harmonics_db] needs the levels of at least one note, as in 60 = [0, -8, -15]");
    }
    rank.levelDb = readCompass(file, "level_db", numberIn(-60, 20));
    rank.attacks = readCompass(file, "attack", listOf(readEnvelope, 1, kMostHarmonics));
    rank.releases = readCompass(file, "release", listOf(readRelease, 1, kMostHarmonics));
    rank.noise = readCompass(file, "noise", listOf(readResonator, 0, kMostResonators));
    rank.chiff = readCompass(file, "chiff", readChiff);
    rank.unsteadiness = readCompass(file, "unsteadiness", readUnsteadiness);
    rank.hissDb = readCompass(file, "hiss_db", readThirdOctaves);
    rank.skirts = readCompass(file, "skirts", readSkirts);
    rank.pings = readCompass(file, "pings", listOf(readPing, 0, kMostPings));
    rank.puff = readCompass(file, "puff", readPuff);
    return rank;
}

std::string rankText(const RankVoice& rank) {
    Node head;
    head.set("format", Node::ofNumber(kRankFormat));
    head.set("name", Node::ofText(rank.name));
    if (!rank.credit.empty()) {
        head.set("credit", Node::ofText(rank.credit));
    }
    head.set("kind", Node::ofText(kRankKindNames[static_cast<int>(rank.kind)]));
    const auto decibels = [](double db) { return rounded(db, db > -45 ? 10 : 1); };
    const auto chiff = [](const Chiff& puff) {
        return fmt::format("[{}, {}]", rounded(puff.gainDb, 1), rounded(1000 * puff.peakSeconds, 1));
    };
    const auto straying = [](const Unsteadiness& rms) {
        return fmt::format("[{}, {}]", rounded(rms.cents, 100), rounded(rms.db, 100));
    };
    const auto thousandths = wrapped([](double value) { return rounded(value, 1000); });
    const bool struck = rank.kind == RankKind::struck;
    return tomlText(head) + (struck ? fmt::format("partials = {}\n", thousandths(rank.partialRatios)) : "") +
           compassText("level_db", "Each key below is a MIDI note of sounding pitch.", rank.levelDb, decibels) +
           compassText("harmonics_db", "From the fundamental up.", rank.harmonicsDb, wrapped(decibels)) +
           compassText("ring_s", "The seconds in which each partial falls by 60 dB.", rank.ringSeconds, thousandths) +
           compassText("attack",
                       "For each harmonic: milliseconds, then the filter's shape, then any milliseconds that it waits.",
                       rank.attacks, wrapped(envelopeText)) +
           compassText("release", "Likewise, without waiting.", rank.releases, wrapped(envelopeText)) +
           compassText("noise", "Resonators: ratio to the pitch, Q, and dB against the tone.", rank.noise,
                       wrapped(resonatorText)) +
           compassText("hiss_db", "Third octaves from half the pitch up, against the tone.", rank.hissDb,
                       wholeDecibelsText) +
           compassText("skirts", "The noise about each harmonic: Hz to either side, and dB against it.", rank.skirts,
                       skirtsText) +
           compassText("pings", "Ratio to the pitch, dB against the tone, and milliseconds to its height and of decay.",
                       rank.pings, wrapped(pingText)) +
           compassText("puff", "Milliseconds to its height and of decay, and its third octaves.", rank.puff, puffText) +
           compassText("chiff", "dB above the steady noise, and milliseconds to its height.", rank.chiff, chiff) +
           compassText("unsteadiness", "RMS, in cents and dB.", rank.unsteadiness, straying);
}

} // namespace halfmoon
