// libFuzzer targets for the parsers. HALFMOON_FUZZ names one. Refusing an input is fine; anything else is a fault.

#include "src/formats/description/compound_file.h"
#include "src/formats/description/description.h"
#include "src/formats/description/rank_file.h"
#include "src/formats/midi/stream_parser.h"
#include "src/formats/scala_file.h"
#include "src/formats/setbfree/files.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/files/score.h"
#include "src/mapping/tuning_message.h"
#include "src/remote/osc_packet.h"
#include "src/voicing/sets/aeolus_reader.h"
#include "src/voicing/sets/aeolus_stop.h"
#include "src/voicing/sets/odf_combinations.h"

#include <cstdlib>
#include <fstream>

using namespace halfmoon;

namespace {

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

void midiFile(std::string_view bytes) {
    // One has preset keys, and the other takes tunings.
    static const std::array consoles{loadDescription(kDefaultConsole), loadDescription("church")};
    const Score score(MidiFile(std::string(bytes), "fuzz.mid"), consoles[bytes.size() % 2].spec);
    std::int64_t held = 0;
    for (const Score::Step& step : score.steps) {
        held += step.event.type == EventType::keyDown ? 1 : step.event.type == EventType::keyUp ? -1 : 0;
        require(held >= 0 && step.seconds >= 0 && step.seconds <= score.seconds);
    }
    require(held == 0 && std::ranges::is_sorted(score.steps, {}, &Score::Step::seconds));
}

void midiStream(std::string_view bytes) {
    MidiStreamParser parser;
    parser.take({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()}, [](MidiBytes message) {
        require(message[0] == 0xF0 ? message.back() == 0xF7 : message.size() == midiMessageLength(message[0]));
    });
    // Whatever came before, the next note arrives whole.
    const std::array<std::uint8_t, 3> note{0x90, 60, 100};
    bool arrived = false;
    parser.take(note, [&](MidiBytes message) { arrived = std::ranges::equal(message, note); });
    require(arrived);
}

void programmes(std::string_view bytes) {
    setbfree::Contents contents;
    setbfree::parseProgrammes(bytes, "fuzz.pgm", contents);
    setbfree::summaryOf(contents);
}

void configuration(std::string_view bytes) {
    // Every file that it names is itself again.
    setbfree::summaryOf(
        setbfree::parseConfiguration(bytes, "fuzz.cfg", [&](const std::string&) { return std::string(bytes); }));
}

void scala(std::string_view bytes) {
    for (const double cents : parseScala(bytes, "fuzz.scl").keyCents()) {
        require(std::abs(cents) <= kWidestKeyCents);
    }
}

/// What the import goes on to trust.
void requireSound(const SetOrgan& organ) {
    for (const SetDivision& division : organ.divisions) {
        require(division.keyboard < std::ssize(organ.keyboards) && (division.keyboard >= 0 || division.stops.empty()));
        for (const SetStop& stop : division.stops) {
            for (const RankSpan& span : stop.spans) {
                const SetRank& rank = organ.ranks.at(span.rank);
                require(rank.chest < std::ssize(organ.chests) && span.lowestKey + span.semitones >= rank.lowestNote &&
                        span.highestKey + span.semitones < rank.lowestNote + std::ssize(rank.pipes));
            }
        }
    }
}

void grandOrgue(std::string_view bytes) {
    const IniFile definition = parseCmb(bytes, "fuzz.organ");
    OdfOrgan odf = readOdf(definition);
    readIniCombinations(definition, definition, odf);
    requireSound(odf.organ);
}

void combinationsYaml(std::string_view bytes) {
    static const IniFile definition("[Organ]\nNumberOfManuals=1\n[Manual001]\nNumberOfStops=1\nStop001=1\n[Stop001]\n"
                                    "NumberOfLogicalPipes=2\nNumberOfAccessiblePipes=2\nPipe001=a\nPipe002=b\n",
                                    "a.organ");
    OdfOrgan odf = readOdf(definition);
    organOfYaml(bytes, "fuzz.yaml");
    readYamlCombinations(bytes, "fuzz.yaml", definition, odf);
}

/// A stop, or a definition with its presets after it.
void aeolus(std::string_view bytes) {
    if (bytes.starts_with("AEOLUS")) {
        readRank(parseToml(readAeolusStop(bytes, "fuzz.ae0").rank.built.value().voice, "fuzz.toml"));
        return;
    }
    const std::size_t presets = std::min(bytes.find("PRESET"), bytes.size());
    requireSound(readAeolus({"fuzz/definition", std::string(bytes.substr(0, presets)),
                             std::string(bytes.substr(presets)), [](const std::string& name) { return name; }}));
}

void tuningMessage(std::string_view bytes) {
    static const Description console = loadDescription("church");
    std::vector<Event> events;
    MidiStreamParser().take({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()},
                            [&](MidiBytes message) { addTuningEvents(message, console.spec, events); });
    for (const Event& event : events) {
        require(console.spec.controls[event.control].setUp && std::isfinite(event.value));
    }
}

void osc(std::string_view bytes) {
    for (const OscMessage& message : readOscPacket(bytes)) {
        require(message.address.starts_with('/') && !oscPacketOf(message).empty());
    }
}

void rank(std::string_view bytes) {
    const Node file = parseToml(bytes, "fuzz.toml");
    // What Halfmoon writes, it can read again.
    parseToml(tomlText(file), "again.toml");
    if (isCompound(file)) {
        readCompound(file);
    } else {
        require(std::isfinite(readRank(file).at(60.5).harmonicsDb.front()));
    }
}

void description(std::string_view bytes) {
    std::ofstream("fuzz.toml", std::ios::binary) << bytes;
    loadDescription("./fuzz.toml");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::map<std::string, void (*)(std::string_view)> targets{
        {"midi-file", midiFile}, {"midi-stream", midiStream}, {"pgm", programmes},          {"cfg", configuration},
        {"scala", scala},        {"tuning", tuningMessage},   {"description", description}, {"rank", rank},
        {"organ", grandOrgue},   {"yaml", combinationsYaml},  {"aeolus", aeolus},           {"osc", osc}};
    static const auto target = targets.at(std::getenv("HALFMOON_FUZZ"));
    try {
        target({reinterpret_cast<const char*>(data), size});
    } catch (const InputError& error) {
        require(error.what()[0] != '\0');
    }
    return 0;
}
