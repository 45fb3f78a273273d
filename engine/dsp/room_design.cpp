#include "engine/dsp/room_design.h"

#include "engine/dsp/random.h"
#include "engine/dsp/tick.h"
#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// The middle loop. The loops of the parlour add up to 0.4 s, which is 0.4 modes in each hertz.
constexpr double kParlourLoopSeconds = 0.024;
constexpr double kCathedralLoopSeconds = 0.12;
constexpr double kLongestOverShortest = 3;
// Against the middle loop. Together they fill the time until the loops answer.
constexpr double kEntrySpan = 0.3;
constexpr double kScatterSpan = 0.75;

// Beyond this, one pole would take more from the midrange than from the treble.
constexpr double kSteepestTrebleDb = -15;
// How much longer than the slower of 125 Hz and 1 kHz the lowest bass may ring.
constexpr double kLongestRumble = 1.5;

double squaredSine(double hz, double sampleRate) {
    const double sine = std::sin(kPi * std::min(hz / sampleRate, 0.5));
    return sine * sine;
}

} // namespace

RoomDelays roomDelays(const RoomShape& shape, double sampleRate) {
    const double middle =
        sampleRate * kParlourLoopSeconds * std::pow(kCathedralLoopSeconds / kParlourLoopSeconds, shape.size);
    const auto frames = [](double length) { return kTickFrames + static_cast<int>(length); };
    // One delay in each sixteenth of its range, off centre so that their sums do not coincide. A room keeps its
    // walls whatever the console's seed.
    Random random(3);
    const auto place = [&random](int rank) { return (rank % kRoomLines + double{random.between(0, 1)}) / kRoomLines; };
    RoomDelays delays;
    for (int line = 0; line < kRoomLines; ++line) {
        delays.entry[line] = frames(sampleRate * shape.preDelaySeconds + middle * kEntrySpan * place(line));
        delays.scatter[line] = frames(middle * kScatterSpan * place(7 * line + 3));
        delays.loop[line] = frames(middle * std::pow(kLongestOverShortest, place(5 * line) - 0.5));
    }
    return delays;
}

// A one-pole low-pass passes 1 / (1 + k sin^2(w / 2)) of the power, where k = 4 pole / (1 - pole)^2.
double poleForLoss(double hz, double powerShare, double sampleRate) {
    const double root = std::sqrt(1 + (1 / powerShare - 1) / squaredSine(hz, sampleRate));
    return (root - 1) / (root + 1);
}

PassLoss passLoss(double loopSeconds, const RoomDecay& decay, double sampleRate) {
    const auto powerLeft = [loopSeconds](double seconds) { return gainFromDb(-120 * loopSeconds / seconds); };
    const double middle = powerLeft(decay.at1kHz);

    const double treble = std::clamp(powerLeft(decay.at8kHz) / middle, gainFromDb(2 * kSteepestTrebleDb), 1.0);
    const double middleSine = squaredSine(1000, sampleRate);
    const double trebleSine = squaredSine(8000, sampleRate);
    const double steepness = (1 - treble) / (treble * trebleSine - middleSine);
    const double middleDamping = 1 / (1 + steepness * middleSine);

    // The shelf passes (shelf^2 + u) / (1 + u) of the power, where u is the square of frequency over corner.
    constexpr double kLow = 125 * 125 / (kRoomBassCornerHz * kRoomBassCornerHz);
    constexpr double kMiddle = 1000 * 1000 / (kRoomBassCornerHz * kRoomBassCornerHz);
    const double ratio = powerLeft(decay.at125Hz) / middle * middleDamping * (1 + kLow) / (1 + kMiddle);
    const double shelfPower = std::max(0.0, (ratio * kMiddle - kLow) / std::max(1 - ratio, 1e-3));
    const double power = middle / middleDamping * (1 + kMiddle) / (shelfPower + kMiddle);

    const double most = powerLeft(kLongestRumble * std::max(decay.at125Hz, decay.at1kHz));
    const double gain = std::sqrt(std::min(power, most));
    const double lowGain = std::sqrt(std::min(power * shelfPower, most));
    return {static_cast<float>(poleForLoss(8000, 1 / (1 + steepness * trebleSine), sampleRate)),
            static_cast<float>(gain), static_cast<float>(lowGain - gain)};
}

} // namespace halfmoon
