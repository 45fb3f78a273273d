#include "src/app/practice/pairing.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {

std::vector<std::pair<int, int>> pairInOrder(std::span<const double> dueSeconds, std::span<const double> playedSeconds,
                                             double reachSeconds) {
    /// The last pair of a chain.
    struct Link {
        double worth = 0;
        int due = 0;
        int played = 0;
        int before = 0;
    };
    // The longest common subsequence, worked out only where times lie within reach. Link 0 is the empty chain.
    std::vector<Link> links(1);
    // The best chain among so many of the played times.
    std::vector<int> best{0};
    const auto placeOf = [&](double seconds) {
        return static_cast<int>(std::ranges::lower_bound(playedSeconds, seconds) - playedSeconds.begin());
    };
    for (int due = 0; due < std::ssize(dueSeconds); ++due) {
        const int first = placeOf(dueSeconds[due] - reachSeconds);
        const int end = placeOf(dueSeconds[due] + reachSeconds);
        int withoutThisDue = best.back();
        best.resize(end + 1, withoutThisDue);
        withoutThisDue = best[first];
        for (int played = first; played < end; ++played) {
            const double distance = std::abs(playedSeconds[played] - dueSeconds[due]) / reachSeconds;
            const Link link{links[withoutThisDue].worth + 2 - distance, due, played, withoutThisDue};
            int& chosen = best[played + 1];
            withoutThisDue = chosen;
            chosen = links[best[played]].worth > links[chosen].worth ? best[played] : chosen;
            if (link.worth > links[chosen].worth) {
                chosen = static_cast<int>(links.size());
                links.push_back(link);
            }
        }
    }
    std::vector<std::pair<int, int>> pairs;
    for (int link = best.back(); link != 0; link = links[link].before) {
        pairs.emplace_back(links[link].due, links[link].played);
    }
    std::ranges::reverse(pairs);
    return pairs;
}

} // namespace halfmoon
