#pragma once

#include "engine/pipes/envelope.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace halfmoon {

inline constexpr int kMostHarmonics = 96;
inline constexpr int kMostResonators = 32;
inline constexpr int kMostPings = 32;
/// A harmonic this far below its pipe's tone is as good as absent.
inline constexpr double kAbsentDb = -80;
/// One that is fainter than this is not sounded.
inline constexpr double kFaintestHarmonicDb = -66;

/// In equal temperament at A = 440 Hz.
inline double hzOfNote(double note) {
    return 440 * std::exp2((note - 69) / 12);
}

inline double noteOfHz(double hz) {
    return 69 + 12 * std::log2(hz / 440);
}

enum class RankKind { flue, reed, struck };

/// One peak in the noise of a pipe's wind.
struct Resonator {
    /// To the pipe's pitch.
    double ratio = 1;
    double q = 1;
    /// All its power, against that of the tone.
    double levelDb = kAbsentDb;

    /// Its share of that power in one unit of ratio, at `atRatio`.
    double densityAt(double atRatio) const;
};

/// A swelling of the steady noise as a pipe starts: the chiff of a rank that has no pings or puff.
struct Chiff {
    /// At its height, against the steady noise.
    double gainDb = 0;
    double peakSeconds = 0.02;
};

/// Broad noise is given by third octaves, the first of which begins an octave below the pipe's pitch.
inline double thirdOctaveEdgeRatio(int edge) {
    return std::exp2(edge / 3.0 - 1);
}

/// The course of a sound that comes and goes as a pipe starts: a smooth rise, then an exponential decay.
struct Burst {
    double peakSeconds = 0.01;
    /// In which its amplitude falls to 1/e.
    double decaySeconds = 0.03;

    /// A short burst that peaks late also begins late.
    double riseSeconds() const { return std::min(peakSeconds, 1.5 * decaySeconds); }
};

/// One of a pipe's own resonances, which rings as the wind arrives. It is seldom in tune with a harmonic.
struct Ping {
    /// To the pipe's pitch.
    double ratio = 1;
    /// At its height, against the tone.
    double levelDb = kAbsentDb;
    Burst burst{};
};

/// The broad noise with which a pipe starts.
struct Puff {
    Burst burst{};
    /// Each third octave at its height, against the tone.
    std::vector<double> bandsDb{};
};

/// The noise that clings to each harmonic, because the jet is turbulent.
struct Skirts {
    /// To either side of the harmonic. Here the noise is 6 dB down, and beyond it falls by 12 dB an octave.
    double widthHz = 10;
    /// Each against its own harmonic. The last serves all above it.
    std::vector<double> levelsDb{};
};

/// The RMS by which a steady pipe strays.
struct Unsteadiness {
    double cents = 0.3;
    double db = 0.1;
};

/// The sound of one pipe. Where a list of envelopes or decays is short, its last entry serves the higher harmonics.
struct PipeVoice {
    double levelDb = 0;
    /// Their powers add up to 1.
    std::vector<double> harmonicsDb{};
    std::vector<Envelope> attacks{};
    std::vector<Envelope> releases{};
    std::vector<Resonator> noise{};
    Chiff chiff{};
    Unsteadiness unsteadiness{};
    /// Of a struck bar or tube: the time in which each partial falls by 60 dB.
    std::vector<double> ringSeconds{};
    /// The steady noise under the resonators and the skirts: each third octave against the tone.
    std::vector<double> hissDb{};
    Skirts skirts{};
    std::vector<Ping> pings{};
    Puff puff{};
};

/// Values at some MIDI notes of sounding pitch. Between them they are blended, and beyond them held.
template <typename Value>
using Compass = std::map<int, Value>;

/// The sound of a rank over its compass: what a rank file holds.
struct RankVoice {
    std::string name;
    std::string credit;
    RankKind kind = RankKind::flue;
    /// Of a struck rank: each partial against the pitch of the note. The others' are 1, 2, 3 and so on.
    std::vector<double> partialRatios;

    Compass<double> levelDb;
    /// Never empty.
    Compass<std::vector<double>> harmonicsDb;
    Compass<std::vector<Envelope>> attacks;
    Compass<std::vector<Envelope>> releases;
    Compass<std::vector<Resonator>> noise;
    Compass<Chiff> chiff;
    Compass<Unsteadiness> unsteadiness;
    Compass<std::vector<double>> ringSeconds;
    Compass<std::vector<double>> hissDb{};
    Compass<Skirts> skirts{};
    Compass<std::vector<Ping>> pings{};
    Compass<Puff> puff{};

    PipeVoice at(double note) const;
};

/// Shifts levels so that their powers add up to 1.
std::vector<double> normalisedDb(std::vector<double> levelsDb);

template <typename Value>
const Value& entryOrLast(const std::vector<Value>& values, std::size_t index) {
    return values[std::min(index, values.size() - 1)];
}

} // namespace halfmoon
