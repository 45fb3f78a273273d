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

    void setLevels(const WheelValues& levels) { levels_ = levels; }
    void setTaps(int line, const BusbarGains& gains) { lines_[line].taps = gains; }
    /// 1 for each busbar that leads somewhere and so draws current, 0 for each that floats.
    void setLoads(int division, const BusbarGains& loads) { divisions_[division].loads = loads; }

    void retap(const Edge& edge, int frameInTick);
    void switchContact(const ContactChange& change, const Edge& edge, int frameInTick);

    WheelSet wheels() const;
    void render(int line, const WheelTicks& terminals, Tick& sum) { lines_[line].mix.render(terminals, sum); }

private:
    struct Busbars {
        /// Of the closed contacts from each wheel to each busbar. Whole numbers, so that opening undoes closing.
        std::array<std::array<int, kMostBusbars>, kWheelSlots> microsiemens{};
        BusbarGains loads{};

        float siemens(int wheel, const BusbarGains& weights) const;
    };
    struct Line {
        int division = 0;
        BusbarGains taps{};
        SwitchedLine mix;
    };

    void update(int wheel, const Edge& edge, int frameInTick);

    std::vector<Busbars> divisions_;
    std::vector<Line> lines_;
    WheelValues sourceOhms_;
    WheelValues levels_{};
};

} // namespace halfmoon
