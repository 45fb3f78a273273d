#pragma once

#include "engine/action/keyboard.h"
#include "engine/controls/control_table.h"
#include "engine/source.h"

#include <array>

namespace halfmoon {

inline constexpr int kMostBusbars = 12;
inline constexpr int kMostContactsPerKey = 16;
inline constexpr int kFullDrawbar = 8;

/// The twelve reverse-colour keys. The first cancels, and the last two choose the sets of drawbars.
inline constexpr std::array<const char*, 12> kPresetKeys{"cancel", "c#", "d",  "d#", "e",  "f",
                                                         "f#",     "g",  "g#", "a",  "a#", "b"};
inline constexpr int kLeftSetKey = 10;
inline constexpr int kRightSetKey = 11;

/// One value for each busbar of a division.
using BusbarGains = std::array<float, kMostBusbars>;

/// A bar that runs under all the keys, and onto which each key switches one wheel or more.
struct Busbar {
    std::string name;
    /// Of each contact's wheel above the key's own pitch.
    std::vector<int> semitones;
    /// The resistance wire of each key, from the lowest; the last value holds for all the keys above.
    std::vector<double> ohms;
    /// Corner of a choke between the bar and its drawbar, or 0 for none.
    double chokeHz = 0;
};

struct Drawbar {
    std::string label;
    std::string colour;
    /// Its place in a full set, from 1: the 8' of a manual is always 3.
    int number = 1;
    BusbarGains gains{};
};

struct Wiring {
    int lowestWheel = 1;
    int highestWheel = 91;
    /// A contact whose wheel does not exist takes the nearest octave that does. Otherwise it is left unwired.
    bool foldback = true;
    std::vector<Busbar> busbars;
    std::vector<Drawbar> drawbars;
};

struct Contact {
    int busbar = 0;
    int wheel = 0;
    double ohms = 0;
    /// How far foldback has moved it from its own wheel, in semitones.
    int foldedBy = 0;
};

/// One keyboard's share of the generator, with its drawbars and preset keys.
struct Division {
    std::string name;
    int keyboard = 0;
    KeyboardSpec compass;
    Wiring wiring;

    /// The controls of each preset key's drawbars, none for Cancel. Without preset keys there is one set.
    std::vector<std::vector<int>> drawbarSets{};
    std::optional<int> presetControl{};

    /// Fills in `drawbarSets` and `presetControl`.
    void declareControls(ControlTable& controls, bool hasPresetKeys);
    /// `key` counts from 0.
    std::vector<Contact> contactsOf(int key) const;
};

/// One mono port for each, under its name.
std::vector<PortSpec> portsOf(const std::vector<Division>& divisions);

} // namespace halfmoon
