#pragma once

#include "engine/action/event.h"
#include "engine/pipes/rank_voice.h"
#include "engine/pipes/temperament.h"

#include <bitset>
#include <memory>
#include <optional>

// The pipe side of a console. Every `control` here is a place in its ControlTable.
namespace halfmoon {

inline constexpr int kMemoryLevels = 100;
inline constexpr int kCrescendoSteps = 32;
/// Of stops, couplers, tremulants and ventils together.
inline constexpr int kMostSwitches = 512;

/// What a voicer can change while the organ plays: decibels, cents, and decibels for each octave of harmonics.
enum TrimAspect { kTrimLevel, kTrimTuning, kTrimBrightness, kTrimAspects };
using Trim = std::array<float, kTrimAspects>;
using TrimControls = std::array<int, kTrimAspects>;

using NoteSet = std::bitset<kNoteCount>;

struct TremulantSpec {
    int control = 0;
    int rateControl = 0;
    int depthControl = 0;
    /// How far the pipes swing to either side, with the depth control in the middle. Reeds that share it with flues
    /// swing less in pitch.
    double cents = 0;
    double db = 0;
};

/// Ranks on one wind supply, which sound as one source: a division's chest, or a theatre organ's chamber.
struct ChestSpec {
    std::string name;
    std::vector<TremulantSpec> tremulants{};
};

/// What the builder did to a rank's voice.
struct RankFinish {
    double levelDb = 0;
    /// Added for each octave of keys above middle C.
    double trebleDb = 0;
    double brightnessDb = 0;
    /// Scales the time that the pipes take to speak.
    double speech = 1;
    double noiseDb = 0;
    double chiffDb = 0;
    /// Of a celeste against a rank in tune, at middle C. Below 0 it is flat.
    double beatHz = 0;
    /// The furthest that a pipe is out of tune.
    double scatterCents = 0;
    /// From -1 (left) to 1, and how far to either side of that the largest pipes stand.
    double pan = 0;
    double width = 0;
    /// How much each pipe differs from what its voice says, in tone, level and speech. At 1, as much as real ones do.
    double unevenness = 0;
    /// Tunes the whole rank.
    double cents = 0;
};

struct RankSpec {
    std::string id;
    std::string label;
    int chest = 0;
    std::shared_ptr<const RankVoice> voice{};
    RankFinish finish{};
    int lowestNote = 0;
    /// For each pipe, its pitch against that of its note: 2 at 4', and changing at the breaks of a mixture.
    std::vector<double> pitches{};
    /// Among those of its chest.
    std::optional<int> tremulant{};
    TrimControls trimControls{};
    /// The number of its lowest pipe among all the organ's.
    int firstPipe = 0;
    /// What the builder did to single pipes, by their notes. The player's voicing adds to it.
    std::map<int, Trim> builtTrims{};
    /// The notes within its compass that never sound, as where a mixture has fewer ranks.
    NoteSet silentNotes{};
    /// Where single pipes stand, by their notes, in place of what the finish's `pan` and `width` say.
    std::map<int, float> pipePans{};

    int pipeCount() const { return static_cast<int>(pitches.size()); }
    int highestNote() const { return lowestNote + pipeCount() - 1; }
};

/// A valve in the wind of some stops. They stay drawn while it is shut, but are silent.
struct VentilSpec {
    int control = 0;
    /// It is shut until its control is on, as in a French organ. Otherwise the control shuts it.
    bool admits = false;
};

/// A stop or coupler, which the crescendo and the tutti can bring on without moving it.
struct BlindSwitch {
    int control = 0;
    /// From 1; 0 if the crescendo leaves it alone.
    int crescendoStep = 0;
    bool inTutti = false;
    std::vector<VentilSpec> ventils{};
};

/// What a relay makes of a key that is held.
struct Articulation {
    /// Sounds for a moment only.
    bool pizzicato = false;
    /// Strikes again so many times a second, if it is above 0.
    double reiterateHz = 0;
};

struct DivisionSpec {
    std::string id;
    int keyboard = 0;
    /// Sounds only for keys that are pressed through to their second touch.
    bool secondTouch = false;
    std::optional<int> unisonOffControl{};
};

/// Ranks that a knob brings on. A stop that takes ranks at different pitches or over different keys has several.
struct StopSpec {
    BlindSwitch knob;
    int division = 0;
    std::vector<int> ranks{};
    /// From a key to the note of its pipe, where a rank is borrowed at another pitch.
    int semitones = 0;
    int lowestKey = 0;
    int highestKey = kNoteCount - 1;
    /// Added to the ranks' own. A pipe that several stops reach sounds as the loudest of them wants.
    double levelDb = 0;
    Articulation articulation{};
};

/// A drum, cymbal or sound effect.
struct TrapSpec {
    std::string id;
    int chest = 0;
    /// The name of one of the engine's, such as "snare-drum".
    std::string sound;
    double levelDb = 0;
    double pan = 0;
    /// The toe piston that plays it.
    std::optional<int> pistonControl{};
};

/// Lets every key of a division strike a trap. Couplers do not carry it.
struct TrapStopSpec {
    BlindSwitch knob;
    int division = 0;
    int trap = 0;
    /// Above 0, the trap rolls while any key is held.
    double reiterateHz = 0;
};

/// `melody` is the highest key too, but it rests where the tune does.
enum class CoupledKeys { all, lowest, highest, melody };

/// Lets the keys of the division `to` play the stops of the division `from`.
struct CouplerSpec {
    BlindSwitch knob;
    int from = 0;
    int to = 0;
    int semitones = 0;
    CoupledKeys keys = CoupledKeys::all;
    Articulation articulation{};
    /// The couplers that take the notes which this one brings as if they were keys.
    std::vector<int> chained{};
};

/// Lets one keyboard stand in for another. The control's choices are `keyboards`.
struct TransferSpec {
    int control = 0;
    int keyboard = 0;
    std::vector<int> keyboards{};
};

/// One bit for each of PipeOrganSpec::switches.
using Combination = std::bitset<kMostSwitches>;

struct PistonSpec {
    int control = 0;
    /// The switches that it moves.
    Combination scope{};
    /// What it holds on every level until the player sets it.
    Combination preset{};
};

struct ReversibleSpec {
    int control = 0;
    int target = 0;
};

struct PipeOrganControls {
    int tutti = 0, crescendo = 0;
    int set = 0, cancel = 0;
    int level = 0, levelUp = 0, levelDown = 0;
    int step = 0, next = 0, previous = 0;
    int temperament = 0, pitch = 0, transposer = 0, sag = 0;
    /// These two point at the pipe that `pipeTrim` shows and changes.
    int voicedRank = 0, voicedNote = 0;
    TrimControls pipeTrim{};
    /// The note, from C, on which the temperament and the keys' tunings begin.
    std::optional<int> root{};
    /// Cents for each MIDI note, on top of the temperament. An organ has all 128 or none.
    std::vector<int> keyTunings{};
};

struct PipeOrganSpec {
    std::vector<ChestSpec> chests;
    std::vector<RankSpec> ranks;
    std::vector<DivisionSpec> divisions;
    std::vector<StopSpec> stops;
    std::vector<CouplerSpec> couplers;
    std::vector<TransferSpec> transfers;
    std::vector<Temperament> temperaments;

    /// The controls that pistons can move.
    std::vector<int> switches;
    /// The generals come first.
    std::vector<PistonSpec> pistons;
    int generalCount = 0;
    std::vector<ReversibleSpec> reversibles;
    PipeOrganControls controls;
    /// The pipes' controls are the first so many of the console's.
    int controlCount = 0;
    std::vector<TrapSpec> traps;
    std::vector<TrapStopSpec> trapStops;

    int pipeCount() const { return ranks.empty() ? 0 : ranks.back().firstPipe + ranks.back().pipeCount(); }
};

/// What a player has changed that is not the value of a control.
struct PipeMemory {
    /// By level, from 0, times the number of pistons, plus the piston.
    std::map<int, Combination> combinations;
    /// By the number of the pipe.
    std::map<int, Trim> trims;
};

} // namespace halfmoon
