#include "engine/dsp/tick.h"
#include "engine/engine.h"
#include "src/formats/description/description.h"
#include "src/formats/midi/stream_parser.h"
#include "tests/support/checks.h"
#include "tests/support/midi_text.h"
#include "tests/support/signal.h"

#include <random>
#include <set>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// Random playing on devices that come and go under a set-up that keeps changing.
class Storm {
public:
    explicit Storm(std::uint32_t seed) : random_(seed) {}

    void step(Router& router, MidiOutcome& outcome) {
        now_ += std::chrono::milliseconds(upTo(500) == 0 ? 700 : upTo(3));
        const int dice = upTo(999);
        const int port = upTo(3);
        if (dice < 4) {
            router.setConfiguration(configurationOf(anySetup()), outcome);
        } else if (dice < 10) {
            if (ports_.erase(port) == 0) {
                ports_[port] = device();
            }
            std::erase_if(down_, [&](const auto& key) { return key[0] == port; });
            router.setPorts(ports_, outcome);
        } else if (dice < 12) {
            router.setLearning(upTo(3) == 0, outcome);
        } else if (dice < 15) {
            router.setSplitTranspose({upTo(70), upTo(50), upTo(6) - 3, {upTo(2), upTo(2), 0}, {0, 12, -upTo(12)}});
        } else if (dice < 50) {
            router.checkActiveSensing(now_, outcome);
            router.feedbackDue(now_);
        } else if (dice < 250) {
            std::vector<int> noise(upTo(8));
            std::ranges::generate(noise, [&] { return upTo(2) == 0 ? 128 + upTo(127) : upTo(127); });
            send(port, noise, router, outcome);
        } else if (dice < 650 || down_.empty()) {
            send(port, {0x90 + upTo(3), 20 + upTo(80), 1 + upTo(126)}, router, outcome);
        } else {
            release(*std::next(down_.begin(), upTo(static_cast<int>(down_.size()) - 1)), router, outcome);
        }
    }

    void releaseAll(Router& router, MidiOutcome& outcome) {
        while (!down_.empty()) {
            release(*down_.begin(), router, outcome);
        }
    }

private:
    int upTo(int most) { return static_cast<int>(random_() % (most + 1U)); }
    std::string device() { return std::array{"Manual @ a", "Manual @ b", "Manual @ c", "Pedals @ d"}[upTo(3)]; }

    MidiSetup anySetup() {
        const Words profiles = builtInProfiles().names();
        MidiSetup setup{false,         upTo(1) == 0,
                        upTo(12) - 6,  static_cast<PedalCoupler>(upTo(2)),
                        40 + upTo(40), profiles[upTo(static_cast<int>(profiles.size()) - 1)]};
        setup.devices = {{device(), upTo(3) > 0, "", upTo(1) == 0}};
        for (int count = upTo(5); count > 0; --count) {
            const int lowest = upTo(70);
            setup.zones.push_back({upTo(1) == 0 ? "" : device(), upTo(3), lowest, lowest + upTo(57),
                                   std::array{"upper", "lower", "pedal", "none"}[upTo(3)], upTo(4) - 2, upTo(10) - 5});
            setup.bindings.push_back(
                {.from = {SourceKind::note, 20 + upTo(80)}, .to = "rotary.speed", .act = Act::toggle});
        }
        return setup;
    }

    void release(std::array<int, 3> key, Router& router, MidiOutcome& outcome) {
        send(key[0], {(upTo(1) == 0 ? 0x80 : 0x90) + key[1], key[2], 0}, router, outcome);
    }

    void send(int port, const std::vector<int>& bytes, Router& router, MidiOutcome& outcome) {
        parsers_[port].take(MidiMessage(bytes.begin(), bytes.end()), [&](MidiBytes message) {
            if (kindOf(message) == MidiKind::noteOn) {
                down_.insert({port, channelOf(message) - 1, message[1]});
            } else if (kindOf(message) == MidiKind::noteOff) {
                // A start that overtakes the end before it is a second note, and has an end of its own.
                if (const auto key = down_.find({port, channelOf(message) - 1, message[1]}); key != down_.end()) {
                    down_.erase(key);
                }
            }
            router.take(port, message, now_, outcome);
        });
    }

    std::mt19937 random_;
    LiveClock::time_point now_;
    std::map<int, std::string> ports_;
    std::array<MidiStreamParser, 4> parsers_;
    /// Under a finger, by port, channel and note.
    std::multiset<std::array<int, 3>> down_;
};

} // namespace

class StormTest : public QObject {
    Q_OBJECT

private slots:
    void aHundredThousandRandomEventsEndInSilence() {
        auto console = std::make_shared<ConsoleSpec>(loadDescription("lite").spec);
        for (const std::uint32_t seed : {1U, 2U, 3U}) {
            Engine engine(*console, {.threads = 1});
            Router router;
            MidiOutcome outcome;
            router.setConsole(
                console, [state = engine.state()](int control) { return state->control(control); }, outcome);
            std::map<ConsoleKey, int> holders;
            const auto render = [&](std::size_t frameCount) {
                for (const Event& event : outcome.events) {
                    holders[{event.keyboard, event.note}] += event.type == EventType::keyDown ? 1
                                                             : event.type == EventType::keyUp ? -1
                                                                                              : 0;
                }
                Signal sound{std::vector<float>(frameCount * engine.channelCount())};
                EventList feed(outcome.events);
                engine.render(sound.samples, feed);
                outcome.events.clear();
                return sound;
            };
            Storm storm(seed);
            for (int step = 1; step <= 100'000; ++step) {
                storm.step(router, outcome);
                if (step % 1000 == 0) {
                    storm.releaseAll(router, outcome);
                }
                if (step % 50 == 0) {
                    render(4 * kTickFrames);
                }
                QVERIFY(step % 1000 != 0 ||
                        std::ranges::all_of(holders, [](const auto& key) { return key.second == 0; }));
            }
            QVERIFY(engine.notesPlayed() > 5000);
            // With everything drawn, so that no stuck key can hide behind a closed drawbar.
            for (int control = 0; control < console->controls.size(); ++control) {
                const ControlSpec& spec = console->controls[control];
                outcome.events.push_back(
                    Event::set(control, spec.kind == ControlKind::steps ? spec.maximum : spec.initial));
            }
            render(48000);
            CHECK_BELOW(peakDb(render(4800)), -90);
        }
    }
};

QTEST_GUILESS_MAIN(StormTest)
#include "storm_test.moc"
