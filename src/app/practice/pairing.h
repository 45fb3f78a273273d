#pragma once

#include <span>
#include <utility>
#include <vector>

namespace halfmoon {

/// Pairs the times at which one key was due with those at which it was played, both in rising order, by their places.
/// It makes as many pairs as keep that order and lie within `reachSeconds`, and of those the nearest. So one note left
/// out of many repeated ones does not shift the others.
std::vector<std::pair<int, int>> pairInOrder(std::span<const double> dueSeconds, std::span<const double> playedSeconds,
                                             double reachSeconds);

} // namespace halfmoon
