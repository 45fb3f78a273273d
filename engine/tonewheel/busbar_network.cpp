#include "engine/tonewheel/busbar_network.h"

namespace halfmoon {

float BusbarNetwork::Busbars::siemens(int wheel, const BusbarGains& weights) const {
    std::array<float, 4> sums{};
    for (int busbar = 0; busbar < kMostBusbars; ++busbar) {
        sums[busbar % 4] += weights[busbar] * static_cast<float>(microsiemens[wheel][busbar]);
    }
    return 1e-6F * ((sums[0] + sums[1]) + (sums[2] + sums[3]));
}

BusbarNetwork::BusbarNetwork(int divisionCount, const std::vector<int>& lineDivisions, const WheelValues& sourceOhms)
    : divisions_(divisionCount), lines_(lineDivisions.size()), sourceOhms_(sourceOhms) {
    for (std::size_t line = 0; line < lines_.size(); ++line) {
        lines_[line].division = lineDivisions[line];
    }
}

void BusbarNetwork::retap(const Edge& edge, int frameInTick) {
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        update(wheel, edge, frameInTick);
    }
}

void BusbarNetwork::switchContact(const ContactChange& change, const Edge& edge, int frameInTick) {
    Busbars& busbars = divisions_[change.division];
    busbars.microsiemens[change.wheel][change.busbar] += change.microsiemens;
    if (busbars.loads[change.busbar] != 0) {
        update(change.wheel, edge, frameInTick);
    }
}

void BusbarNetwork::update(int wheel, const Edge& edge, int frameInTick) {
    float loadSiemens = 0;
    for (const Busbars& busbars : divisions_) {
        loadSiemens += busbars.siemens(wheel, busbars.loads);
    }
    const float volts = levels_[wheel] / (1 + sourceOhms_[wheel] * loadSiemens);
    for (Line& line : lines_) {
        line.mix.setGain(wheel, volts * divisions_[line.division].siemens(wheel, line.taps), edge, frameInTick);
    }
}

WheelSet BusbarNetwork::wheels() const {
    WheelSet wheels;
    for (const Line& line : lines_) {
        wheels |= line.mix.wheels();
    }
    return wheels;
}

} // namespace halfmoon
