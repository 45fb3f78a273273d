#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace halfmoon {

/// What a control looks like. The order is that of kHandleNames.
enum class Handle { rocker, knob, drawbars, toggle, halfMoon, shoe, footswitch };
inline const std::vector<std::string> kHandleNames{"rocker",    "knob", "drawbars",  "toggle",
                                                   "half-moon", "shoe", "footswitch"};

/// The parts of the case that carry controls. The order is that of kPanelPlaceNames.
enum class PanelPlace {
    rail,       ///< behind the top manual
    lid,        ///< above the rail, at the right
    frontLeft,  ///< on the front rail, below the lowest manual
    frontRight, ///< likewise
    floor,      ///< above the pedals
};
inline const std::vector<std::string> kPanelPlaceNames{"rail", "lid", "front-left", "front-right", "floor"};

struct DrawbarFace {
    int control = 0;
    /// "8'"
    std::string footage;
    /// "brown", "white" or "black"
    std::string colour;
};

struct PanelItem {
    Handle handle = Handle::knob;
    /// Of a control, or of a set of drawbars.
    std::string id;
    std::string label;
    /// Empty for a set of drawbars, which has `bars`.
    std::optional<int> control{};
    std::vector<DrawbarFace> bars{};
    /// What is engraved for each choice of the control.
    std::vector<std::string> legends{};
    /// A rocker or toggle has its second choice at the top, unless this is set.
    bool flipped = false;
};

struct PanelGroup {
    std::string id;
    std::string label;
    PanelPlace place = PanelPlace::rail;
    std::vector<PanelItem> items{};
};

/// The controls of one part of a source, such as its percussion.
struct SourcePart {
    std::string label;
    std::vector<int> controls;
    /// If it has a switch, that names it.
    std::optional<int> switchControl{};
};

/// How a console looks. Keyboards stand in the order of the description, from the top.
struct Panel {
    /// Within each place, from left to right.
    std::vector<PanelGroup> groups;
    /// By the id of each set of drawbars, those of the preset keys included.
    std::map<std::string, std::vector<DrawbarFace>> drawbars;
    /// What each preset key is wired for, by the id of its set: "upper.c#.drawbars" is "Stopped Flute".
    std::map<std::string, std::string> presetNames;
    /// As the sources declared them. sourceParts() makes of these what the Sound page shows.
    std::vector<SourcePart> sourceParts;

    bool hasHandleFor(int control) const;
};

enum class StopStyle { drawknobs, horseshoe };
enum class Jamb { left, right };

/// A stop, coupler, tremulant or piston as it is engraved.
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
    std::vector<StopFace> ventils;
    /// The toe pistons that sound traps.
    std::vector<StopFace> toys;
};

} // namespace halfmoon
