#pragma once

#include <algorithm>
#include <deque>
#include <optional>

namespace halfmoon {

struct MetronomeSettings {
    static constexpr double kSlowest = 20;
    static constexpr double kFastest = 300;
    static constexpr int kLongestBar = 12;

    bool on = false;
    /// While a piece plays, the clicks follow its beats and bars instead.
    double beatsPerMinute = 80;
    /// With 0, no beat is accented.
    int beatsPerBar = 4;
};

/// Finds a tempo from a finger's taps.
class TapTempo {
public:
    /// Beats a minute over the last few taps; nothing for the first, or after a pause.
    std::optional<double> tap(double seconds) {
        if (!taps_.empty() && seconds - taps_.back() > 60 / MetronomeSettings::kSlowest) {
            taps_.clear();
        }
        taps_.push_back(seconds);
        if (taps_.size() > kMostTaps) {
            taps_.pop_front();
        }
        if (seconds == taps_.front()) {
            return std::nullopt;
        }
        return std::min(MetronomeSettings::kFastest,
                        60 * static_cast<double>(taps_.size() - 1) / (seconds - taps_.front()));
    }

private:
    static constexpr std::size_t kMostTaps = 5;
    std::deque<double> taps_;
};

} // namespace halfmoon
