#pragma once

#include "src/instrument/plugin_state.h"
#include "src/mapping/router.h"
#include "src/mapping/split_change.h"
#include "src/plugin/plugin_kinds.h"

namespace halfmoon {

/// Turns a host's MIDI and parameters into one console's events. It is built whole on another thread, and then belongs
/// to the audio thread, where nothing here allocates.
class HostRouting {
public:
    HostRouting(std::shared_ptr<const LiveConsole> console, const PluginState& state, const Profile& profile,
                const std::vector<Parameter>& parameters);

    const LiveConsole& console() const { return *console_; }
    /// Nothing if this console lacks it.
    std::optional<int> controlOf(std::size_t parameter) const { return controlsByParameter_[parameter]; }

    /// Valid until the next call. `message` is whole.
    std::span<const Event> take(MidiBytes message, LiveClock::time_point time);
    std::span<const Event> releaseAll();
    std::span<const Event> setLearning(bool isLearning);

    const SplitTranspose& splitTranspose() const { return splitTranspose_; }
    void setSplitTranspose(const SplitTranspose& splitTranspose);

private:
    /// A registration, worked out beforehand.
    struct Recall {
        std::vector<Event> events;
        SplitChange splitChange;
        /// The one that its name begins with, if it is the user's.
        std::optional<int> number;
        std::string bank;
    };

    void answer(const MidiOutcome::Request& request);
    std::optional<std::size_t> numbered(int number) const;

    std::shared_ptr<const LiveConsole> console_;
    Router router_;
    MidiOutcome outcome_;
    std::vector<std::optional<int>> controlsByParameter_;
    std::vector<Recall> recalls_;
    std::optional<std::size_t> current_;
    SplitTranspose splitTranspose_;
    bool isLearning_ = false;
};

} // namespace halfmoon
