#pragma once

#include <array>
#include <string>

// Facts of the real instrument, written down apart from the engine's own tables.
namespace halfmoon::test {

inline double gearedHz(int wheel) {
    constexpr std::array kDriving{85, 71, 67, 105, 103, 84, 74, 98, 96, 88, 67, 108};
    constexpr std::array kDriven{104, 82, 73, 108, 100, 77, 64, 80, 74, 64, 46, 70};
    const int gear = wheel <= 84 ? (wheel - 1) % 12 : wheel - 80;
    const int teeth = wheel <= 84 ? 2 << ((wheel - 1) / 12) : 192;
    return 20.0 * teeth * kDriving.at(gear) / kDriven.at(gear);
}

/// The wheel that a manual's key reaches through one drawbar, from 0 at the left.
inline int wiredWheel(int note, int drawbar) {
    constexpr std::array kOffsets{-12, 7, 0, 12, 19, 24, 28, 31, 36};
    int wheel = note - 23 + kOffsets.at(drawbar);
    while (wheel < 13) {
        wheel += 12;
    }
    while (wheel > 91) {
        wheel -= 12;
    }
    return wheel;
}

/// "upper.drawbars=…" with one drawbar out.
inline std::string oneDrawbar(int drawbar, int position = 8) {
    std::string digits(9, '0');
    digits.at(drawbar) = static_cast<char>('0' + position);
    return "upper.drawbars=" + digits;
}

} // namespace halfmoon::test
