#pragma once

#include "src/formats/midi/profile.h"

#include <array>

namespace halfmoon::setbfree {

/// As a .cfg file names them: the upper manual, the lower, and the pedals.
inline const Words kDivisions{"upper", "lower", "pedals"};

/// Which of setBfree's functions each controller works, on each division's channel. It starts as setBfree does.
class ControllerMap {
public:
    ControllerMap();

    void clear() { assigned_.clear(); }
    /// `function` is as a .cfg file has it, perhaps with a '-' to reverse it. False if it has no counterpart.
    bool assign(int division, int controller, std::string function);
    Profile profile(const std::array<int, 3>& channels) const;

private:
    struct Assigned {
        std::string function;
        bool reversed = false;
    };

    /// What each function does, but for its controller and channel.
    std::map<std::string, std::vector<Binding>> functions_;
    /// By division and controller.
    std::map<std::pair<int, int>, Assigned> assigned_;
};

} // namespace halfmoon::setbfree
