#pragma once

#include "engine/action/combination_action.h"
#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "engine/console_state.h"

#include <array>
#include <vector>

namespace halfmoon {

/// Stands between players and sources. It counts how many hold each key, keeps controls within their ranges, and
/// passes on real changes only: keyDown, keyUp, keyDepth and set.
class Action {
public:
    /// More events than this in one tick wait for the next, which bounds the work and the memory of a tick.
    static constexpr int kEventsPerTick = 512;

    Action(const ConsoleSpec& console, ConsoleState& state);

    /// The most that takeTick() can add.
    std::size_t mostChangesPerTick() const {
        return kEventsPerTick + kNoteCount * keyboards_.size() + (combinations_ ? combinations_->mostChanges() : 0);
    }

    /// Adds the changes of the tick that starts at `firstFrame`, in order and with their frames inside that tick.
    void takeTick(std::int64_t firstFrame, EventFeed& feed, std::vector<Event>& changes);

    std::int64_t notesPlayed() const { return notesPlayed_; }

private:
    void takeKey(const Event& event, std::vector<Event>& changes);
    void takeControl(const Event& event, std::vector<Event>& changes);
    void releaseAll(std::int64_t frame, std::vector<Event>& changes);

    std::vector<KeyboardSpec> keyboards_;
    std::vector<ControlSpec> controls_;
    ConsoleState& state_;
    std::vector<std::array<int, kNoteCount>> holders_;
    std::optional<CombinationAction> combinations_;
    std::int64_t notesPlayed_ = 0;
};

} // namespace halfmoon
