// Hours of random playing, control moves and changes of console, as fast as they render. Fails if a sample is out of
// bounds, an effect had to be reset, or memory grows.   Usage: soak [HOURS]

#include "engine/live/live_engine.h"
#include "src/formats/description/description.h"
#include "tests/support/random_playing.h"

#include <fmt/format.h>
#include <malloc.h>

using namespace halfmoon;

namespace {

constexpr int kRate = 48000;
constexpr int kBlockFrames = 480;
constexpr int kBlocksPerConsole = 45 * kRate / kBlockFrames;

double megabytesInUse() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

struct Soak {
    LiveEngine live{1};
    LiveClock::time_point now;
    std::int64_t notes = 0;
    int faults = 0;
    float highest = 0;
    double seconds = 0;

    void play(const std::string& name, unsigned seed) {
        const ConsoleSpec spec = loadDescription(name).spec;
        auto engine = std::make_unique<Engine>(spec, EngineSetup{.channels = 2, .seed = seed});
        const auto state = engine->state();
        const Engine& playing = *engine;
        const int number = live.offer(std::move(engine));
        test::RandomPlaying hands(spec, seed);
        std::vector<float> block(2 * kBlockFrames);
        for (int count = 0; count < kBlocksPerConsole; ++count) {
            if (count % 4 == 0) {
                live.inlet(0).send(number, hands.next(), now);
            }
            live.render(block, now += std::chrono::milliseconds(1000 * kBlockFrames / kRate));
            for (const float sample : block) {
                highest = std::isfinite(sample) ? std::max(highest, std::abs(sample)) : HUGE_VALF;
            }
            live.collectRetired();
        }
        seconds += 1.0 * kBlocksPerConsole * kBlockFrames / kRate;
        notes += playing.notesPlayed();
        for (const ConsoleState::Faults& each : state->faults) {
            faults += each.count;
        }
    }
};

} // namespace

int main(int argc, char** argv) {
    const double hours = argc > 1 ? std::atof(argv[1]) : 6;
    Soak soak;
    unsigned swaps = 0;
    std::vector<double> megabytes;
    while (soak.seconds < 3600 * hours || megabytes.size() < 2) {
        for (const std::string& name : builtInConsoles().names()) {
            soak.play(name, ++swaps);
        }
        megabytes.push_back(megabytesInUse());
    }
    fmt::print("{:.2f} hours, {} notes, {} consoles; peak {:.3f}, {} faults; heap {:.2f} MB after the first round, "
               "{:.2f} MB after the last\n",
               soak.seconds / 3600, soak.notes, swaps, soak.highest, soak.faults, megabytes.front(), megabytes.back());
    return soak.highest > 0.1F && soak.highest <= 1 && soak.faults == 0 && megabytes.back() < megabytes.front() + 0.5
               ? 0
               : 1;
}
