#pragma once

#include "engine/pipes/envelope.h"

#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace halfmoon {

inline constexpr int kMostHarmonics = 96;
/// A harmonic this far below its pipe's tone is as good as absent.
inline constexpr double kAbsentDb = -80;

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

/// The puff of noise with which a pipe starts.
struct Chiff {
    /// At its height, against the steady noise.
    double gainDb = 0;
    double peakSeconds = 0.02;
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

    PipeVoice at(double note) const;
};

/// Shifts levels so that their powers add up to 1.
std::vector<double> normalisedDb(std::vector<double> levelsDb);

template <typename Value>
const Value& entryOrLast(const std::vector<Value>& values, std::size_t index) {
    return values[std::min(index, values.size() - 1)];
}

} // namespace halfmoon
