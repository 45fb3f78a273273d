#pragma once

#include "engine/action/event.h"
#include "engine/console_state.h"
#include "engine/pipes/pipe_trims.h"

namespace halfmoon {

/// The controls of a pipe organ that move other controls: pistons, the stepper, and the voicer's pointer. What they
/// move goes out as ordinary changes, so sources, the screen and lit stops need know nothing of pistons.
class CombinationAction {
public:
    /// The console must have a pipe organ.
    CombinationAction(const ConsoleSpec& console, ConsoleState& state);

    /// The most that start() or follow() can add.
    std::size_t mostChanges() const { return 2 * values_.size(); }

    /// Before the first event: presses the pistons that start pressed, and lets them go.
    void start(std::vector<Event>& changes);
    /// The last of `changes` has set a control; this adds the changes that follow from it. A piston's own press is
    /// replaced by the stops that it moved, so a recording plays the same even after the piston has been set anew.
    void follow(std::vector<Event>& changes);

    /// Adds the changes that let go of every toe piston that sounds a trap.
    void releaseTraps(std::int64_t frame, std::vector<Event>& changes);

private:
    /// A trap's toe piston is not one: it makes a sound, so the chest and a recording need its press.
    bool isPiston(int control) const {
        return control < organ_->controlCount && specs_[control].momentary &&
               std::ranges::count(organ_->traps, control, &TrapSpec::pistonControl) == 0;
    }
    void move(int control, float value);
    void press(int control);
    void pressPiston(int piston);
    void step(int direction);
    void recall(const Combination& combination, const Combination& scope);
    void showPointedPipe();
    int whole(int control) const { return static_cast<int>(values_[control]); }

    std::shared_ptr<const PipeOrganSpec> organ_;
    const PipeOrganControls& controls_;
    std::vector<ControlSpec> specs_;
    ConsoleState& state_;
    std::vector<float> values_;
    PipeTrims trims_;
    // Where move() adds its changes, and at which frame. Both are valid only while start() or follow() runs.
    std::vector<Event>* changes_ = nullptr;
    std::int64_t frame_ = 0;
};

} // namespace halfmoon
