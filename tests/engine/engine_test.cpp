#include "engine/dsp/simd.h"
#include "engine/live/live_engine.h"
#include "engine/tonewheel/wheel_bank.h"
#include "src/formats/sound/impulse_response.h"
#include "src/formats/sound/sound_file.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"
#include "tests/support/random_playing.h"

#include <QTemporaryDir>

#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

double apartDb(const std::vector<Signal>& one, const std::vector<Signal>& other) {
    double worstDb = -300;
    for (std::size_t channel = 0; channel < one.size(); ++channel) {
        worstDb = std::max(worstDb, peakDb(one[channel] - other.at(channel)));
    }
    return worstDb;
}

ConsoleRig playedAtRandom(const std::string& name) {
    ConsoleRig rig(name);
    RandomPlaying playing(rig.description.spec, 7);
    for (int index = 0; index < 300; ++index) {
        rig.at(index * 0.0067, playing.next());
    }
    return rig;
}

/// Makes a NaN in its hundredth tick.
class Faulty final : public Effect {
public:
    explicit Faulty(const EffectSetup& /*setup*/) {}
    void reset(EffectControls /*controls*/) override { state_ = 0; }
    void process(const EffectTick& tick) override {
        state_ += ++ticks_ == 100 ? NAN : 0;
        tick.left[5] += state_;
    }

private:
    int ticks_ = 0;
    float state_ = 0;
};

/// A device that asks for blocks on time but for some lateness, by a clock of the test's own.
struct Device {
    LiveEngine live{1};
    Signal heard;
    std::mt19937 random{1};

    static LiveClock::time_point timeOf(double frame) {
        return LiveClock::time_point(std::chrono::nanoseconds(std::llround(frame / 48000 * 1e9)));
    }

    int offer(const ConsoleRig& rig) { return live.offer(std::make_unique<Engine>(rig.description.spec, rig.setup)); }

    void play(int blockFrames, double seconds) {
        std::vector<float> block(blockFrames);
        for (const double end = heard.seconds() + seconds; heard.seconds() < end;) {
            const double lateFrames = random() % 3 == 0 ? 0 : static_cast<double>(random() % blockFrames) / 2;
            live.render(block, timeOf(static_cast<double>(heard.samples.size()) + lateFrames));
            heard.samples.insert(heard.samples.end(), block.begin(), block.end());
        }
    }
};

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void wheelsKeepPitchPhaseAndLevelForADay() {
        constexpr std::int64_t kDayTicks = 24LL * 3600 * 48000 / kTickFrames;
        const std::vector<WheelShape> sines(kWheelCount);
        WheelBank bank(48000, sines);
        WheelSet all;
        for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
            all.set(wheel);
        }
        constexpr int kListenTicks = 1500;
        const auto listen = [&] {
            std::vector<Signal> wheels(kWheelCount + 1);
            for (int tick = 0; tick < kListenTicks; ++tick) {
                bank.advance({}, all);
                for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
                    wheels[wheel].samples.insert(wheels[wheel].samples.end(), bank.ticks()[wheel].begin(),
                                                 bank.ticks()[wheel].end());
                }
            }
            return wheels;
        };
        const std::vector<Signal> first = listen();
        const WheelMotion motion;
        const WheelSet none;
        for (std::int64_t tick = kListenTicks; tick < kDayTicks; ++tick) {
            bank.advance(motion, none);
        }
        const std::vector<Signal> last = listen();
        for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
            const double hz = gearedHz(wheel);
            CHECK_NEAR(cents(strongestLine(last[wheel]).hz, hz), 0, 0.1);
            CHECK_NEAR(toneDb(last[wheel], hz), 0, 0.001);
            const double turns =
                std::arg(responseAt(last[wheel], hz) / responseAt(first[wheel], hz)) / (2 * std::numbers::pi);
            CHECK_NEAR(std::remainder(turns - hz * 24 * 3600, 1), 0, 0.002);
        }
    }

    void aPerformanceIsTheSameAtAnyBlockSize() {
        const std::string path = realInput("bench/jazz.mid");
        if (path.empty()) {
            QSKIP("the benchmark performances are not beside the checkout");
        }
        ConsoleRig rig = ConsoleRig("b3").perform(path, "setbfree");
        rig.blockFrames = 37;
        const std::vector<Signal> small = rig.channels(60);
        rig.blockFrames = 512;
        CHECK_ABOVE(rmsDb(small[0]), -30);
        QCOMPARE(apartDb(small, rig.channels(60)), -300.0);
    }

    void everyConsoleIsTheSameBitForBitWithAnyBlockAndThreads() {
        for (const std::string& name : builtInConsoles().names()) {
            ConsoleRig rig = playedAtRandom(name);
            const std::vector<Signal> plain = rig.channels(2);
            CHECK_ABOVE(rmsDb(plain[0]), -60);
            for (const auto& [blockFrames, threads] : {std::pair{1, 1}, {4099, 1}, {37, 2}, {512, 5}}) {
                rig.blockFrames = blockFrames;
                rig.setup.threads = threads;
                QVERIFY2(apartDb(plain, rig.channels(2)) == -300, name.c_str());
            }
        }
    }

    void everyInstructionSetSoundsAlike() {
        for (const std::string& name : builtInConsoles().names()) {
            const ConsoleRig rig = playedAtRandom(name);
            const std::vector<Signal> best = rig.channels(2);
            for (const std::string& simd : availableSimd()) {
                confineSimd(simd);
                const double differenceDb = apartDb(best, rig.channels(2));
                confineSimd({});
                QVERIFY2(differenceDb < -90,
                         qPrintable(QString("%1 on %2: %3 dB").arg(name.c_str(), simd.c_str()).arg(differenceDb)));
            }
        }
    }

    void threadsAreUsedOnlyWhereWorkOverlaps() {
        QCOMPARE(Engine(loadDescription("b3").spec, {.threads = 4}).threadCount(), 1);
        QCOMPARE(Engine(loadDescription("b3-studio").spec, {.threads = 3}).threadCount(), 3);
    }

    void aConvolutionWorksBesideItsSourceAndChangesNoBit() {
        ConsoleRig rig = playedAtRandom("b3");
        ConsoleSpec& console = rig.description.spec;
        EffectSpec nave = declareEffect(*findEffectType("convolution"), "nave", console.controls);
        const QTemporaryDir folder;
        const std::string path = folder.filePath("nave.wav").toStdString();
        const Signal response = whiteNoise(0.01, 1.5);
        SoundWriter writer(path, {48000, 1, 32, std::ssize(response.samples)});
        writer.write(response.samples);
        writer.finish();
        nave.settings.set("file", path);
        console.buses.back().chain = {nave};
        const int enabled = console.controls.indexOf("nave.enabled");
        rig.at(0.7, Event::set(enabled, 0)).at(0.9, Event::set(enabled, 1)).blockFrames = kTickFrames;
        const std::vector<Signal> tickByTick = rig.channels(2.5);
        CHECK_ABOVE(rmsDb(tickByTick[0].after(2)), -60);
        rig.setup.threads = 2;
        QCOMPARE(Engine(withSoundsLoaded(console, 48000), rig.setup).threadCount(), 2);
        for (const int blockFrames : {96, 512}) {
            rig.blockFrames = blockFrames;
            QVERIFY(apartDb(tickByTick, rig.channels(2.5)) == -300);
        }
    }

    void pathsOfDifferentLatencyStayInStep() {
        ConsoleRig rig = ConsoleRig("b3").play("upper", 72);
        ConsoleSpec& console = rig.description.spec;
        console.buses.pop_back();
        // Below its ceiling a limiter is a pure delay.
        console.buses.push_back(
            {"late", {{"preamp"}}, {declareEffect(*findEffectType("limiter"), "late", console.controls)}, {0}});
        console.buses.push_back({"early", {{"preamp"}}, {}, {1}});
        console.buses.push_back({"both", {{"preamp", 0.5F}, {"late", 0.5F}}, {}, {2}});
        rig.setup.channels = 3;
        const std::vector<Signal> channels = rig.channels(0.3);
        CHECK_ABOVE(peakDb(channels[1]), -30);
        CHECK_BELOW(peakDb(channels[0] - channels[1]), -140);
        CHECK_BELOW(peakDb(channels[2] - channels[1]), -140);
    }

    void hornAndDrumTurnOppositeWays() {
        Engine engine(loadDescription("b3").spec, {});
        EventList none;
        std::vector<float> frames(2 * 4800);
        engine.render(frames, none);
        std::map<std::string, float> turns;
        for (const ConsoleState::Reading& reading : engine.state()->readings) {
            turns[reading.id] = reading.value;
        }
        CHECK_NEAR(turns.at("rotary.horn"), 0.1 * 48 / 60, 1e-4);
        CHECK_NEAR(turns.at("rotary.drum"), 1 - 0.1 * 40 / 60, 1e-4);
    }

    void aKeyHeldTwiceNeedsBothReleases() {
        const Signal sound =
            plainB3(oneDrawbar(2)).tap("generator").play("upper", 69, 0, 0.3).play("upper", 69, 0.1, 0.6).run(1);
        CHECK_NEAR(rmsDb(sound.between(0.4, 0.55)), rmsDb(sound.between(0.05, 0.25)), 0.1);
        QCOMPARE(peakDb(sound.after(0.7)), -300.0);
    }

    void eventsOutOfAllBoundsDoNoHarm() {
        ConsoleRig rig = plainB3(oneDrawbar(2)).play("upper", 69);
        const Signal plain = rig.run(0.3);
        rig.at(0.1, Event::key(EventType::keyDown, 200, 60)).at(0.1, Event::key(EventType::keyDown, 0, 255));
        rig.at(0.1, Event::key(EventType::keyUp, 0, 60)).at(0.1, Event::set(-1, 0)).at(0.1, Event::set(1 << 20, 0));
        QVERIFY(rig.run(0.3).samples == plain.samples);
        for (int control = 0; control < rig.description.spec.controls.size(); ++control) {
            rig.at(0.15, Event::set(control, NAN)).at(0.2, Event::set(control, HUGE_VALF));
        }
        CHECK_BELOW(peakDb(rig.at(0.2, Event::key(EventType::keyDown, 0, 60, NAN)).tap("").run(0.5)), 0);
    }

    void anEffectThatMakesANanIsResetAndReported() {
        const EffectType type{.name = "faulty", .summary = "", .make = makeEffect<Faulty>};
        ConsoleRig rig = ConsoleRig("b3").play("upper", 60);
        ConsoleSpec& console = rig.description.spec;
        console.buses.back().chain.insert(console.buses.back().chain.begin(),
                                          declareEffect(type, "faulty", console.controls));
        Engine engine(console, {});
        const std::vector<Event> events = rig.events();
        EventList feed(events);
        Signal frames{std::vector<float>(48000)};
        engine.render(frames.samples, feed);
        CHECK_BETWEEN(peakDb(frames), -40, 0);
        CHECK_ABOVE(peakDb(frames.after(0.8)), -40);
        for (const ConsoleState::Faults& faults : engine.state()->faults) {
            QCOMPARE(faults.count.load(), faults.name == "faulty" ? 1 : 0);
        }
    }

    void liveNotesKeepTheirTimingAtAnyBufferSize() {
        for (const int blockFrames : {32, 100, 1024}) {
            Device device;
            const int console = device.offer(plainB3("upper.drawbars=888888888").tap("generator"));
            std::vector<double> delays;
            for (int note = 0; note < 12; ++note) {
                device.play(blockFrames, 0.25);
                // Played during the last block, as a key is while the device waits for the next.
                const auto start = static_cast<double>(device.heard.samples.size());
                const double frame = start - static_cast<double>(device.random() % blockFrames);
                device.live.inlet(0).send(console, Event::key(EventType::keyDown, 0, 60, 1), Device::timeOf(frame));
                device.live.inlet(0).send(console, Event::key(EventType::keyUp, 0, 60), Device::timeOf(frame) + 20ms);
                device.play(blockFrames, 0.1);
                const Signal since = device.heard.after(start / 48000);
                const auto onset = std::ranges::find_if(since.samples, [](float sample) { return sample != 0; });
                delays.push_back(start + static_cast<double>(onset - since.samples.begin()) - frame);
            }
            CHECK_BELOW(std::ranges::max(delays) - std::ranges::min(delays), 8);
            CHECK_BELOW(std::ranges::max(delays), blockFrames + 96);
        }
    }

    void swapsAndVolumeChangesMakeNoPop() {
        Device device;
        const ConsoleRig rig = plainB3(oneDrawbar(2) + " generator.leakage=0");
        const int first = device.offer(rig);
        device.live.inlet(0).send(first, Event::key(EventType::keyDown, 0, 48, 1), Device::timeOf(0));
        device.play(128, 0.5);
        device.live.setGain(0.25F);
        device.play(128, 0.5);
        device.offer(rig);
        device.live.inlet(0).send(first, Event::key(EventType::keyDown, 0, 72, 1), Device::timeOf(48000));
        device.play(128, 0.5);
        const double toneLevelDb = peakDb(device.heard.between(0.3, 0.5));
        CHECK_NEAR(peakDb(device.heard.between(0.8, 1)), toneLevelDb + db(0.25), 0.1);
        CHECK_BELOW(peakDb(bandOf(device.heard, 3000, 20000).between(0.3, 1.4)), toneLevelDb - 80);
        QCOMPARE(peakDb(device.heard.after(1.2)), -300.0);
    }
};

QTEST_APPLESS_MAIN(EngineTest)
#include "engine_test.moc"
