#include "engine/leslie/cabinet_reverb.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {

CabinetReverb::CabinetReverb(double widthMetres, double depthMetres, double decaySeconds, double sampleRate)
    : smearFrames_(static_cast<int>(std::lround(sampleRate / 48000))) {
    const double diagonalMetres = std::hypot(widthMetres, depthMetres);
    for (const double metres : {depthMetres, widthMetres, diagonalMetres, widthMetres + depthMetres}) {
        const double seconds = 2 * metres / kSoundMetresPerSecond;
        const int frames = std::max(kTickFrames, static_cast<int>(seconds * sampleRate));
        loops_.push_back(
            {DelayLine(frames + smearFrames_), frames, static_cast<float>(gainFromDb(-60 * seconds / decaySeconds))});
    }
}

void CabinetReverb::reset() {
    for (Loop& loop : loops_) {
        loop.line.reset();
    }
}

void CabinetReverb::process(Tick& left, Tick& right, const Tick& amount) {
    widest([&] {
        std::array<Tick, 4> echoes;
        for (std::size_t index = 0; index < echoes.size(); ++index) {
            // The mean of two neighbouring reads dulls each pass, as the wood does.
            const Loop& loop = loops_[index];
            Tick later;
            loop.line.readWhole(loop.frames - kTickFrames, echoes[index]);
            loop.line.readWhole(loop.frames - kTickFrames + smearFrames_, later);
            add(echoes[index], later);
            scale(echoes[index], 0.25F * loop.gain);
        }
        std::array<Tick, 4> mixed;
        for (int t = 0; t < kTickFrames; ++t) {
            const float firstSum = echoes[0][t] + echoes[1][t];
            const float firstDifference = echoes[0][t] - echoes[1][t];
            const float secondSum = echoes[2][t] + echoes[3][t];
            const float secondDifference = echoes[2][t] - echoes[3][t];
            mixed[0][t] = firstSum + secondSum + left[t];
            mixed[1][t] = firstDifference + secondDifference + right[t];
            mixed[2][t] = firstSum - secondSum + right[t];
            mixed[3][t] = firstDifference - secondDifference - left[t];
            left[t] += amount[t] * (echoes[1][t] + echoes[3][t]);
            right[t] += amount[t] * (echoes[0][t] - echoes[2][t]);
        }
        for (std::size_t index = 0; index < mixed.size(); ++index) {
            loops_[index].line.write(mixed[index]);
        }
    });
}

} // namespace halfmoon
