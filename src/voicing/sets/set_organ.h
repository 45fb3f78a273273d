#pragma once

#include "engine/pipes/pipe_organ_spec.h"
#include "src/formats/text/words.h"

// An organ as another program's files describe it, in Halfmoon's terms. Names are the set's own, and ids are made of
// them.
namespace halfmoon {

struct SetPipe {
    /// As the set writes it. Empty for a pipe that is silent, or stands in another rank.
    std::string sample{};
    /// Empty if the sample has its own.
    std::string release{};
    double gainDb = 0;
    double tuningCents = 0;
    /// Against 8', as the set says. It is often wrong.
    double statedPitch = 1;
};

struct SetTremulant {
    std::string id;
    std::string name;
    double rateHz = 5.2;
    /// To either side.
    double depthDb = 1.3;
    /// Other programs shake the level alone.
    std::optional<double> depthCents{};
};

/// A pipe as it will sound.
struct BuiltPipe {
    /// Against 8': 2 at 4', and 3 at 2 2/3'.
    double pitch = 1;
    /// From that pitch, in equal temperament at A = 440 Hz until the organ's own tuning is taken out.
    double cents = 0;
    /// Added to what the rank's voice says.
    double db = 0;
    /// From -1 (left) to 1, if it is known for each pipe.
    std::optional<double> pan{};
    bool isSilent = false;
    /// It had no usable sample, and is like its neighbours.
    bool isFilled = false;
    /// RMS of full scale.
    double levelDb = -100;
};

/// A rank as it will sound.
struct BuiltRank {
    /// The text of its rank file.
    std::string voice;
    RankKind kind = RankKind::flue;
    bool isCompound = false;
    /// One for each of the set's.
    std::vector<BuiltPipe> pipes{};
    /// Of the whole rank.
    RankFinish finish{};
    /// The tremulant that beat while it was recorded.
    std::optional<SetTremulant> tremulant{};
};

struct SetRank {
    std::string name;
    int chest = 0;
    int lowestNote = 0;
    std::vector<SetPipe> pipes{};
    bool isPercussive = false;
    /// Nothing until it is fitted, and if it cannot be.
    std::optional<BuiltRank> built{};
};

/// A stretch of keys that plays one rank.
struct RankSpan {
    int rank = 0;
    int lowestKey = 0;
    int highestKey = 0;
    /// From a key to the note of its pipe.
    int semitones = 0;

    bool operator==(const RankSpan&) const = default;
};

struct SetStop {
    std::string id;
    std::string name;
    std::vector<RankSpan> spans{};
};

struct SetKeyboard {
    std::string id;
    std::string name;
    bool isPedalboard = false;
    int lowestKey = 36;
    int highestKey = 96;
};

/// What is drawn, as a description writes it: "great.principal-8", a coupler's id, "ventil.reeds" or "swell.tremulant".
using SetCombination = Words;

struct SetDivision {
    std::string id;
    std::string name;
    /// -1 if it has no stops of its own, and only lends its ranks.
    int keyboard = 0;
    std::vector<SetStop> stops{};
    std::vector<SetCombination> pistons{};
};

struct SetCoupler {
    std::string id;
    std::string name;
    /// The division whose stops sound, and the one whose keys are pressed.
    int from = 0;
    int to = 0;
    int semitones = 0;
    CoupledKeys keys = CoupledKeys::all;
    bool isUnisonOff = false;
    /// It also works the couplers of `from`.
    bool chains = false;
    /// The name of the piston that reverses it, if it has one.
    std::string reversible{};
};

struct SetEnclosure {
    std::string id;
    std::string name;
    /// Below the open box.
    double closedDb = 14;
};

struct SetChest {
    std::vector<int> enclosures{};
    std::vector<int> tremulants{};
};

/// Lets the wind through to some stops, or with `silences` cuts it off.
struct SetVentil {
    std::string id;
    std::string name;
    bool silences = false;
    Words stops{};
};

/// In the units of the effect `room`.
struct SetRoom {
    /// Of the power that is heard, how much is reverberation.
    double share = 0;
    double decaySeconds = 1;
    double bassDecay = 1.1;
    double trebleDecay = 0.5;
};

struct SetOrgan {
    std::string name;
    /// Builder, place, recording and licence, as far as the set names them.
    Words credits{};
    /// From the lowest manual up, after the pedals.
    std::vector<SetKeyboard> keyboards{};
    std::vector<SetDivision> divisions{};
    std::vector<SetRank> ranks{};
    std::vector<SetChest> chests{};
    std::vector<SetCoupler> couplers{};
    std::vector<SetTremulant> tremulants{};
    std::vector<SetEnclosure> enclosures{};
    std::vector<SetVentil> ventils{};
    std::vector<SetCombination> generals{};
    /// What is drawn at each step.
    std::vector<SetCombination> crescendo{};
    SetCombination drawnAtStart{};
    double pitchHz = 440;
    Temperament temperament{"equal"};
    SetRoom room{};
    /// Each is a few words, such as "27 noises".
    Words leftOut{};

    int stopCount() const;
    int manualCount() const;
};

/// A set's name for something as one line of plain text, with words whole that a drawknob breaks: "Contre- basse".
std::string plainName(std::string_view text);

/// Whether `name` has one of the `parts`, which are in small letters, anywhere in it.
bool nameHasAny(std::string_view name, const Words& parts);
/// No format says which ranks are reeds, and their sound does not tell.
bool isNameOfReed(std::string_view name);

/// Hands out ids that a description can use, each only once.
class IdMaker {
public:
    explicit IdMaker(Words reserved = {}) : taken_(std::move(reserved)) {}

    /// "Rörflöjt 4'" gives "rorflojt-4", and "rorflojt-4-2" the next time. `otherwise` serves for a name without
    /// letters.
    std::string idFor(std::string_view name, std::string_view otherwise);

private:
    Words taken_;
};

} // namespace halfmoon
