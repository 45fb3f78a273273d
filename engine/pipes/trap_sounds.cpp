#include "engine/pipes/trap_sounds.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"

#include <array>

// The figures are estimates from the size and make of each instrument.
namespace halfmoon {
namespace {

/// The modes of a round head, from the zeros of Bessel's functions. Each higher one is weaker and dies sooner.
std::vector<TrapMode> headModes(const TrapMode& lowest, double dbPerOctave) {
    constexpr std::array kRatios{1.0, 1.594, 2.136, 2.296, 2.653, 2.918, 3.156, 3.501, 3.6, 4.06, 4.154, 4.832};
    std::vector<TrapMode> modes;
    modes.reserve(kRatios.size());
    for (const double ratio : kRatios) {
        modes.push_back({lowest.hz * ratio, lowest.levelDb + dbPerOctave * std::log2(ratio),
                         lowest.ringSeconds / std::pow(ratio, 0.7)});
    }
    return modes;
}

/// The crowded modes of thin metal, evenly spread in Hz as those of a plate are. The two levels are those of all the
/// modes together, if all were as strong as the lowest or as the highest.
std::vector<TrapMode> plateModes(int count, const TrapMode& lowest, const TrapMode& highest) {
    Random chance(count);
    std::vector<TrapMode> modes;
    for (int index = 0; index < count; ++index) {
        const double place = (index + static_cast<double>(chance.between(0, 1))) / count;
        const double hz = std::lerp(lowest.hz, highest.hz, place);
        const double share = std::log(hz / lowest.hz) / std::log(highest.hz / lowest.hz);
        const double levelDb = std::lerp(lowest.levelDb, highest.levelDb, share) - 10 * std::log10(count);
        modes.push_back(
            {hz, levelDb + chance.between(-5, 3), geometricLerp(lowest.ringSeconds, highest.ringSeconds, share)});
    }
    return modes;
}

std::vector<TrapMode> bothModes(std::vector<TrapMode> first, const std::vector<TrapMode>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<TrapSound> drumsAndCymbals() {
    return {
        {.name = "bass-drum",
         .modes = headModes({54, 7, 0.8}, -10),
         .noises = {{220, 0.8, -2, 0.16}, {1100, 0.7, -10, 0.04}},
         .stretch = 0.22},
        {.name = "snare-drum",
         .modes = headModes({188, -3, 0.24}, -6),
         // The snares answer the lower head, a moment after the stick.
         .noises = {{2300, 0.8, 2, 0.3, 0.002}, {6000, 0.9, -1, 0.24, 0.002}, {1200, 0.7, 0, 0.03}},
         .stretch = 0.06},
        {.name = "tom-tom", .modes = headModes({118, 4, 0.55}, -9), .noises = {{900, 0.7, -7, 0.04}}, .stretch = 0.14},
        {.name = "crash-cymbal",
         .modes = plateModes(128, {310, 2, 4.2}, {9500, -6, 1.6}),
         // A hard blow drives the plate into chaos, which takes a while to carry its energy up to the treble.
         .noises = {{3400, 1, -3, 2.4, 0.012}, {8000, 1.2, -4, 1.7, 0.035}, {2000, 0.6, -2, 0.08}}},
        {.name = "tap-cymbal",
         .modes = plateModes(96, {420, -10, 2}, {12500, -6, 0.7}),
         .noises = {{7500, 1.2, -9, 0.7, 0.003}, {4500, 0.8, -4, 0.03}}},
    };
}

std::vector<TrapSound> smallTraps() {
    return {
        {.name = "tambourine",
         .modes = bothModes(headModes({290, -9, 0.13}, -8), plateModes(52, {4300, -5, 0.42}, {13000, -3, 0.25})),
         .noises = {{8500, 1.6, -6, 0.16}},
         .bounces = {{0.014, -4}, {0.033, -7}, {0.058, -11}, {0.09, -16}}},
        // Two pairs, which never close quite together.
        {.name = "castanets",
         .modes = {{1480, 0, 0.04}, {2150, 5, 0.045}, {2900, 2, 0.03}, {4350, -3, 0.022}, {6100, -8, 0.015}},
         .noises = {{3200, 1, 1, 0.018}},
         .bounces = {{0.027, -2}}},
        // The air in its slot rings longest.
        {.name = "wood-block",
         .modes = {{860, 8, 0.12}, {1390, -3, 0.06}, {2310, 0, 0.045}, {3720, -7, 0.028}},
         .noises = {{2400, 0.8, -3, 0.012}}},
        {.name = "triangle",
         .modes = {{1310, -22, 4},
                   {2890, -15, 4},
                   {4170, -12, 3.6},
                   {4185, -16, 3.6},
                   {5960, -12, 3},
                   {7630, -13, 2.6},
                   {9480, -15, 2.1},
                   {11900, -18, 1.6}},
         .noises = {{7000, 1, -12, 0.012}}},
        {.name = "sleigh-bells",
         .modes = plateModes(40, {2300, -6, 0.5}, {9000, -9, 0.25}),
         .noises = {{6500, 1.5, -15, 0.06}},
         .bounces = {{0.017, -2}, {0.036, -4}, {0.061, -7}, {0.094, -11}},
         .repeatHz = 5.5},
    };
}

std::vector<TrapSound> toyCounter() {
    return {
        {.name = "bird",
         .noises = {{3000, 3, -26}},
         .whistles = {{2750, {-3, -27, -36}}},
         .wind = {.riseSeconds = 0.02, .fallSeconds = 0.04, .slackPitch = 0.8, .warbleHz = 12, .warbleShare = 0.17}},
        // Stopped wooden pipes in a close, sour chord, and much breath.
        {.name = "train-whistle",
         .noises = {{700, 2, -12}, {2200, 1, -15}},
         .whistles = {{466, {-2, -26, -13, -34, -25}},
                      {557, {-2, -26, -14, -34, -27}},
                      {668, {-3, -27, -15, -36, -30}},
                      {789, {-6, -30, -19}}},
         .wind = {.riseSeconds = 0.06, .fallSeconds = 0.11, .slackPitch = 0.9}},
        // A ratchet against a steel diaphragm, whose motor has to run up.
        {.name = "auto-horn",
         .noises = {{1800, 2, -15}},
         .whistles = {{305, {-13, -8, -5, -3, -2, -4, -8, -7, -9, -13, -16, -18, -21, -24, -27, -30}}},
         .wind = {.riseSeconds = 0.12, .fallSeconds = 0.1, .slackPitch = 0.4}},
        // A pierced disc that the wind spins.
        {.name = "siren",
         .noises = {{1600, 1, -19}},
         .whistles = {{1050, {1, -9, -8, -18, -17, -26}}},
         .wind = {.riseSeconds = 0.55, .fallSeconds = 0.7, .slackPitch = 0.12}},
        {.name = "door-bell",
         .modes = {{1640, -9, 1.3},
                   {1647, -13, 1.3},
                   {3950, -9, 0.8},
                   {3968, -14, 0.8},
                   {6820, -13, 0.45},
                   {10100, -19, 0.25}},
         .noises = {{3500, 1, -10, 0.012}},
         .repeatHz = 19},
        // Coconut shells at a gallop.
        {.name = "horse-hooves",
         .modes = {{520, 6, 0.07}, {760, 3, 0.06}, {1230, 0, 0.04}, {2050, -5, 0.025}},
         .noises = {{1400, 0.8, -2, 0.02}},
         .bounces = {{0.095, -4}, {0.2, 1}},
         .repeatHz = 2.3},
    };
}

} // namespace

const std::vector<TrapSound>& trapSounds() {
    static const std::vector<TrapSound> sounds = [] {
        std::vector<TrapSound> all;
        for (const std::vector<TrapSound>& family : {drumsAndCymbals(), smallTraps(), toyCounter()}) {
            all.insert(all.end(), family.begin(), family.end());
        }
        return all;
    }();
    return sounds;
}

} // namespace halfmoon
