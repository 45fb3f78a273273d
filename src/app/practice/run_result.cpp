#include "src/app/practice/run_result.h"

namespace halfmoon {
namespace {

constexpr int kMostWorstBars = 4;

} // namespace

int RunResult::percentRight() const {
    return 100 * rightCount / std::max(rightCount + static_cast<int>(marks.size()), 1);
}

std::optional<std::pair<int, int>> RunResult::worstBars(const Score& score) const {
    std::map<int, int> weights;
    for (const Mark& mark : marks) {
        // A note that is not there is worse than one that is out of time.
        weights[score.barAt(mark.startSeconds)] +=
            mark.mistake == Mistake::wrong || mark.mistake == Mistake::missed ? 2 : 1;
    }
    std::optional<std::pair<int, int>> worst;
    int worstWeight = 0;
    for (auto first = weights.begin(); first != weights.end(); ++first) {
        int weight = 0;
        for (auto last = first; last != weights.end() && last->first < first->first + kMostWorstBars; ++last) {
            weight += last->second;
            if (weight > worstWeight) {
                worstWeight = weight;
                worst = {first->first, last->first};
            }
        }
    }
    return worst;
}

} // namespace halfmoon
