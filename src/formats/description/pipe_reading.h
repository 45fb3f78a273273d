#pragma once

#include "src/formats/description/readers.h"

// The parts of a pipe organ's description, each read by its own file. All throw InputError.
namespace halfmoon {

/// The organ so far.
struct PipeReading {
    const Node& file;
    Description& console;
    PipeOrganSpec organ{};

    /// One for each chest.
    std::vector<const Node*> chestTables{};
    /// For each division, the switches that its pistons move.
    std::vector<Combination> divisionScopes{};
    std::map<std::string, std::shared_ptr<const RankVoice>> voices{};

    ControlTable& controls() const { return console.spec.controls; }
    PipePanel& panel() const { return console.pipePanel; }
    const Node& options() const { return file.section("pipes"); }

    /// Blames `node` if the id is taken.
    int declare(const Node& node, ControlSpec control) const;
    /// Declares a stop, coupler or tremulant, for the generals to move, and the pistons of `division` if it is given.
    int declareSwitch(const Node& node, const std::string& id, const std::string& label, std::optional<int> division);
};

/// A length such as 8 or "2 2/3".
struct Footage {
    /// Against 8'.
    double pitch = 1;
    std::string engraved;

    int semitones() const { return static_cast<int>(std::lround(12 * std::log2(pitch))); }
};
Footage readFootage(const Node& node);

ControlSpec pistonControl(std::string id, std::string label, ControlRole role = ControlRole::piston);

/// The keys of a chest or a rank that make a RankFinish, after `others`.
Words withFinishKeys(Words others);
/// Adds a rank of a chest's own, for stops to borrow from.
void readUnitRank(const Node& entry, int chest, PipeReading& reading);
void readStop(const Node& entry, int division, const Node& divisionTable, PipeReading& reading);

/// Pistons, crescendo and the controls that every pipe organ has.
void readCombinations(PipeReading& reading);
void readTuningAndVoicing(PipeReading& reading);

} // namespace halfmoon
