#pragma once

#include <string>
#include <vector>

// What the traps and effects of a theatre organ are made of. Levels are RMS at the start, against a plain pipe, and
// a `ringSeconds` is the time to fall by 60 dB.
namespace halfmoon {

/// One way in which a head, block or bell vibrates.
struct TrapMode {
    double hz;
    double levelDb;
    double ringSeconds;
};

/// Snares, the shimmer of a cymbal, the knock of a beater, or the breath of a whistle.
struct TrapNoise {
    double hz;
    double q;
    double levelDb;
    /// Breath has neither of these, and follows the wind.
    double ringSeconds = 0;
    double riseSeconds = 0;
};

/// A further blow that follows from each stroke, as when jingles fall back.
struct TrapBounce {
    double seconds;
    double levelDb;
};

struct TrapWhistle {
    double hz;
    /// From the fundamental up.
    std::vector<double> harmonicsDb;
};

/// How whistles, horns and sirens come up with their wind.
struct TrapWind {
    /// Time constants.
    double riseSeconds = 0.03;
    double fallSeconds = 0.05;
    /// The pitch without wind, against that with all of it.
    double slackPitch = 1;
    /// Of a whistle that blows through water: each bubble bends the pitch by this share, and breaks the tone.
    double warbleHz = 0;
    double warbleShare = 0;
};

struct TrapSound {
    std::string name;
    std::vector<TrapMode> modes{};
    std::vector<TrapNoise> noises{};
    std::vector<TrapBounce> bounces{};
    /// A struck head is stretched, so it starts sharp by this share.
    double stretch = 0;
    /// Above 0, its own action strikes again for as long as it is held.
    double repeatHz = 0;
    std::vector<TrapWhistle> whistles{};
    TrapWind wind{};
};

const std::vector<TrapSound>& trapSounds();

} // namespace halfmoon
