#include "src/voicing/importing/console_files.h"

#include "src/formats/description/description.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/importing/console_plan.h"
#include "src/voicing/importing/rank_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace halfmoon {
namespace {

constexpr std::size_t kMostPistonsOfAKind = 32;
constexpr std::size_t kMostSpansOfAStop = 128;

class ConsoleWriter {
public:
    explicit ConsoleWriter(SetOrgan& organ) : organ_(organ), plan_(organ) {}

    std::map<std::string, std::string> write() && {
        file_.set("format", Node::ofNumber(kDescriptionFormat));
        file_.set("name", Node::ofText(organ_.name));
        file_.set("summary", Node::ofText(simplified(fmt::format("{}", fmt::join(organ_.credits, "; ")), 300)));
        file_.set("demo", Node::ofText("hymn"));
        writeKeyboards();
        std::ranges::for_each(plan_.sources, [&](const ConsolePlan::Source& source) { writeSource(source); });
        for (int division = 0; division < std::ssize(organ_.divisions); ++division) {
            writeDivision(division);
        }
        std::ranges::for_each(organ_.couplers, [&](const SetCoupler& coupler) { writeCoupler(coupler); });
        std::ranges::for_each(organ_.ventils, [&](const SetVentil& ventil) { writeVentil(ventil); });
        writeCombinations();
        writeRouting();
        writeDefaults();

        std::map<std::string, std::string> files{{kImportedConsoleFile, heading() + tomlText(file_)}};
        for (const auto& [index, rank] : plan_.ranks) {
            files[rankPath(rank.id)] = organ_.ranks[index].built->voice;
        }
        return files;
    }

private:
    enum class Kind { stop, coupler, tremulant, ventil };
    struct Knob {
        Kind kind;
        /// Whose pistons can move it.
        std::string division{};
    };

    std::string heading() const {
        std::string text = "# " + simplified(organ_.name) + "\n";
        for (const std::string& credit : organ_.credits) {
            text += "# " + simplified(credit) + "\n";
        }
        return text + "# The licence of the set that this was made from holds for these files too.\n\n";
    }

    void writeKeyboards() {
        for (const bool pedals : {false, true}) {
            for (std::size_t index = organ_.keyboards.size(); index-- > 0;) {
                if (const SetKeyboard& keyboard = organ_.keyboards[index]; keyboard.isPedalboard == pedals) {
                    Node& table = file_.table("keyboards").table(keyboard.id);
                    table.set("label", Node::ofText(keyboard.name));
                    table.set("kind", Node::ofText(pedals ? "pedalboard" : "manual"));
                    table.set("notes", pairOf(keyboard.lowestKey, keyboard.highestKey));
                    table.set("channel", Node::ofNumber(plan_.channels[index]));
                }
            }
        }
    }

    void writeTremulant(const SetTremulant& tremulant, Node& source) {
        // Wind that shakes the level shakes the pitch too, by about so much.
        constexpr double kCentsForADecibel = 4;
        const bool isOfDivision = std::ranges::count(organ_.divisions, tremulant.id, &SetDivision::id) > 0;
        Node& table = source.table("tremulants").table(tremulant.id);
        if (!isOfDivision) {
            table.set("label", Node::ofText(tremulant.name));
        }
        table.set("rate_hz", rounded(tremulant.rateHz, 2, 10, 100));
        table.set("db", rounded(tremulant.depthDb, 0, 6));
        table.set("cents",
                  rounded(tremulant.depthCents.value_or(kCentsForADecibel * std::min(tremulant.depthDb, 3.0)), 0, 60));
        knobs_[tremulant.id + ".tremulant"] = {Kind::tremulant, isOfDivision ? tremulant.id : ""};
    }

    void writeSource(const ConsolePlan::Source& source) {
        Node table;
        table.set("type", Node::ofText("pipes"));
        table.set("level_db", rounded(plan_.levelDb, -80, 20));
        for (const int index : source.ranks) {
            if (const auto tremulant = plan_.ranks.at(index).tremulant) {
                writeTremulant(organ_.tremulants[*tremulant], table);
            }
        }
        for (const int index : source.ranks) {
            const ConsolePlan::Rank& placed = plan_.ranks.at(index);
            Node rank = rankTable(organ_.ranks[index], placed.id);
            if (table.find("tremulants") != nullptr) {
                rank.set("tremulant",
                         Node::ofText(placed.tremulant ? organ_.tremulants[*placed.tremulant].id : "none"));
            }
            table.table("ranks").set(placed.id, std::move(rank));
        }
        file_.table("sources").set(source.id, std::move(table));
    }

    /// The rank's name alone where the stop takes all of it as it stands.
    Node partOf(const RankSpan& span) const {
        const SetRank& rank = organ_.ranks[span.rank];
        const ConsolePlan::Rank& placed = plan_.ranks.at(span.rank);
        Node part;
        part.set("rank", Node::ofText(plan_.sources[placed.source].id + "." + placed.id));
        if (span.semitones != 0) {
            part.set("semitones", Node::ofNumber(span.semitones));
        }
        if (span.lowestKey + span.semitones > rank.lowestNote) {
            part.set("from_key", Node::ofNumber(span.lowestKey));
        }
        if (span.highestKey + span.semitones < rank.lowestNote + std::ssize(rank.pipes) - 1) {
            part.set("to_key", Node::ofNumber(span.highestKey));
        }
        return part;
    }

    void writeDivision(int index) {
        const SetDivision& division = organ_.divisions[index];
        if (division.keyboard < 0) {
            return;
        }
        Node& table = file_.table("divisions").table(division.id);
        table.set("label", Node::ofText(division.name));
        table.set("keyboard", Node::ofText(organ_.keyboards[division.keyboard].id));
        table.set("jamb", Node::ofText(plan_.isOnRightJamb[index] ? "right" : "left"));
        for (const SetStop& stop : division.stops) {
            auto parts = transformed<std::vector<Node>>(stop.spans, [&](const RankSpan& span) { return partOf(span); });
            if (parts.size() > kMostSpansOfAStop) {
                organ_.leftOut.push_back(
                    fmt::format("all but {} of the pieces that {} is spliced from", kMostSpansOfAStop, stop.name));
                parts.resize(kMostSpansOfAStop);
            }
            Node& entry = table.table("stops").table(stop.id);
            entry.set("label", Node::ofText(stop.name));
            if (parts.size() > 1) {
                entry.set("rank", Node::ofList(std::move(parts)));
            } else {
                std::ranges::for_each(parts.front().entries(), [&](const Node& key) { entry.set(key.key, key); });
            }
            knobs_[division.id + "." + stop.id] = {Kind::stop, division.id};
        }
    }

    void writeCoupler(const SetCoupler& coupler) {
        Node& table = file_.table("couplers").table(coupler.id);
        table.set("label", Node::ofText(coupler.name));
        table.set("from", Node::ofText(organ_.divisions[coupler.from].id));
        if (coupler.isUnisonOff) {
            table.set("unison_off", Node::ofFlag(true));
        } else {
            table.set("to", Node::ofText(organ_.divisions[coupler.to].id));
        }
        if (coupler.semitones != 0) {
            table.set("semitones", Node::ofNumber(coupler.semitones));
        }
        if (coupler.keys != CoupledKeys::all) {
            table.set("keys", Node::ofText(coupler.keys == CoupledKeys::lowest ? "lowest" : "highest"));
        }
        if (coupler.chains) {
            table.set("chain", Node::ofFlag(true));
        }
        if (!coupler.reversible.empty()) {
            table.set("reversible", Node::ofText(coupler.reversible));
        }
        knobs_[coupler.id] = {Kind::coupler, organ_.divisions[coupler.to].id};
    }

    void writeVentil(const SetVentil& ventil) {
        if (const std::string stops = namesOf(ventil.stops, [](const Knob& /*knob*/) { return true; });
            !stops.empty()) {
            Node& table = file_.table("ventils").table(ventil.id);
            table.set("label", Node::ofText(ventil.name));
            table.set("stops", Node::ofText(stops));
            table.set("admits", Node::ofFlag(!ventil.silences));
            knobs_["ventil." + ventil.id] = {Kind::ventil};
        }
    }

    /// Of those that the console has and `isWanted` takes.
    std::string namesOf(SetCombination combination, const auto& isWanted) const {
        std::erase_if(combination,
                      [&](const std::string& id) { return !knobs_.contains(id) || !isWanted(knobs_.at(id)); });
        return fmt::format("{}", fmt::join(combination, " "));
    }

    Node pistonList(std::vector<SetCombination> pistons, const std::string& owner, const auto& isWanted) {
        if (pistons.size() > kMostPistonsOfAKind) {
            organ_.leftOut.push_back(fmt::format("{} pistons after the first {}", owner, kMostPistonsOfAKind));
            pistons.resize(kMostPistonsOfAKind);
        }
        return textList(wordsOf(pistons, [&](const SetCombination& piston) { return namesOf(piston, isWanted); }));
    }

    void writeCombinations() {
        Node options;
        options.set("generals", pistonList(organ_.generals, "general", [](const Knob& /*knob*/) { return true; }));
        Words stages;
        std::set<std::string> before;
        for (SetCombination step : organ_.crescendo) {
            std::erase_if(step, [&](const std::string& id) { return !before.insert(id).second || isUnisonOff(id); });
            stages.push_back(
                namesOf(step, [](const Knob& knob) { return knob.kind == Kind::stop || knob.kind == Kind::coupler; }));
        }
        std::erase(stages, "");
        options.set("crescendo", textList(stages));
        for (const SetDivision& division : organ_.divisions) {
            const auto isOwn = [&](const Knob& knob) { return knob.division == division.id; };
            const auto isOwnCoupler = [&](const Knob& knob) { return isOwn(knob) && knob.kind == Kind::coupler; };
            if (std::ranges::any_of(division.pistons, [&](const SetCombination& piston) {
                    return !namesOf(piston, isOwnCoupler).empty();
                })) {
                options.set("divisionals_move_couplers", Node::ofFlag(true));
            }
            if (!division.pistons.empty()) {
                file_.table("divisions")
                    .table(division.id)
                    .set("pistons", pistonList(division.pistons, division.name, isOwn));
            }
        }
        if (std::ranges::count(historicalTemperaments(), organ_.temperament.name, &Temperament::name) == 0) {
            const auto cents = [](double value) { return rounded(value, -100, 100); };
            options.table("temperaments")
                .set(organ_.temperament.name,
                     Node::ofList(transformed<std::vector<Node>>(organ_.temperament.cents, cents)));
        }
        file_.set("pipes", std::move(options));
    }

    bool isUnisonOff(const std::string& id) const {
        return std::ranges::any_of(organ_.couplers,
                                   [&](const SetCoupler& coupler) { return coupler.id == id && coupler.isUnisonOff; });
    }

    void writeRouting() {
        // The closed box takes so much more at 1 kHz than from the lowest bass.
        constexpr double kWallLossDb = 9;
        Words inputs;
        std::map<std::string, std::string> shoeLabels;
        for (const ConsolePlan::Source& source : plan_.sources) {
            Words chain;
            for (const int index : source.enclosures) {
                const SetEnclosure& box = organ_.enclosures[index];
                // No id of the set's has an underscore, so these names are free.
                chain.push_back(
                    fmt::format("{}_box{}", source.id, chain.empty() ? "" : std::to_string(chain.size() + 1)));
                Node& effect = file_.table("effects").table(chain.back());
                effect.set("type", Node::ofText("swell"));
                effect.set("bass_loss_db", rounded(box.closedDb - kWallLossDb, 0, 30));
                effect.table("links").set("position", Node::ofText(box.id + ".swell"));
                shoeLabels[box.id + ".swell"] = box.name;
            }
            inputs.push_back(chain.empty() ? source.id : chain.front());
            if (!chain.empty()) {
                Node& bus = file_.table("buses").table(chain.front());
                bus.set("label", Node::ofText(organ_.enclosures[source.enclosures.front()].name));
                bus.set("inputs", textList({source.id}));
                bus.set("chain", textList(chain));
            }
        }
        Node& output = file_.table("outputs").table("main");
        output.set("label", Node::ofText("Church"));
        output.set("inputs", textList(inputs));
        output.set("chain", textList({"room", "limiter"}));
        writeShoes(shoeLabels);
    }

    void writeShoes(const std::map<std::string, std::string>& labels) {
        std::vector<Node> items;
        const auto addShoe = [&](const std::string& control) {
            items.emplace_back().set("control", Node::ofText(control));
            items.back().set("as", Node::ofText("shoe"));
        };
        for (const auto& [control, label] : labels) {
            file_.table("controls").table(control).set("label", Node::ofText(label));
            addShoe(control);
        }
        addShoe("crescendo");
        Node& shoes = file_.table("panel").table("shoes");
        shoes.set("place", Node::ofText("floor"));
        shoes.set("items", Node::ofList(std::move(items)));
    }

    void writeDefaults() {
        Node& defaults = file_.table("defaults");
        defaults.set("pitch", Node::ofNumber(organ_.pitchHz));
        defaults.set("temperament", Node::ofText(organ_.temperament.name));
        for (const std::string& id : organ_.drawnAtStart) {
            if (const auto knob = knobs_.find(id); knob != knobs_.end()) {
                const Kind kind = knob->second.kind;
                defaults.set((kind == Kind::stop      ? "stop."
                              : kind == Kind::coupler ? "coupler."
                                                      : "") +
                                 id,
                             Node::ofText("on"));
            }
        }
        // Sabine's law: in halls of like walls, the decay grows with their length.
        constexpr double kLargestHallSeconds = 4;
        const SetRoom& measured = organ_.room;
        const double size = std::min(measured.decaySeconds / kLargestHallSeconds, 1.0);
        Node& room = defaults.table("room");
        room.set("mix", rounded(roomMixFor(measured.share), 0, 1, 1000));
        room.set("size", rounded(size, 0.1, 1, 100));
        room.set("decay", rounded(measured.decaySeconds, 0.3, 12, 100));
        room.set("bass_decay", rounded(measured.bassDecay, 0.5, 2, 100));
        room.set("treble_decay", rounded(measured.trebleDecay, 0.2, 1, 100));
        room.set("pre_delay", rounded(25 * size, 0, 25, 1));
        room.set("high_cut", Node::ofNumber(16000));
        room.set("motion", Node::ofNumber(0.1));
    }

    /// The effect's gains are 1 - mix² for the direct sound, and mix (2 - mix) for the room.
    static double roomMixFor(double share) { return 1 - std::sqrt(1 - std::sqrt(std::clamp(share, 0.0, 1.0))); }

    SetOrgan& organ_;
    const ConsolePlan plan_;
    Node file_;
    std::map<std::string, Knob> knobs_;
};

} // namespace

std::map<std::string, std::string> consoleFiles(SetOrgan& organ) {
    return ConsoleWriter(organ).write();
}

} // namespace halfmoon
