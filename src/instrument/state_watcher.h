#pragma once

#include "engine/action/event.h"
#include "src/instrument/live_console.h"

namespace halfmoon {

/// Tells one front what has changed on a console since it last asked, whoever changed it.
class StateWatcher {
public:
    explicit StateWatcher(std::shared_ptr<const LiveConsole> console);

    /// Each control that stands elsewhere, and each key that is now down or up. Nothing if the console was not touched,
    /// which is cheap to find out; an empty list if all that moved has moved back.
    std::optional<std::vector<Event>> takeChanges();
    // What the next changes start from.
    float knownValue(int control) const { return values_[control]; }
    bool knowsKeyDown(int keyboard, int note) const { return keys_[keyboard][note]; }

private:
    std::shared_ptr<const LiveConsole> console_;
    std::uint32_t revision_ = 0;
    std::vector<float> values_;
    std::vector<std::bitset<kNoteCount>> keys_;
};

} // namespace halfmoon
