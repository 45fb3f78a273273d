#include "engine/tonewheel/drawbars.h"

#include "engine/dsp/units.h"

namespace halfmoon {

DrawbarSteps drawbarSteps(const std::vector<double>& stepsDb) {
    DrawbarSteps steps{};
    for (int position = 1; position <= kFullDrawbar; ++position) {
        steps[position] = static_cast<float>(gainFromDb(stepsDb.at(position - 1)));
    }
    return steps;
}

int presetKeyOf(const Division& division, std::span<const float> values) {
    return division.presetControl ? static_cast<int>(values[*division.presetControl]) : kRightSetKey;
}

BusbarGains busbarGains(const Division& division, std::span<const float> values, const DrawbarSteps& steps) {
    const std::vector<int>& set = division.drawbarSets[division.presetControl ? presetKeyOf(division, values) : 0];
    BusbarGains gains{};
    for (std::size_t bar = 0; bar < set.size(); ++bar) {
        const float step = steps[static_cast<int>(values[set[bar]])];
        for (int busbar = 0; busbar < kMostBusbars; ++busbar) {
            gains[busbar] += step * division.wiring.drawbars[bar].gains[busbar];
        }
    }
    return gains;
}

} // namespace halfmoon
