#pragma once

#include <optional>
#include <string>
#include <vector>

namespace halfmoon {

enum class StopStyle { drawknobs, horseshoe };
enum class Jamb { left, right };

/// A stop, coupler or tremulant as it is engraved.
struct StopFace {
    int control = 0;
    std::string name;
    /// "2⅔′", or "IV" for a mixture. May be empty.
    std::string pitch{};
    /// One of kStopColours: a tab's own, or that of a drawknob's lettering where it is red.
    std::string colour = "white";
};
inline const std::vector<std::string> kStopColours{"white", "red", "amber", "black"};

struct DivisionFace {
    std::string label;
    Jamb jamb = Jamb::left;
    /// With its tremulants last.
    std::vector<StopFace> stops{};
    /// Those that its keys play through.
    std::vector<StopFace> couplers{};
    std::vector<int> pistons{};
    /// The pistons that reverse its couplers.
    std::vector<StopFace> reversibles{};
};

/// How the pipe side of a console looks. Divisions are in the order of PipeOrganSpec's.
struct PipePanel {
    StopStyle style = StopStyle::drawknobs;
    std::vector<DivisionFace> divisions;
    /// Those that belong to no division.
    std::vector<StopFace> tremulants;
};

} // namespace halfmoon
