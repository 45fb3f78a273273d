#pragma once

#include <algorithm>
#include <chrono>

// What a remote may ask for. Each is far above what fingers on a tablet come to.
namespace halfmoon {

/// Of WebSockets, and again of computers that send OSC.
inline constexpr int kMostClients = 16;
/// Of a request's body, a WebSocket's message or an OSC packet.
inline constexpr std::size_t kMostMessageBytes = 16 * 1024;
/// A client that leaves so much unread is dropped.
inline constexpr std::size_t kMostUnsentBytes = 2 * 1024 * 1024;

/// A token bucket that is counted in lines.
class RateLimit {
public:
    static constexpr double kLinesPerSecond = 1000;
    static constexpr double kMostAtOnce = 4000;

    /// False, and takes nothing, if that many have not come free yet.
    bool take(double lines) {
        const auto now = std::chrono::steady_clock::now();
        const std::chrono::duration<double> passed = now - filledAt_;
        filledAt_ = now;
        free_ = std::min(free_ + passed.count() * kLinesPerSecond, kMostAtOnce);
        if (free_ < lines) {
            return false;
        }
        free_ -= lines;
        return true;
    }

    /// For work that is already done. The next lines wait for it.
    void charge(double lines) { free_ -= lines; }

private:
    double free_ = kMostAtOnce;
    std::chrono::steady_clock::time_point filledAt_ = std::chrono::steady_clock::now();
};

} // namespace halfmoon
