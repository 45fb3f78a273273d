#include "engine/action/combination_action.h"

namespace halfmoon {

CombinationAction::CombinationAction(const ConsoleSpec& console, ConsoleState& state)
    : organ_(console.pipeOrgan), controls_(organ_->controls), specs_(console.controls.all()), state_(state),
      values_(console.controls.initialValues()), trims_(*organ_, &console.pipeMemory, values_) {
    if (const auto pipe = trims_.pointedPipe(values_)) {
        state_.pipeMemory->setTrim(*pipe, trims_.of(*pipe));
    }
}

void CombinationAction::start(std::vector<Event>& changes) {
    const auto before = std::ssize(changes);
    changes_ = &changes;
    showPointedPipe();
    for (int control = 0; control < organ_->controlCount; ++control) {
        if (isPiston(control) && values_[control] > 0 && control != controls_.set) {
            press(control);
            move(control, 0);
            // However many there are, only where they leave the controls matters.
            changes.erase(changes.begin() + before, changes.end());
        }
    }
    changes.erase(changes.begin() + before, changes.end());
    for (int control = 0; control < std::ssize(values_); ++control) {
        if (values_[control] != specs_[control].initial && !isPiston(control)) {
            changes.push_back(Event::set(control, values_[control]));
        }
    }
}

void CombinationAction::follow(std::vector<Event>& changes) {
    const Event cause = changes.back();
    changes_ = &changes;
    frame_ = cause.frame;
    values_[cause.control] = cause.value;
    if (trims_.take(cause.control, values_)) {
        const int pipe = *trims_.pointedPipe(values_);
        state_.pipeMemory->setTrim(pipe, trims_.of(pipe));
    } else if (cause.control == controls_.voicedRank || cause.control == controls_.voicedNote) {
        showPointedPipe();
    } else if (isPiston(cause.control)) {
        changes.pop_back();
        if (cause.value > 0) {
            press(cause.control);
        }
    }
}

void CombinationAction::releaseTraps(std::int64_t frame, std::vector<Event>& changes) {
    changes_ = &changes;
    frame_ = frame;
    for (const TrapSpec& trap : organ_->traps) {
        if (trap.pistonControl) {
            move(*trap.pistonControl, 0);
        }
    }
}

void CombinationAction::move(int control, float value) {
    value = specs_[control].fitted(value);
    if (value != values_[control]) {
        values_[control] = value;
        state_.showControl(control, value);
        changes_->push_back(Event::set(control, value).at(frame_));
    }
}

void CombinationAction::press(int control) {
    const auto piston = std::ranges::find(organ_->pistons, control, &PistonSpec::control);
    const auto reversible = std::ranges::find(organ_->reversibles, control, &ReversibleSpec::control);
    if (piston != organ_->pistons.end()) {
        pressPiston(static_cast<int>(piston - organ_->pistons.begin()));
    } else if (reversible != organ_->reversibles.end()) {
        move(reversible->target, 1 - values_[reversible->target]);
    } else if (control == controls_.cancel) {
        recall({}, Combination().set());
        move(controls_.tutti, 0);
    } else if (control == controls_.next || control == controls_.previous) {
        step(control == controls_.next ? 1 : -1);
    } else if (control == controls_.levelUp || control == controls_.levelDown) {
        move(controls_.level, values_[controls_.level] + (control == controls_.levelUp ? 1.0F : -1.0F));
    }
}

void CombinationAction::pressPiston(int piston) {
    const Combination& scope = organ_->pistons[piston].scope;
    const int slot = (whole(controls_.level) - 1) * static_cast<int>(organ_->pistons.size()) + piston;
    if (values_[controls_.set] > 0) {
        Combination drawn;
        for (std::size_t index = 0; index < organ_->switches.size(); ++index) {
            drawn[index] = values_[organ_->switches[index]] > 0;
        }
        state_.pipeMemory->setCombination(slot, drawn & scope);
    } else {
        recall(state_.pipeMemory->combination(slot), scope);
    }
    if (piston < organ_->generalCount) {
        move(controls_.step, static_cast<float>(piston + 1));
    }
}

/// Through the generals and on into the next level. With Set held, it stores where it lands.
void CombinationAction::step(int direction) {
    const int count = organ_->generalCount;
    // Before any general has been pressed, the stepper stands between two levels.
    const int general = whole(controls_.step) == 0 && direction < 0 ? 0 : whole(controls_.step) - 1;
    const int place = (whole(controls_.level) - 1) * count + general + direction;
    if (count == 0 || place < 0) {
        return;
    }
    const int level = place / count + 1;
    if (specs_[controls_.level].fitted(static_cast<float>(level)) == static_cast<float>(level)) {
        move(controls_.level, static_cast<float>(level));
        pressPiston(place % count);
    }
}

void CombinationAction::recall(const Combination& combination, const Combination& scope) {
    for (std::size_t index = 0; index < organ_->switches.size(); ++index) {
        if (scope[index]) {
            move(organ_->switches[index], combination[index] ? 1 : 0);
        }
    }
}

void CombinationAction::showPointedPipe() {
    const std::optional<int> pipe = trims_.pointedPipe(values_);
    for (int aspect = 0; aspect < kTrimAspects; ++aspect) {
        move(controls_.pipeTrim[aspect], pipe ? trims_.of(*pipe)[aspect] : 0);
    }
}

} // namespace halfmoon
