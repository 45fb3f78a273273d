#include "engine/tonewheel/busbar_network.h"

namespace halfmoon {
namespace {

constexpr float kWeightUnits = 0x1p26F;

float siemens(std::int64_t weightedMicrosiemens) {
    return static_cast<float>(weightedMicrosiemens) * (1e-6F / kWeightUnits);
}

} // namespace

BusbarNetwork::BusbarNetwork(int divisionCount, const std::vector<int>& lineDivisions, const WheelValues& sourceOhms)
    : divisions_(divisionCount), lines_(lineDivisions.size()), sourceOhms_(sourceOhms) {
    for (std::size_t line = 0; line < lines_.size(); ++line) {
        lines_[line].division = lineDivisions[line];
        lines_[line].envelopes.fill(1);
    }
}

void BusbarNetwork::setLevels(const WheelValues& levels) {
    if (levels != levels_) {
        levels_ = levels;
        for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
            stale_.set(wheel);
        }
    }
}

void BusbarNetwork::setTaps(int line, const BusbarGains& gains) {
    reweigh(lines_[line].taps, divisions_[lines_[line].division], gains);
}

void BusbarNetwork::setLoads(int division, const BusbarGains& loads) {
    reweigh(divisions_[division].load, divisions_[division], loads);
}

void BusbarNetwork::reweigh(Tally& tally, const Busbars& busbars, const BusbarGains& weights) {
    for (int busbar = 0; busbar < kMostBusbars; ++busbar) {
        const auto weight = static_cast<std::int64_t>(weights[busbar] * kWeightUnits);
        const std::int64_t change = weight - std::exchange(tally.weights[busbar], weight);
        for (int wheel = 1; change != 0 && wheel <= kWheelCount; ++wheel) {
            if (const int microsiemens = busbars.microsiemens[busbar][wheel]; microsiemens != 0) {
                tally.sums[wheel] += change * microsiemens;
                stale_.set(wheel);
            }
        }
    }
}

void BusbarNetwork::retap(const Edge& edge, int frameInTick) {
    for (const int wheel : std::exchange(stale_, {})) {
        update(wheel, edge, frameInTick);
    }
}

void BusbarNetwork::switchContact(const ContactChange& change, const Edge& edge, int frameInTick) {
    Busbars& busbars = divisions_[change.division];
    const int microsiemens = change.makes ? change.microsiemens : -change.microsiemens;
    busbars.microsiemens[change.busbar][change.wheel] += microsiemens;
    if (busbars.load.weights[change.busbar] == 0) {
        return;
    }
    const auto count = [&](Tally& tally) { tally.sums[change.wheel] += tally.weights[change.busbar] * microsiemens; };
    count(busbars.load);
    for (Line& line : lines_) {
        if (line.division == change.division) {
            count(line.taps);
        }
    }
    update(change.wheel, edge, frameInTick);
}

void BusbarNetwork::setEnvelope(int line, int wheel, float gain, const Edge& edge) {
    if (gain != std::exchange(lines_[line].envelopes[wheel], gain) && isTapped(line, wheel)) {
        update(wheel, edge, 0);
    }
}

void BusbarNetwork::update(int wheel, const Edge& edge, int frameInTick) {
    std::int64_t load = 0;
    for (const Busbars& busbars : divisions_) {
        load += busbars.load.sums[wheel];
    }
    const float volts = levels_[wheel] / (1 + sourceOhms_[wheel] * siemens(load));
    for (Line& line : lines_) {
        line.mix.setGain(wheel, volts * siemens(line.taps.sums[wheel]) * line.envelopes[wheel], edge, frameInTick);
    }
}

WantedSignals BusbarNetwork::follow(const Crosstalk& crosstalk) {
    WantedSignals wanted;
    for (Line& line : lines_) {
        line.mix.follow(crosstalk, wanted);
    }
    return wanted;
}

} // namespace halfmoon
