#pragma once

#include "src/instrument/instrument.h"
#include "src/instrument/state_watcher.h"

namespace halfmoon {

/// A tablet must show a move within 50 ms, of which one audio buffer and one frame of its screen are not ours.
inline constexpr auto kFeedInterval = std::chrono::milliseconds(8);

/// What one client has not been told yet. A client that is slow skips to the latest values, so nothing piles up.
class ChangeFeed {
public:
    struct Changes {
        std::shared_ptr<const LiveConsole> console;
        /// The description is another than before, or this is the first time.
        bool isNewConsole = false;
        /// Each is a set, a keyDown or a keyUp.
        std::vector<Event> events{};
    };

    explicit ChangeFeed(Instrument& instrument) : instrument_(instrument) {}

    Changes take();
    /// The next changes are then the whole console.
    void startAgain() { console_.reset(); }

private:
    Instrument& instrument_;
    std::shared_ptr<const LiveConsole> console_;
    std::optional<StateWatcher> watcher_;
    /// As the client knows them, by keyboard.
    std::vector<std::bitset<kNoteCount>> keysDown_;
};

} // namespace halfmoon
