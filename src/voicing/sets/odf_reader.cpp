#include "src/voicing/sets/odf_reader.h"

#include "engine/action/event.h"
#include "src/formats/text/encoding.h"
#include "src/voicing/sets/odf_ranks.h"
#include "src/voicing/sets/odf_sorting.h"
#include "src/voicing/sets/odf_switches.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kMostOdfManuals = 15;
constexpr int kMostOdfStops = 4000;
constexpr std::size_t kMostSpansInStop = 1024;
const Words kTremulantWords{"trem"};

class OdfReader {
public:
    explicit OdfReader(const IniFile& file) : file_(file), head_(file.at("Organ")), switches_(file), ranks_(file) {}

    OdfOrgan read() && {
        readCredits();
        for (int number = head_.flag("HasPedals", false) ? 0 : 1;
             number <= head_.whole("NumberOfManuals", 0, kMostOdfManuals); ++number) {
            readStopsOf(number);
        }
        dropTremulantRecordings();
        if (sounding_.empty()) {
            head_.fail("", "the organ has no stop with pipes");
        }
        for (const auto& [number, manual] : manuals_) {
            addDivision(number, *manual);
        }
        for (const auto& [number, division] : odf_.divisionsByManual) {
            readCouplers(*manuals_.at(number), division);
        }
        readReversibles();
        keepPlayedRanks();
        readChests();
        addVentils();
        noteWhatIsLeftOut();
        return std::move(odf_);
    }

private:
    /// A stop section with pipes. Several may hang on one knob.
    struct Sounding {
        const IniSection* section;
        int manual;
        Condition condition;
        std::vector<RankSpan> spans;
        const IniSection* knob = nullptr;
        std::string id{};
    };

    SetOrgan& organ() { return odf_.organ; }

    void readCredits() {
        organ().name = plainName(head_.text("ChurchName", "Organ"));
        const std::string built = head_.text("OrganBuilder") + " " + head_.text("OrganBuildDate");
        for (const std::string& text :
             {built, head_.text("ChurchAddress"), head_.text("RecordingDetails"), head_.text("OrganComments")}) {
            if (std::string line = decodeTrackName(text); !line.empty()) {
                organ().credits.push_back(std::move(line));
            }
        }
    }

    void readStopsOf(int number) {
        const IniSection& manual = file_.at(numbered("Manual", number));
        manuals_[number] = &manual;
        for (const int stopNumber : manual.list("NumberOfStops", "Stop")) {
            ++stopCount_;
            if (stopCount_ > kMostOdfStops) {
                manual.fail("NumberOfStops", fmt::format("the organ has more than {} stops and noises", kMostOdfStops));
            }
            const IniSection& stop = file_.at(numbered("Stop", stopNumber));
            std::vector<RankSpan> spans = ranks_.spansOf(stop, manual);
            const Condition& condition = switches_.conditionOf(stop);
            if (condition.on.empty() || isNoise(stop, spans, ranks_.all())) {
                noiseCount_ += spans.empty() ? 0 : 1;
            } else {
                sounding_.push_back({&stop, number, condition, std::move(spans)});
            }
        }
    }

    /// Some sets switch each stop to other recordings while the tremulant is on. Here the tremulant shakes the plain
    /// ones.
    void dropTremulantRecordings() {
        std::set<const IniSection*> tremulantKnobs;
        for (const Sounding& stop : sounding_) {
            for (const IniSection* knob : stop.condition.off) {
                if (nameHasAny(knob->text("Name"), kTremulantWords)) {
                    tremulantKnobs.insert(knob);
                    std::ranges::for_each(
                        stop.spans, [&](const RankSpan& span) { shakenBy_[ranks_.all()[span.rank].chest] = knob; });
                }
            }
        }
        const auto isTremulant = [&](const IniSection* knob) { return tremulantKnobs.contains(knob); };
        std::erase_if(sounding_,
                      [&](const Sounding& stop) { return std::ranges::any_of(stop.condition.on, isTremulant); });
        for (Sounding& stop : sounding_) {
            std::erase_if(stop.condition.off, isTremulant);
            std::ranges::for_each(stop.condition.on, [&](const IniSection* knob) { ++stopsNeeding_[knob]; });
        }
    }

    /// A blower or a ventil serves many stops, and a stop's own knob few.
    const IniSection* knobOf(const Condition& condition) {
        return condition.on.empty()
                   ? nullptr
                   : std::ranges::min(condition.on, {}, [&](const IniSection* knob) { return stopsNeeding_[knob]; });
    }

    static std::string nameOf(const IniSection& section, const IniSection& knob) {
        const std::string own = plainName(section.text("Name"));
        const std::string engraved = plainName(knob.text("Name"));
        const auto hasLetters = std::ranges::any_of(engraved, [](unsigned char letter) { return letter > '@'; });
        return !engraved.empty() && (own.empty() || (hasLetters && !nameHasAny(engraved, {"switch"}))) ? engraved : own;
    }

    void noteControl(const IniSection& section, const IniSection& knob, const std::string& id) {
        for (const IniSection* each : {&section, &knob}) {
            if (SetCombination& ids = odf_.controlsBySection[lowerCase(each->name)]; std::ranges::count(ids, id) == 0) {
                ids.push_back(id);
            }
        }
        if (knob.flag("DefaultToEngaged", false) && std::ranges::count(organ().drawnAtStart, id) == 0) {
            organ().drawnAtStart.push_back(id);
        }
    }

    void addDivision(int number, const IniSection& manual) {
        const bool hasStops = std::ranges::count(sounding_, number, &Sounding::manual) > 0;
        const int keyCount = manual.whole("NumberOfAccessibleKeys", 0, 256, 61);
        if (!hasStops && (keyCount < 12 || manual.whole("NumberOfCouplers", 0, 999, 0) == 0)) {
            return;
        }
        const std::string name = plainName(manual.text("Name", manual.name));
        SetDivision division{number == 0 ? "pedal" : divisionIds_.idFor(name, fmt::format("manual-{}", number)), name,
                             static_cast<int>(organ().keyboards.size())};
        // A floating division has no keys of its own, and gets a manual as wide as its pipes.
        const int firstKey = keyCount > 0 ? manual.whole("FirstAccessibleKeyLogicalKeyNumber", 0, 256, 1) : 1;
        const int lowest = std::clamp(noteOfLogicalKey(manual, firstKey), 0, kNoteCount - 1);
        const int width = keyCount > 0 ? keyCount : manual.whole("NumberOfLogicalKeys", 1, 256, 61);
        organ().keyboards.push_back({division.id, name, number == 0, lowest, std::min(lowest + width, kNoteCount) - 1});

        std::vector<const IniSection*> knobs;
        for (Sounding& stop : sounding_) {
            if (stop.manual != number) {
                continue;
            }
            stop.knob = knobOf(stop.condition);
            const auto place = static_cast<std::size_t>(std::ranges::find(knobs, stop.knob) - knobs.begin());
            if (place == knobs.size()) {
                knobs.push_back(stop.knob);
                const std::string stopName = nameOf(*stop.section, *stop.knob);
                division.stops.push_back({{}, stopName});
            }
            std::vector<RankSpan>& spans = division.stops[place].spans;
            spans.insert(spans.end(), stop.spans.begin(), stop.spans.end());
            if (spans.size() > kMostSpansInStop) {
                stop.section->fail("", fmt::format("the stop is spliced from more than {} pieces", kMostSpansInStop));
            }
        }
        nameHalves(division.stops);
        IdMaker ids({"tremulant"});
        std::ranges::for_each(division.stops, [&](SetStop& stop) { stop.id = ids.idFor(stop.name, "stop"); });
        for (Sounding& stop : sounding_) {
            if (stop.manual == number) {
                stop.id = division.id + "." + division.stops[std::ranges::find(knobs, stop.knob) - knobs.begin()].id;
                noteControl(*stop.section, *stop.knob, stop.id);
            }
        }
        for (SetStop& stop : division.stops) {
            const bool hadPositions = keepOnePosition(stop.spans, ranks_.all(), file_);
            hasPositions_ = hasPositions_ || hadPositions;
        }
        odf_.divisionsByManual[number] = static_cast<int>(organ().divisions.size());
        organ().divisions.push_back(std::move(division));
    }

    void readCouplers(const IniSection& manual, int division) {
        for (const int number : manual.list("NumberOfCouplers", "Coupler")) {
            const IniSection& section = file_.at(numbered("Coupler", number));
            const IniSection* knob = knobOf(switches_.conditionOf(section));
            SetCoupler coupler{.id = {},
                               .name = {},
                               .from = division,
                               .to = division,
                               .isUnisonOff = section.flag("UnisonOff", false)};
            if (!coupler.isUnisonOff) {
                const auto destination =
                    odf_.divisionsByManual.find(section.whole("DestinationManual", 0, kMostOdfManuals + 1));
                coupler.from = destination != odf_.divisionsByManual.end() ? destination->second : -1;
                coupler.semitones = section.whole("DestinationKeyshift", -24, 24, 0);
                coupler.keys = static_cast<CoupledKeys>(
                    findWord({"Normal", "Bass", "Melody"}, section.text("CouplerType")).value_or(0));
                coupler.chains =
                    coupler.from != division && section.flag("CoupleToSubsequentUnisonIntermanualCouplers", false);
            }
            const auto isLike = [&](const SetCoupler& other) {
                return other.isUnisonOff && coupler.isUnisonOff && other.to == division;
            };
            const bool doesNothing = coupler.from == division && coupler.semitones == 0 && !coupler.isUnisonOff;
            if (knob == nullptr || coupler.from < 0 || doesNothing || std::ranges::any_of(organ().couplers, isLike)) {
                ++strangeCouplerCount_;
                continue;
            }
            coupler.name = nameOf(section, *knob);
            coupler.id = couplerIds_.idFor(coupler.name, "coupler");
            noteControl(section, *knob, coupler.id);
            organ().couplers.push_back(std::move(coupler));
        }
    }

    void readReversibles() {
        for (int number = 1; number <= head_.whole("NumberOfReversiblePistons", 0, 999, 0); ++number) {
            const IniSection* piston = file_.find(numbered("ReversiblePiston", number));
            const auto manual =
                piston != nullptr ? manuals_.find(piston->whole("ManualNumber", 0, 999, 0)) : manuals_.end();
            if (manual == manuals_.end() || lowerCase(piston->text("ObjectType")) != "coupler") {
                continue;
            }
            const int target =
                manual->second->whole(numbered("Coupler", piston->whole("ObjectNumber", 0, 999, 0)), 0, 999, 0);
            const SetCombination& ids = odf_.controlsBySection[numbered("coupler", target)];
            for (SetCoupler& coupler : organ().couplers) {
                if (std::ranges::count(ids, coupler.id) > 0) {
                    coupler.reversible = plainName(piston->text("Name", coupler.name));
                }
            }
        }
    }

    /// Renumbers the ranks, and silences the pipes that no key reaches.
    void keepPlayedRanks() {
        std::map<int, int> places;
        for (SetDivision& division : organ().divisions) {
            for (SetStop& stop : division.stops) {
                for (RankSpan& span : stop.spans) {
                    const SetRank& whole = ranks_.all()[span.rank];
                    if (!places.contains(span.rank)) {
                        places[span.rank] = static_cast<int>(organ().ranks.size());
                        std::ranges::fill(organ().ranks.emplace_back(whole).pipes, SetPipe{});
                    }
                    span.rank = places[span.rank];
                    const int first = span.lowestKey + span.semitones - whole.lowestNote;
                    std::copy_n(whole.pipes.begin() + first, span.highestKey - span.lowestKey + 1,
                                organ().ranks[span.rank].pipes.begin() + first);
                }
            }
        }
    }

    int tremulantOf(const IniSection& section, int chest) {
        const IniSection* knob = knobOf(switches_.conditionOf(section));
        knob = knob != nullptr ? knob : &section;
        if (!tremulantsByKnob_.contains(knob)) {
            tremulantsByKnob_[knob] = static_cast<int>(organ().tremulants.size());
            SetTremulant tremulant{{}, nameOf(section, *knob)};
            // One that is named after a division stands among its stops.
            for (const auto& [number, division] : odf_.divisionsByManual) {
                for (const int own : manuals_.at(number)->list("NumberOfTremulants", "Tremulant")) {
                    if (tremulant.id.empty() && file_.find(numbered("Tremulant", own)) == &section) {
                        tremulant.id = tremulantIds_.idFor(organ().divisions[division].id, "");
                    }
                }
            }
            // Where no manual claims it, it goes with the last that has pipes in its wind.
            for (auto stop = sounding_.rbegin(); tremulant.id.empty() && stop != sounding_.rend(); ++stop) {
                if (std::ranges::any_of(stop->spans,
                                        [&](const RankSpan& span) { return ranks_.all()[span.rank].chest == chest; })) {
                    tremulant.id =
                        tremulantIds_.idFor(organ().divisions[odf_.divisionsByManual.at(stop->manual)].id, "");
                }
            }
            if (section.has("Period")) {
                const double share = std::clamp(section.number("AmpModDepth", 15), 0.0, 90.0) / 100;
                tremulant.rateHz = 1000 / std::max(section.number("Period", 0), 1.0);
                tremulant.depthDb = 10 * std::log10((1 + share) / (1 - share));
            }
            organ().tremulants.push_back(std::move(tremulant));
        }
        noteControl(section, *knob, organ().tremulants[tremulantsByKnob_[knob]].id + ".tremulant");
        return tremulantsByKnob_[knob];
    }

    int enclosureOf(const IniSection& section) {
        if (!enclosures_.contains(&section)) {
            enclosures_[&section] = static_cast<int>(organ().enclosures.size());
            const std::string name = plainName(section.text("Name", section.name));
            const double closedShare = std::clamp(section.number("AmpMinimumLevel", 20), 1.0, 100.0) / 100;
            organ().enclosures.push_back({enclosureIds_.idFor(name, "box"), name, -20 * std::log10(closedShare)});
        }
        return enclosures_[&section];
    }

    void readChests() {
        std::map<int, int> places;
        for (SetRank& rank : organ().ranks) {
            if (!places.contains(rank.chest)) {
                places[rank.chest] = static_cast<int>(organ().chests.size());
                organ().chests.push_back(chestOf(rank.chest));
            }
            rank.chest = places[rank.chest];
        }
    }

    SetChest chestOf(int index) {
        SetChest chest;
        if (const IniSection* section = file_.find(numbered("WindchestGroup", index + 1))) {
            for (const int number : section->list("NumberOfEnclosures", "Enclosure")) {
                if (const IniSection& enclosure = file_.at(numbered("Enclosure", number));
                    !isFader(enclosure, hasPositions_)) {
                    chest.enclosures.push_back(enclosureOf(enclosure));
                }
            }
            for (const int number : section->list("NumberOfTremulants", "Tremulant")) {
                chest.tremulants.push_back(tremulantOf(file_.at(numbered("Tremulant", number)), index));
            }
        }
        if (chest.tremulants.empty() && shakenBy_.contains(index)) {
            chest.tremulants.push_back(tremulantOf(*shakenBy_[index], index));
        }
        return chest;
    }

    /// A switch that all stops need is the blower, which here always runs.
    void addVentils() {
        std::map<std::pair<const IniSection*, bool>, int> places;
        for (const Sounding& stop : sounding_) {
            for (const bool silences : {false, true}) {
                for (const IniSection* knob : silences ? stop.condition.off : stop.condition.on) {
                    const bool isBlower = stopsNeeding_[knob] == std::ssize(sounding_) ||
                                          nameHasAny(knob->text("Name"), {"blower", "motor", "power"});
                    const bool isMixerSwitch =
                        hasPositions_ && !nameHasAny(knob->text("Name"), {"ventil", "anche", "reed", "appel"});
                    if (knob == stop.knob || isBlower || isMixerSwitch) {
                        continue;
                    }
                    if (!places.contains({knob, silences})) {
                        places[{knob, silences}] = static_cast<int>(organ().ventils.size());
                        const std::string name = plainName(knob->text("Name", knob->name));
                        organ().ventils.push_back({couplerIds_.idFor(name, "ventil"), name, silences});
                        noteControl(*knob, *knob, "ventil." + organ().ventils.back().id);
                    }
                    organ().ventils[places[{knob, silences}]].stops.push_back(stop.id);
                }
            }
        }
    }

    void noteWhatIsLeftOut() {
        Words& leftOut = organ().leftOut;
        if (noiseCount_ > 0) {
            leftOut.push_back(counted(noiseCount_, "noise"));
        }
        if (hasPositions_) {
            leftOut.emplace_back("all microphone positions but one");
        }
        if (strangeCouplerCount_ > 0) {
            leftOut.push_back(counted(strangeCouplerCount_, "coupler") + " without pipes or a knob");
        }
        if (const int count = head_.whole("NumberOfDivisionalCouplers", 0, 999, 0); count > 0) {
            leftOut.push_back(counted(count, "piston coupler"));
        }
        leftOut.emplace_back("the console's pictures");
    }

    const IniFile& file_;
    const IniSection& head_;
    OdfSwitches switches_;
    OdfRanks ranks_;
    OdfOrgan odf_;
    std::map<int, const IniSection*> manuals_;
    std::vector<Sounding> sounding_;
    std::map<const IniSection*, int> stopsNeeding_;
    /// By windchest group: the switch that chooses its tremulant's recordings.
    std::map<int, const IniSection*> shakenBy_;
    std::map<const IniSection*, int> tremulantsByKnob_;
    std::map<const IniSection*, int> enclosures_;
    IdMaker divisionIds_{{"pedal"}};
    IdMaker couplerIds_;
    IdMaker tremulantIds_;
    IdMaker enclosureIds_;
    bool hasPositions_ = false;
    int stopCount_ = 0;
    int noiseCount_ = 0;
    int strangeCouplerCount_ = 0;
};

} // namespace

OdfOrgan readOdf(const IniFile& file) {
    return OdfReader(file).read();
}

} // namespace halfmoon
