#include "engine/dsp/widest.h"
#include "engine/tonewheel/drawbars.h"
#include "engine/tonewheel/tonewheel_plan.h"
#include "engine/tonewheel/tonewheels.h"

#include <numeric>
#include <utility>

namespace halfmoon {
namespace {

constexpr double kDrawbarEdgeSeconds = 0.008;
constexpr double kSoftestClickSeconds = 0.004;
constexpr double kSharpestClickSeconds = 0.00017;
constexpr int kClickEdges = 33;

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

/// The lines are those of the ports, then those of the chokes.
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

class TonewheelSource final : public Source {
public:
    TonewheelSource(const TonewheelPlan& plan, const SourceSetup& setup)
        : plan_(plan), values_(setup.controls.initialValues()), generator_(plan.generator, values_, setup.sampleRate),
          contacts_(plan.divisions, plan.generator.settings, setup.sampleRate, setup.seed),
          choked_(chokedBusbars(plan.divisions, setup.sampleRate)),
          network_(divisionCount(), lineDivisions(plan, choked_), plan.generator.sourceOhms),
          drawbarEdge_(kDrawbarEdgeSeconds, setup.sampleRate),
          steps_{drawbarSteps(plan.generator.settings.numbers("nominal_steps_db")),
                 drawbarSteps(plan.generator.settings.numbers("measured_steps_db"))},
          pushedInDrawbarsLoad_(plan.generator.settings.text("pushed_in_drawbars") == "grounded") {
        for (int edge = 0; edge < kClickEdges; ++edge) {
            const double sharpness = edge / (kClickEdges - 1.0);
            clickEdges_.emplace_back(kSoftestClickSeconds *
                                         std::pow(kSharpestClickSeconds / kSoftestClickSeconds, sharpness),
                                     setup.sampleRate);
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
            const GeneratorSignals sounds = generator_.sound(network_.follow(generator_.beginTick()));
            int line = 0;
            for (Tick& port : ports) {
                network_.render(line++, sounds, port);
            }
            for (ChokedBusbar& busbar : choked_) {
                Tick sound;
                network_.render(line++, sounds, sound);
                busbar.choke.process(sound);
                add(ports[busbar.division], sound);
            }
            if (percussion_) {
                percussion_->process(ports.back(), ports[plan_.percussion->division]);
            }
            firstFrame_ += kTickFrames;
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
        if (event.type == EventType::keyDown) {
            contacts_.press(division, key, frame, event.value, followsDepth ? 0 : 1);
        } else if (event.type == EventType::keyUp) {
            contacts_.release(division, key, frame);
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
        const Edge& edge = clickEdges_[static_cast<int>(values_[plan_.controls.click] * (kClickEdges - 1))];
        for (const ContactChange& change : contacts_.changesBefore(firstFrame_ + frameInTick)) {
            const auto at = static_cast<int>(change.frame - firstFrame_);
            network_.switchContact(change, edge, at);
            if (percussion_) {
                percussion_->switchContact(change.division, change.busbar, change.microsiemens > 0, at);
            }
        }
        framesRun_ = frameInTick;
    }

    void followControls(int frameInTick) {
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
    Edge drawbarEdge_;
    std::vector<Edge> clickEdges_;
    std::array<DrawbarSteps, 2> steps_;
    bool pushedInDrawbarsLoad_;
    bool controlsMoved_ = false;
    std::int64_t firstFrame_ = 0;
    int framesRun_ = 0;
};

} // namespace

std::vector<SettingSpec> TonewheelPlan::settingSpecs() {
    std::vector<SettingSpec> specs{
        numbersSetting("nominal_steps_db", {-21, -18, -15, -12, -9, -6, -3, 0}, {-80, 12},
                       "Drawbar positions 1 to 8, by convention"),
        numbersSetting("measured_steps_db", {-32.1, -26.1, -20, -15.2, -10.5, -6, -3, 0}, {-80, 12},
                       "Drawbar positions 1 to 8, as L. Hamre measured them on one transformer"),
        choiceSetting("pushed_in_drawbars", {"open", "grounded"},
                      "Whether the contacts of a drawbar at 0 still rob their wheels, as they do when grounded")
            .estimated(),
    };
    for (const auto& more : {ToneGenerator::settings(), KeyContacts::settings()}) {
        specs.insert(specs.end(), more.begin(), more.end());
    }
    return specs;
}

void TonewheelPlan::declareControls(const std::string& name, ControlTable& table) {
    generator.declareControls(name, table);
    controls = {
        table.add(choiceControl(name + ".steps", "Drawbar steps", {"nominal", "measured"}, 0)),
        table.add(amountControl("contacts.bounce", "Contact bounce", 0.5F)),
        table.add(amountControl("contacts.click", "Key click", 0.75F)),
        table.add(switchControl("contacts.aftertouch", "Key depth from aftertouch", false)),
    };
}

SourceSpec tonewheelSource(const std::string& name, std::vector<Division> divisions, ControlTable& controls) {
    auto plan = std::make_shared<TonewheelPlan>();
    plan->generator.settings = Settings(TonewheelPlan::settingSpecs());
    // Those of middle C's wheel.
    plan->generator.millivolts.fill(11.1F);
    plan->generator.sourceOhms.fill(19);
    plan->divisions = std::move(divisions);
    for (Division& division : plan->divisions) {
        division.declareControls(controls, false);
    }
    plan->declareControls(name, controls);
    return {name, plan};
}

std::vector<PortSpec> TonewheelPlan::ports() const {
    std::vector<PortSpec> list = portsOf(divisions);
    if (percussion) {
        list.push_back({"percussion"});
    }
    return list;
}

std::unique_ptr<Source> TonewheelPlan::build(const SourceSetup& setup) const {
    return std::make_unique<TonewheelSource>(*this, setup);
}

} // namespace halfmoon
