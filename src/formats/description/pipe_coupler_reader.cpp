#include "src/formats/description/pipe_reading.h"

namespace halfmoon {
namespace {

void addReversible(const Node& entry, const StopFace& coupler, int division, PipeReading& reading) {
    const int control =
        reading.declare(entry, pistonControl("reversible." + entry.key, reading.controls()[coupler.control].label));
    reading.organ.reversibles.push_back({control, coupler.control});
    reading.panel().divisions[division].reversibles.push_back({control, entry.at("reversible").text()});
}

void readCoupler(const Node& entry, PipeReading& reading) {
    entry.allowKeys({"label", "from", "to", "feet", "semitones", "keys", "unison_off", "reversible", "chain",
                     "pizzicato", "tutti", "addition"});
    const Words divisions = wordsOf(reading.organ.divisions, &DivisionSpec::id);
    const Node& toName = entry.find("to") != nullptr ? entry.at("to") : entry.at("from");
    // A console that drops a division need not list the couplers that go with it.
    if (entry.inherited && !(findWord(divisions, entry.at("from").text()) && findWord(divisions, toName.text()))) {
        return;
    }
    CouplerSpec coupler{{}, entry.at("from").reference(divisions, "division"), toName.reference(divisions, "division")};
    const Footage footage = entry.find("feet") != nullptr ? readFootage(entry.at("feet")) : Footage{};
    coupler.semitones = entry.wholeOr("semitones", -36, 36, footage.semitones());
    coupler.keys = entry.choiceOr("keys", {"all", "lowest", "highest", "melody"}, coupler.keys);
    coupler.articulation.pizzicato = entry.flagOr("pizzicato", false);
    const bool own = coupler.from == coupler.to;
    const bool unisonOff = entry.flagOr("unison_off", false);
    std::optional<int>& unisonOffControl = reading.organ.divisions[coupler.from].unisonOffControl;
    if (unisonOff && (!own || coupler.semitones != 0 || unisonOffControl)) {
        entry.fail("a division has one unison off, which takes 'from' but neither 'to' nor 'feet'");
    }
    if (unisonOff && (entry.find("chain") != nullptr || coupler.articulation.pizzicato)) {
        entry.fail("a unison off brings no notes, so it takes neither 'chain' nor 'pizzicato'");
    }
    if (own && !unisonOff && coupler.semitones == 0) {
        entry.fail("a coupler needs another division under 'to', another pitch under 'feet', or unison_off = true");
    }

    const std::vector<DivisionFace>& faces = reading.panel().divisions;
    const std::string usualName = faces[coupler.from].label + (unisonOff ? " Unison Off"
                                                               : own     ? ""
                                                                         : " to " + faces[coupler.to].label);
    StopFace face{0, entry.textOr("label", usualName), footage.engraved, "black"};
    const bool onDivisionals = own || reading.options().flagOr("divisionals_move_couplers", false);
    face.control = reading.declareSwitch(entry, "coupler." + checkedName(entry),
                                         std::string(trimmed(face.name + " " + face.pitch)),
                                         onDivisionals ? std::optional(coupler.to) : std::nullopt);
    reading.controls().setRole(face.control, ControlRole::coupler);
    reading.panel().divisions[coupler.to].couplers.push_back(face);
    if (unisonOff) {
        unisonOffControl = face.control;
    } else {
        const bool plain =
            coupler.semitones == 0 && coupler.keys == CoupledKeys::all && !coupler.articulation.pizzicato;
        coupler.knob = {face.control, 0, entry.flagOr("tutti", plain)};
        reading.organ.couplers.push_back(coupler);
    }
    if (entry.find("reversible") != nullptr) {
        addReversible(entry, face, coupler.to, reading);
    }
}

/// `chain` is true for every coupler that can take on the notes, or the names of some of them.
void readChain(const Node& chain, CouplerSpec& coupler, const PipeReading& reading) {
    const PipeOrganSpec& organ = reading.organ;
    std::map<std::size_t, int> followers;
    Combination scope;
    for (int index = 0; index < std::ssize(organ.couplers); ++index) {
        const CouplerSpec& next = organ.couplers[index];
        if (&next != &coupler && next.to == coupler.from && next.keys == CoupledKeys::all &&
            !next.articulation.pizzicato) {
            const auto place =
                static_cast<std::size_t>(std::ranges::find(organ.switches, next.knob.control) - organ.switches.begin());
            followers[place] = index;
            scope.set(place);
        }
    }
    const Combination chosen = chain.kind() != Node::Kind::flag ? readCombination(chain, "", scope, reading)
                               : chain.flag()                   ? scope
                                                                : Combination();
    for (const auto& [place, index] : followers) {
        if (chosen[place]) {
            coupler.chained.push_back(index);
        }
    }
}

} // namespace

void readCouplers(PipeReading& reading) {
    std::vector<CouplerSpec>& couplers = reading.organ.couplers;
    std::vector<const Node*> chains;
    for (const bool additions : {false, true}) {
        for (const Node& entry : reading.file.entriesOf("couplers")) {
            if (isAddition(entry) == additions) {
                readCoupler(entry, reading);
                chains.resize(couplers.size(), entry.find("chain"));
            }
        }
    }
    for (std::size_t index = 0; index < couplers.size(); ++index) {
        if (chains[index] != nullptr) {
            readChain(*chains[index], couplers[index], reading);
        }
    }
}

} // namespace halfmoon
