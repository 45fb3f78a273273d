#include "engine/live/live_engine.h"
#include "src/formats/description/description.h"
#include "src/formats/sound/sound_file.h"
#include "tests/support/checks.h"
#include "tests/support/interpose/allocations.h"
#include "tests/support/random_playing.h"
#include "tests/support/signal.h"

#include <mutex>

using namespace halfmoon;
using namespace halfmoon::test;

class RealTimeTest : public QObject {
    Q_OBJECT

private slots:
    void theCounterSeesAllocationsAndLocks() {
        std::vector<Tick> ticks;
        std::vector<int> numbers;
        std::mutex mutex;
        QVERIFY(allocationsAndLocksDuring([&] { ticks.resize(3); }) > 0);
        QVERIFY(allocationsAndLocksDuring([&] { numbers.resize(3); }) > 0);
        QVERIFY(allocationsAndLocksDuring([&] { const std::lock_guard lock(mutex); }) > 0);
    }

    void noConsoleAllocatesOrLocksWhateverIsPlayed() {
        for (const std::string& name : builtInConsoles().names()) {
            const ConsoleSpec console = loadDescription(name).spec;
            std::vector<Event> events;
            // Every key at once, then a flood, then ordinary chaos.
            for (int keyboard = 0; keyboard < std::ssize(console.keyboards); ++keyboard) {
                for (int note = 0; note < kNoteCount; ++note) {
                    events.push_back(Event::key(EventType::keyDown, keyboard, note, 1));
                }
            }
            RandomPlaying playing(console, 1);
            for (int index = 0; index < 8000; ++index) {
                events.push_back(playing.next().at(index < 4000 ? 4800 : (index - 3800) * 48));
            }
            std::atomic<int> workersStarted = 0;
            Engine engine(console, {.threads = 2, .onWorkerStart = [&] { ++workersStarted; }});
            while (workersStarted < engine.threadCount() - 1) {
                std::this_thread::yield();
            }
            EventList feed(events);
            std::vector<float> block(101 * engine.channelCount());
            const auto count = allocationsAndLocksDuring([&] {
                for (int index = 0; index < 2200; ++index) {
                    engine.render(block, feed);
                }
            });
            QVERIFY2(count == 0, name.c_str());
            QVERIFY(engine.notesPlayed() > 2000);
        }
    }

    void aConvolutionAndASwapOfConsolesAllocateNothing() {
        ConsoleSpec console = loadDescription("b3").spec;
        EffectSpec convolution = declareEffect(*findEffectType("convolution"), "church", console.controls);
        const SoundClip clip{{whiteNoise(0.001, 2).samples}};
        convolution.settings.set(convolution.type->settings.front().key, std::make_shared<const SoundClip>(clip));
        console.buses.back().chain.push_back(convolution);

        LiveEngine live(1);
        std::vector<float> block(2 * 128);
        LiveClock::time_point now;
        for (int swap = 0; swap < 3; ++swap) {
            const int number = live.offer(std::make_unique<Engine>(console, EngineSetup{}));
            live.inlet(0).send(number, Event::key(EventType::keyDown, 0, 60, 1), now);
            const auto count = allocationsAndLocksDuring([&] {
                for (int index = 0; index < 400; ++index) {
                    live.render(block, now += std::chrono::microseconds(2667));
                }
            });
            QCOMPARE(count, 0);
            QVERIFY(std::ranges::max(block) > 0);
        }
    }
};

QTEST_APPLESS_MAIN(RealTimeTest)
#include "real_time_test.moc"
