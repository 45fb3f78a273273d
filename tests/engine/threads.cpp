// Every thread that the live program has, all at once on one engine. It is meant to run under ThreadSanitizer.

#include "engine/live/live_engine.h"
#include "src/formats/description/description.h"
#include "tests/support/random_playing.h"

#include <cmath>
#include <cstdio>
#include <mutex>
#include <thread>

using namespace halfmoon;

namespace {

constexpr int kPlayerCount = 2;
constexpr int kBlocksPerConsole = 150;

struct Shown {
    int number = 0;
    std::shared_ptr<const ConsoleSpec> spec;
    std::shared_ptr<ConsoleState> state;
};

class Stage {
public:
    void swapTo(const std::string& name) {
        auto spec = std::make_shared<const ConsoleSpec>(loadDescription(name).spec);
        auto engine = std::make_unique<Engine>(*spec, EngineSetup{.channels = 2, .threads = 3});
        mostThreads = std::max(mostThreads, engine->threadCount());
        auto state = engine->state();
        const int number = live.offer(std::move(engine));
        const std::lock_guard lock(mutex_);
        shown_ = {number, std::move(spec), std::move(state)};
    }

    void render(const std::stop_token& stop) {
        std::vector<float> block(2 * 100);
        while (!stop.stop_requested()) {
            live.render(block, LiveClock::now());
            for (const float sample : block) {
                outOfBounds = outOfBounds || !(std::abs(sample) <= 1);
                loudest = std::max(loudest, sample);
            }
            blocks.fetch_add(1, std::memory_order_relaxed);
        }
    }

    void play(const std::stop_token& stop, int inlet) {
        for (unsigned seed = inlet; !stop.stop_requested(); seed += kPlayerCount) {
            const Shown console = shown();
            test::RandomPlaying playing(*console.spec, seed);
            for (int count = 0; count < 10; ++count) {
                live.inlet(inlet).send(console.number, playing.next(), LiveClock::now());
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
    }

    void watch(const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            const std::shared_ptr<ConsoleState> state = shown().state;
            seen += state->controlValues().front() + live.load() + static_cast<float>(state->keyIsDown(0, 60));
            for (ConsoleState::Meter& meter : state->meters) {
                seen += meter.peak.exchange(0);
            }
            for (const ConsoleState::Reading& reading : state->readings) {
                seen += reading.value;
            }
            live.setGain(state->revision() % 2 == 0 ? 1 : 0.5F);
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }

    LiveEngine live{kPlayerCount};
    /// Relaxed, so that waiting on it orders nothing and hides no race.
    std::atomic<int> blocks = 0;
    int mostThreads = 0;
    bool outOfBounds = false;
    float loudest = 0;
    float seen = 0;

private:
    Shown shown() {
        const std::lock_guard lock(mutex_);
        return shown_;
    }

    std::mutex mutex_;
    Shown shown_;
};

} // namespace

int main() {
    Stage stage;
    stage.swapTo(kDefaultConsole);
    {
        std::vector<std::jthread> threads;
        threads.emplace_back([&](const std::stop_token& stop) { stage.render(stop); });
        threads.emplace_back([&](const std::stop_token& stop) { stage.watch(stop); });
        for (int inlet = 0; inlet < kPlayerCount; ++inlet) {
            threads.emplace_back([&, inlet](const std::stop_token& stop) { stage.play(stop, inlet); });
        }
        for (const std::string& name : builtInConsoles().names()) {
            // The first of the two may be replaced before it has sounded.
            stage.swapTo("b3-studio");
            stage.swapTo(name);
            const int until = stage.blocks.load(std::memory_order_relaxed) + kBlocksPerConsole;
            while (stage.blocks.load(std::memory_order_relaxed) < until) {
                stage.live.collectRetired();
                std::this_thread::sleep_for(std::chrono::milliseconds(1));
            }
        }
    }
    std::printf("%d blocks on up to %d threads, peak %.3f\n", stage.blocks.load(), stage.mostThreads, stage.loudest);
    return !stage.outOfBounds && stage.loudest > 0.01F && stage.mostThreads == 3 && std::isfinite(stage.seen) ? 0 : 1;
}
