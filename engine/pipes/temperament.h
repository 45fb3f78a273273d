#pragma once

#include <array>
#include <string>
#include <vector>

namespace halfmoon {

struct Temperament {
    std::string name;
    /// From equal temperament, for C to B, with A at 0.
    std::array<double, 12> cents{};
};

/// Equal temperament comes first.
std::vector<Temperament> historicalTemperaments();

} // namespace halfmoon
