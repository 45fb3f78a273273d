#pragma once

#include "engine/tonewheel/key_contacts.h"
#include "engine/tonewheel/switched_line.h"

namespace halfmoon {

/// One value for each wheel, by its number.
using WheelValues = std::array<float, kWheelSlots>;

/// The resistor network between the wheels and the matching transformers. Every wire that closes on a wheel pulls its
/// voltage down for all the others, on any manual: this is the robbing that keeps big chords from growing loud.
class BusbarNetwork {
public:
    /// `lineDivisions` says whose busbars each output line taps.
    BusbarNetwork(int divisionCount, const std::vector<int>& lineDivisions, const WheelValues& sourceOhms);

    // These take effect with the next retap().

    void setLevels(const WheelValues& levels);
    void setTaps(int line, const BusbarGains& gains);
    /// 1 for each busbar that leads somewhere and so draws current, 0 for each that floats.
    void setLoads(int division, const BusbarGains& loads);

    void retap(const Edge& edge, int frameInTick);
    void switchContact(const ContactChange& change, const Edge& edge, int frameInTick);

    /// Whether a closed contact leads the wheel to the line.
    bool isTapped(int line, int wheel) const { return lines_[line].taps.sums[wheel] != 0; }
    /// An amplifier of the line's own for one wheel, which loads nothing. It moves from the start of the tick.
    void setEnvelope(int line, int wheel, float gain, const Edge& edge);

    /// Comes once before the lines render a tick, and says what they will read.
    WantedSignals follow(const Crosstalk& crosstalk);
    void render(int line, const GeneratorSignals& sounds, Tick& sum) { lines_[line].mix.render(sounds, sum); }

private:
    // All conductances are whole numbers, so that opening a contact undoes closing it.

    /// The closed contacts of one division, each weighted by its busbar.
    struct Tally {
        std::array<std::int64_t, kMostBusbars> weights{};
        std::array<std::int64_t, kWheelSlots> sums{};
    };
    struct Busbars {
        /// From each wheel to each busbar.
        std::array<std::array<int, kWheelSlots>, kMostBusbars> microsiemens{};
        Tally load;
    };
    struct Line {
        int division = 0;
        Tally taps;
        WheelValues envelopes{};
        SwitchedLine mix;
    };

    void reweigh(Tally& tally, const Busbars& busbars, const BusbarGains& weights);
    void update(int wheel, const Edge& edge, int frameInTick);

    std::vector<Busbars> divisions_;
    std::vector<Line> lines_;
    WheelValues sourceOhms_;
    WheelValues levels_{};
    WheelSet stale_;
};

} // namespace halfmoon
