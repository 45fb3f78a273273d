#include "engine/pipes/chest.h"

#include "engine/dsp/units.h"
#include "engine/pipes/key_router.h"
#include "engine/pipes/pipe.h"
#include "engine/pipes/pipe_trims.h"
#include "engine/pipes/trap.h"
#include "engine/pipes/wind.h"

#include <utility>

namespace halfmoon {
namespace {

// Estimates of what one per cent of pressure does. A reed's tongue holds its pitch far better than a flue's jet.
constexpr double kFlueCentsPerPercent = 0.75;
constexpr double kReedCentsPerPercent = 0.15;
constexpr double kNepersPerPercent = 0.01;
constexpr double kReedShareOfShake = 0.6;
/// The wind that a full chord draws from one rank, in plain pipes at middle C.
constexpr double kFullChordAppetite = 6;
/// So many pipes have a thousand resonances between them, which no ear can tell from hiss.
constexpr std::size_t kCrowdPipes = 40;

class Chest final : public Source {
public:
    Chest(std::shared_ptr<const PipeOrganSpec> organ, int chest, const SourceSetup& setup)
        : organ_(std::move(organ)), spec_(organ_->chests[chest]), values_(setup.controls.initialValues()),
          router_(*organ_), trims_(*organ_, setup.pipeMemory, values_),
          clock_(clockFor(*organ_, chest, setup.sampleRate)), synthesis_(clock_, setup.seed),
          regulator_(clock_.seconds) {
        std::size_t pipeCount = 0;
        for (int number = 0; number < std::ssize(organ_->ranks); ++number) {
            const RankSpec& spec = organ_->ranks[number];
            if (spec.chest != chest) {
                continue;
            }
            Rank& rank = ranks_.emplace_back(Rank{&spec, number});
            rank.pipes.reserve(spec.pitches.size());
            rank.sounding.reserve(spec.pitches.size());
            for (int index = 0; index < spec.pipeCount(); ++index) {
                rank.pipes.emplace_back(PipeDesign(spec, index, clock_), clock_,
                                        Random(setup.seed, spec.firstPipe + index + 1));
            }
            pipeCount += rank.pipes.size();
        }
        hops_.reserve(pipeCount);
        for (const TremulantSpec& tremulant : spec_.tremulants) {
            tremulants_.emplace_back(clock_.seconds, Random(~setup.seed, tremulants_.size()), depthOf(tremulant));
        }
        for (Rank& rank : ranks_) {
            rank.shakeShare = rank.spec->voice->kind == RankKind::reed && sharesTremulantWithFlues(*rank.spec)
                                  ? kReedShareOfShake
                                  : 1;
        }
        for (int number = 0; number < std::ssize(organ_->traps); ++number) {
            if (const TrapSpec& spec = organ_->traps[number]; spec.chest == chest) {
                const Random random(setup.seed, organ_->pipeCount() + number + 1);
                traps_.push_back({&spec, number, Trap(spec, setup.sampleRate, random)});
            }
        }
        takeTrapPistons();
    }

    void handle(const Event& event, int /*frameInTick*/) override {
        if (event.type == EventType::set) {
            // A piston moves many stops at once, and a pipe that is wanted before and after must not falter.
            values_[event.control] = event.value;
            trims_.take(event.control, values_);
            controlsMoved_ = true;
            takeTrapPistons();
        } else if (router_.take(event)) {
            movePallets();
        }
    }

    void render(std::span<Tick> channels) override {
        if (tickInHop_ == 0) {
            makeHop();
        }
        synthesis_.copyTick(tickInHop_, channels[0], channels[1]);
        for (PlacedTrap& placed : traps_) {
            placed.trap.addTick(channels[0], channels[1]);
        }
        tickInHop_ = (tickInHop_ + 1) % (clock_.frames / kTickFrames);
    }

private:
    struct Rank {
        const RankSpec* spec;
        int number;
        std::vector<Pipe> pipes{};
        std::vector<Pipe*> sounding{};
        NoteSet open{};
        /// For each note, the level of the stop that last sounded it.
        std::array<float, kNoteCount> stopDb{};
        double shakeShare = 1;
    };

    struct PlacedTrap {
        const TrapSpec* spec;
        int number;
        Trap trap;
    };

    /// A tremulant is set for the pipes that answer it most. With reeds alone on its wind, it is set deeper.
    bool sharesTremulantWithFlues(const RankSpec& reed) const {
        return std::ranges::any_of(ranks_, [&](const Rank& rank) {
            return rank.spec->tremulant == reed.tremulant && rank.spec->voice->kind == RankKind::flue;
        });
    }

    void takeTrapPistons() {
        for (PlacedTrap& placed : traps_) {
            if (const auto control = placed.spec->pistonControl) {
                placed.trap.setPiston(values_[*control] > 0);
            }
        }
    }

    double depthOf(const TremulantSpec& spec) const { return values_[spec.control] * 2 * values_[spec.depthControl]; }

    void movePallets() {
        router_.route(values_);
        for (Rank& rank : ranks_) {
            const NoteSet& wanted = router_.notesOf(rank.number);
            const NoteSet moved = wanted ^ rank.open;
            rank.open = wanted;
            const bool levelled = router_.hasStopLevels(rank.number);
            for (int index = 0; (levelled || moved.any()) && index < rank.spec->pipeCount(); ++index) {
                const int note = rank.spec->lowestNote + index;
                if (levelled && wanted[note]) {
                    rank.stopDb[note] = static_cast<float>(router_.stopDbOf(rank.number, note));
                    voice(rank, rank.pipes[index]);
                }
                if (moved[note]) {
                    movePallet(rank, rank.pipes[index], wanted[note]);
                }
            }
        }
        for (PlacedTrap& placed : traps_) {
            const TrapKeys& keys = router_.keysOfTrap(placed.number);
            placed.trap.setKeys(keys.held, keys.reiterateHz);
            if (keys.struck) {
                placed.trap.strike();
            }
        }
    }

    void movePallet(Rank& rank, Pipe& pipe, bool open) {
        if (!open) {
            pipe.release();
            return;
        }
        if (pipe.isSilent()) {
            rank.sounding.push_back(&pipe);
            voice(rank, pipe);
        }
        pipe.press();
    }

    /// From equal temperament. Moving the root moves the whole pattern along the keys, and leaves A where it was.
    double temperedCents(int note) const {
        const PipeOrganControls& controls = organ_->controls;
        const Temperament& temperament = organ_->temperaments[static_cast<int>(values_[controls.temperament])];
        const auto centsOf = [&](int key) {
            key += key < 0 ? 24 : key >= kNoteCount ? -12 : 0;
            return temperament.centsOf(key) + (controls.keyTunings.empty() ? 0 : values_[controls.keyTunings[key]]);
        };
        const int root = controls.root ? static_cast<int>(values_[*controls.root]) : 0;
        return centsOf(note - root) + (centsOf(kTuningNote) - centsOf(kTuningNote - root));
    }

    /// The transposer retunes the pipes, so that no key at either end falls silent.
    void voice(const Rank& playing, Pipe& pipe) const {
        const RankSpec& rank = *playing.spec;
        const PipeOrganControls& controls = organ_->controls;
        Trim trim = trims_.of(rank.firstPipe + pipe.note() - rank.lowestNote);
        const auto built = rank.builtTrims.find(pipe.note());
        for (int aspect = 0; aspect < kTrimAspects; ++aspect) {
            trim[aspect] += values_[rank.trimControls[aspect]];
            trim[aspect] += built != rank.builtTrims.end() ? built->second[aspect] : 0;
        }
        trim[kTrimLevel] += playing.stopDb[pipe.note()];
        trim[kTrimTuning] += static_cast<float>(rank.finish.cents);
        const int semitones = static_cast<int>(values_[controls.transposer]);
        const double cents = 100 * semitones + temperedCents(pipe.note() + semitones) + trim[kTrimTuning];
        pipe.voice(values_[controls.pitch] / 440.0 * std::exp2(cents / 1200), trim[kTrimLevel], trim[kTrimBrightness]);
    }

    RankWind windOf(const Rank& playing, double pressurePercent) const {
        const RankSpec& rank = *playing.spec;
        if (rank.voice->kind == RankKind::struck) {
            return {};
        }
        const bool reed = rank.voice->kind == RankKind::reed;
        RankWind wind{static_cast<float>(pressurePercent * (reed ? kReedCentsPerPercent : kFlueCentsPerPercent)),
                      static_cast<float>(pressurePercent * kNepersPerPercent)};
        if (rank.tremulant) {
            const TremulantSpec& spec = spec_.tremulants[*rank.tremulant];
            const WindTremulant& tremulant = tremulants_[*rank.tremulant];
            wind.shakeCents = static_cast<float>(spec.cents * tremulant.pitchSwing() * playing.shakeShare);
            wind.shakeNepers = static_cast<float>(spec.db * std::numbers::ln10 / 20 * tremulant.levelSwing());
        }
        return wind;
    }

    void makeHop() {
        if (std::exchange(controlsMoved_, false)) {
            movePallets();
            for (Rank& rank : ranks_) {
                std::ranges::for_each(rank.sounding, [&](Pipe* pipe) { voice(rank, *pipe); });
            }
        } else if (router_.isDue()) {
            movePallets();
        }
        router_.advance(clock_.seconds);
        for (std::size_t index = 0; index < tremulants_.size(); ++index) {
            const TremulantSpec& spec = spec_.tremulants[index];
            tremulants_[index].advance(depthOf(spec), values_[spec.rateControl]);
        }
        const double fullAppetite = kFullChordAppetite * static_cast<double>(std::max<std::size_t>(ranks_.size(), 1));
        const double pressure = regulator_.advance(appetite_ / fullAppetite, values_[organ_->controls.sag]);
        appetite_ = 0;
        std::size_t soundingCount = 0;
        for (const Rank& rank : ranks_) {
            soundingCount += rank.sounding.size();
            for (const Pipe* pipe : rank.sounding) {
                pipe->prefetch();
            }
        }
        hops_.clear();
        for (Rank& rank : ranks_) {
            const RankWind wind = windOf(rank, pressure);
            for (Pipe* pipe : rank.sounding) {
                hops_.push_back(pipe->nextHop(wind, soundingCount >= kCrowdPipes));
                appetite_ += pipe->isBlown() ? pipe->appetite() : 0;
            }
            std::erase_if(rank.sounding, [](const Pipe* pipe) { return pipe->isSilent(); });
        }
        synthesis_.makeHop(hops_);
    }

    std::shared_ptr<const PipeOrganSpec> organ_;
    const ChestSpec& spec_;
    std::vector<float> values_;
    KeyRouter router_;
    PipeTrims trims_;
    HopClock clock_;
    HopSynthesis synthesis_;
    Regulator regulator_;
    std::vector<WindTremulant> tremulants_;
    std::vector<Rank> ranks_;
    std::vector<PlacedTrap> traps_;
    std::vector<PipeHop> hops_;
    double appetite_ = 0;
    int tickInHop_ = 0;
    bool controlsMoved_ = false;
};

class ChestPlan final : public SourcePlan {
public:
    ChestPlan(std::shared_ptr<const PipeOrganSpec> organ, int chest) : organ_(std::move(organ)), chest_(chest) {}

    std::vector<PortSpec> ports() const override { return {{"pipes", 2}}; }
    int cost() const override {
        return 2 + static_cast<int>(std::ranges::count(organ_->ranks, chest_, &RankSpec::chest));
    }
    std::unique_ptr<Source> build(const SourceSetup& setup) const override {
        return std::make_unique<Chest>(organ_, chest_, setup);
    }

private:
    std::shared_ptr<const PipeOrganSpec> organ_;
    int chest_;
};

} // namespace

HopClock clockFor(const PipeOrganSpec& organ, int chest, double sampleRate) {
    constexpr double kDeepCents = 12;
    const auto isStruck = [&](const RankSpec& rank) {
        return rank.chest == chest && rank.voice->kind == RankKind::struck;
    };
    const auto isDeep = [](const TremulantSpec& tremulant) { return tremulant.cents > kDeepCents; };
    return {sampleRate,
            std::ranges::any_of(organ.ranks, isStruck) || std::ranges::any_of(organ.chests[chest].tremulants, isDeep)};
}

std::shared_ptr<const SourcePlan> chestPlan(std::shared_ptr<const PipeOrganSpec> organ, int chest) {
    return std::make_shared<ChestPlan>(std::move(organ), chest);
}

} // namespace halfmoon
