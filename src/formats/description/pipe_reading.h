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
    /// One for each division.
    std::vector<const Node*> divisionTables{};
    /// For each division, the switches that its pistons move.
    std::vector<Combination> divisionScopes{};
    std::map<std::string, std::shared_ptr<const RankVoice>> voices{};
    /// The ranks of each mixture, by the id of its stop.
    std::map<std::string, std::vector<int>> mixtures{};

    ControlTable& controls() const { return console.spec.controls; }
    PipePanel& panel() const { return console.pipePanel; }
    const Node& options() const { return file.section("pipes"); }

    /// Blames `node` if the id is taken.
    int declare(const Node& node, ControlSpec control) const;
    /// Declares a stop, coupler, tremulant or ventil, for the generals to move, and the pistons of `division` if it is
    /// given.
    int declareSwitch(const Node& node, const std::string& id, const std::string& label, std::optional<int> division);
    /// Of all stops and couplers. Several may have the same control.
    std::vector<BlindSwitch*> knobs();
};

/// A stop that has been read. Its control is declared later, since controls are not in the order of the jambs.
struct StopReading {
    /// "great.principal"
    std::string id;
    /// "Great Principal 8′"
    std::string label;
    StopFace face;
    bool inTutti = true;
    /// It has one or the other.
    std::vector<StopSpec> parts{};
    std::optional<TrapStopSpec> trap{};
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
/// Adds the stop's own ranks to the organ. None if it is inherited, and what it plays has been removed.
std::optional<StopReading> readStop(const Node& written, int division, PipeReading& reading);
/// The keys that every kind of stop has, after `others`.
Words withStopKeys(Words others);
double readReiterateHz(const Node& stop);

void readTrap(const Node& entry, int chest, PipeReading& reading);
/// Of a stop that has a `trap`. None if that has been removed.
std::optional<TrapStopSpec> readTrapStop(const Node& entry, int division, const PipeReading& reading);

/// Whether a stop or coupler is numbered after all others, wherever it is written.
bool isAddition(const Node& entry);
void readCouplers(PipeReading& reading);
void readVentils(PipeReading& reading);

/// Names with spaces between, each a control's id without "stop." or "coupler.". In a division's own pistons,
/// `prefix` may be left out too.
Combination readCombination(const Node& node, const std::string& prefix, const Combination& scope,
                            const PipeReading& reading);
/// Those of PipeReading::knobs() that `node` names.
std::vector<BlindSwitch*> readKnobs(const Node& node, PipeReading& reading);

/// Pistons, crescendo and the controls that every pipe organ has.
void readCombinations(PipeReading& reading);
void readTuningAndVoicing(PipeReading& reading);

} // namespace halfmoon
