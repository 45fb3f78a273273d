#include "engine/dsp/widest.h"
#include "engine/tonewheel/drawbars.h"
#include "engine/tonewheel/key_click.h"
#include "engine/tonewheel/tonewheel_plan.h"

#include <numeric>
#include <utility>

namespace halfmoon {
namespace {

constexpr double kDrawbarEdgeSeconds = 0.008;

/// A busbar whose sound passes a choke needs a line of its own.
struct ChokedBusbar {
    int division;
    int busbar;
    ShelfFilter choke;
};

std::vector<ChokedBusbar> chokedBusbars(const std::vector<Division>& divisions, double sampleRate) {
    std::vector<ChokedBusbar> choked;
    for (int division = 0; division < std::ssize(divisions); ++division) {
        const std::vector<Busbar>& busbars = divisions[division].wiring.busbars;
        for (int busbar = 0; busbar < std::ssize(busbars); ++busbar) {
            if (const double hz = busbars[busbar].chokeHz; hz > 0) {
                choked.push_back({division, busbar, ShelfFilter(hz, 1, 0, sampleRate)});
            }
        }
    }
    return choked;
}

/// The lines are those of the divisions and the percussion, then those of the chokes.
std::vector<int> lineDivisions(const TonewheelPlan& plan, const std::vector<ChokedBusbar>& choked) {
    std::vector<int> divisions(plan.divisions.size());
    std::iota(divisions.begin(), divisions.end(), 0);
    if (plan.percussion) {
        divisions.push_back(plan.percussion->division);
    }
    for (const ChokedBusbar& busbar : choked) {
        divisions.push_back(busbar.division);
    }
    return divisions;
}

/// Without foldback, a contact takes its own wheel through a wire that leaves it as loud as it was. If the generator
/// has no such wheel, the contact has no wire.
ContactWire unfolded(const Contact& contact, const GeneratorPlan& generator) {
    const int wheel = contact.wheel - contact.foldedBy;
    if (wheel < 1 || wheel > kWheelCount || generator.millivolts[contact.wheel] == 0) {
        return {contact.wheel, 0};
    }
    const double milliamps = generator.millivolts[contact.wheel] / (generator.sourceOhms[contact.wheel] + contact.ohms);
    const double ohms = std::max(contact.ohms, generator.millivolts[wheel] / milliamps - generator.sourceOhms[wheel]);
    return {wheel, static_cast<int>(std::lround(1e6 / ohms))};
}

class TonewheelSource final : public Source {
public:
    TonewheelSource(const TonewheelPlan& plan, const SourceSetup& setup)
        : plan_(plan), values_(setup.controls.initialValues()), generator_(plan.generator, values_, setup.sampleRate),
          contacts_(
              plan.divisions, [&](const Contact& contact) { return unfolded(contact, plan.generator); },
              plan.generator.settings, setup.sampleRate, setup.seed),
          choked_(chokedBusbars(plan.divisions, setup.sampleRate)),
          network_(divisionCount(), lineDivisions(plan, choked_), plan.generator.sourceOhms),
          hum_(plan.humControls, plan.generator.settings, values_, setup.sampleRate),
          drawbarEdge_(kDrawbarEdgeSeconds, setup.sampleRate),
          click_(setup.sampleRate), steps_{drawbarSteps(plan.generator.settings.numbers("nominal_steps_db")),
                                           drawbarSteps(plan.generator.settings.numbers("measured_steps_db"))},
          pushedInDrawbarsLoad_(plan.generator.settings.text("pushed_in_drawbars") == "grounded") {
        for (const PedalSustain::Plan& sustain : plan.sustains) {
            sustains_.emplace_back(sustain, setup.sampleRate);
        }
        if (plan.percussion) {
            percussion_.emplace(*plan.percussion, setup.sampleRate);
        }
        followControls(0);
        if (percussion_) {
            percussion_->settle();
        }
    }

    void handle(const Event& event, int frameInTick) override {
        runTo(frameInTick);
        if (event.type == EventType::set) {
            values_[event.control] = event.value;
            controlsMoved_ = true;
            return;
        }
        contacts_.setBounce(values_[plan_.controls.bounce]);
        for (int division = 0; division < divisionCount(); ++division) {
            if (plan_.divisions[division].keyboard == event.keyboard) {
                moveKey(division, event, firstFrame_ + frameInTick);
            }
        }
    }

    void render(std::span<Tick> ports) override {
        widest([&] {
            runTo(kTickFrames);
            if (percussion_) {
                percussion_->shapeWheels(network_, divisionCount());
            }
            const GeneratorSignals sounds = generator_.sound(network_.follow(generator_.beginTick()));
            int line = 0;
            for (Tick& port : ports.first(ports.size() - 1)) {
                network_.render(line++, sounds, port);
            }
            for (ChokedBusbar& busbar : choked_) {
                Tick sound;
                network_.render(line++, sounds, sound);
                busbar.choke.process(sound);
                add(ports[busbar.division], sound);
            }
            if (percussion_) {
                percussion_->process(ports[divisionCount()], ports[plan_.percussion->division]);
            }
            hum_.render(ports.back());
            firstFrame_ += kTickFrames;
            for (PedalSustain& sustain : sustains_) {
                if (const auto faded = sustain.process(ports[sustain.division()])) {
                    contacts_.release(sustain.division(), *faded, firstFrame_);
                }
            }
            framesRun_ = 0;
        });
    }

    float motorSpeed() const override { return generator_.motorSpeed(); }

private:
    int divisionCount() const { return static_cast<int>(plan_.divisions.size()); }

    void moveKey(int division, const Event& event, std::int64_t frame) {
        const int key = event.note - plan_.divisions[division].compass.lowestNote;
        // Pedalboards send no pressure, so they always go right down.
        const bool followsDepth =
            values_[plan_.controls.aftertouch] != 0 && plan_.divisions[division].compass.kind == KeyboardKind::manual;
        const auto sustain = std::ranges::find(sustains_, division, &PedalSustain::division);
        const bool hasSustain = sustain != sustains_.end();
        if (event.type == EventType::keyDown) {
            if (const auto ringing = hasSustain ? sustain->press() : std::nullopt) {
                contacts_.release(division, *ringing, frame);
            }
            contacts_.press(division, key, frame, event.value, followsDepth ? 0 : 1);
        } else if (event.type == EventType::keyUp) {
            const bool ringsOn = hasSustain && sustain->release(key, values_);
            if (!ringsOn) {
                contacts_.release(division, key, frame);
            }
        } else if (followsDepth) {
            contacts_.moveTo(division, key, frame, event.value);
        }
    }

    /// Controls are taken up only as time moves on, so that a whole registration at one frame is one change.
    void runTo(int frameInTick) {
        if (frameInTick == framesRun_) {
            return;
        }
        if (std::exchange(controlsMoved_, false)) {
            followControls(framesRun_);
        }
        switchContacts(contacts_.changesBefore(firstFrame_ + frameInTick), click_.edge());
        framesRun_ = frameInTick;
    }

    void switchContacts(std::span<const ContactChange> changes, const Edge& edge) {
        for (const ContactChange& change : changes) {
            const auto at = static_cast<int>(change.frame - firstFrame_);
            network_.switchContact(change, edge, at);
            if (percussion_) {
                percussion_->switchContact(change.division, change.busbar, change.makes, at);
            }
        }
    }

    void followControls(int frameInTick) {
        click_.set(values_[plan_.controls.click], values_[plan_.controls.clickColour]);
        if (const auto foldback = plan_.controls.foldback) {
            switchContacts(contacts_.setFoldback(values_[*foldback] != 0, firstFrame_ + frameInTick), drawbarEdge_);
        }
        hum_.follow(values_, frameInTick);
        for (PedalSustain& sustain : sustains_) {
            sustain.follow(values_);
        }
        generator_.follow(values_, frameInTick);
        network_.setLevels(generator_.levels());
        for (int division = 0; division < divisionCount(); ++division) {
            tapDivision(division, frameInTick);
        }
        network_.retap(drawbarEdge_, frameInTick);
    }

    void tapDivision(int index, int frameInTick) {
        const Division& division = plan_.divisions[index];
        const int presetKey = presetKeyOf(division, values_);
        BusbarGains gains = busbarGains(division, values_, steps_[static_cast<int>(values_[plan_.controls.steps])]);
        BusbarGains borrowed{};
        if (percussion_ && plan_.percussion->division == index) {
            percussion_->follow(values_, presetKey, frameInTick);
            borrowed = percussion_->taps();
            network_.setTaps(divisionCount(), borrowed);
            if (const auto stolen = percussion_->stolenBusbar()) {
                gains[*stolen] = 0;
            }
        }

        BusbarGains loads{};
        for (int busbar = 0; busbar < kMostBusbars; ++busbar) {
            const bool tapped = gains[busbar] != 0 || borrowed[busbar] != 0;
            loads[busbar] = tapped || (pushedInDrawbarsLoad_ && presetKey != 0) ? 1 : 0;
        }
        network_.setLoads(index, loads);

        int line = divisionCount() + (percussion_ ? 1 : 0);
        for (const ChokedBusbar& choked : choked_) {
            if (choked.division == index) {
                BusbarGains alone{};
                std::swap(alone[choked.busbar], gains[choked.busbar]);
                network_.setTaps(line, alone);
            }
            ++line;
        }
        network_.setTaps(index, gains);
    }

    TonewheelPlan plan_;
    std::vector<float> values_;
    ToneGenerator generator_;
    KeyContacts contacts_;
    std::vector<ChokedBusbar> choked_;
    BusbarNetwork network_;
    std::optional<Percussion> percussion_;
    std::vector<PedalSustain> sustains_;
    MainsHum hum_;
    Edge drawbarEdge_;
    KeyClick click_;
    std::array<DrawbarSteps, 2> steps_;
    bool pushedInDrawbarsLoad_;
    bool controlsMoved_ = false;
    std::int64_t firstFrame_ = 0;
    int framesRun_ = 0;
};

} // namespace

std::unique_ptr<Source> TonewheelPlan::build(const SourceSetup& setup) const {
    return std::make_unique<TonewheelSource>(*this, setup);
}

} // namespace halfmoon
