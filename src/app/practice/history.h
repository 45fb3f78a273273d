#pragma once

#include "engine/action/event.h"
#include "src/instrument/live_console.h"

#include <deque>

namespace halfmoon {

/// The last ten minutes on one organ, whether or not anything was being recorded.
class History {
public:
    static constexpr double kSeconds = 600;

    explicit History(std::shared_ptr<const LiveConsole> console);

    /// The same organ with the same keyboards, whatever has been done to its effects.
    bool canContinueOn(const Description& next) const;
    bool hasNotes() const;

    /// Goes on where the console was started afresh, or edited. Moves of controls that it has lost are forgotten.
    void continueOn(std::shared_ptr<const LiveConsole> console);
    /// In order of frame. `frame` is the console's.
    void add(const Event& event);
    void reach(std::int64_t frame);

    /// From just before the first note. Throws InputError.
    void write(const std::string& path) const;

private:
    /// How things stand at one moment.
    struct Moment {
        std::vector<float> values;
        std::map<std::pair<int, int>, Event> heldKeys{};

        void apply(const Event& event);
    };

    void renumberControls(const LiveConsole& next);

    std::shared_ptr<const LiveConsole> console_;
    double consoleStartSeconds_ = 0;
    double nowSeconds_ = 0;
    /// Before the first of `events_`, and after the last.
    Moment oldest_;
    Moment newest_;
    std::deque<std::pair<double, Event>> events_;
    int keyDownCount_ = 0;
};

} // namespace halfmoon
