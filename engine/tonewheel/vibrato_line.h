#pragma once

#include "engine/dsp/linear_system.h"

namespace halfmoon {

/// The parts of the scanner's delay line: a ladder of coils and capacitors, tapped at its nodes.
struct VibratoLineParts {
    int sections;
    double henries;
    double coilOhms;
    double farads;
    double lastFarads;
    double terminationOhms;
    /// The dividers on the first nodes, which even out the line's loss: upper and lower resistor of each.
    std::vector<double> upperOhms;
    std::vector<double> lowerOhms;
    /// Between the line's common rail and ground. Shorted for vibrato; for chorus it carries nearly the dry signal.
    double railOhms;
};

/// Solves the circuit. Output n is the tap of node n, from 1, measured against the rail; output 0 is the rail.
LinearSystem makeVibratoLine(const VibratoLineParts& parts, double sampleRate);

} // namespace halfmoon
