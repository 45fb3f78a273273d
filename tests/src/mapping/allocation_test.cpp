#include "src/formats/description/description.h"
#include "src/formats/midi/stream_parser.h"
#include "tests/support/interpose/allocations.h"
#include "tests/support/midi_text.h"

#include <QTest>

#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// What each of the profile's bindings listens to, a whole bitmap of Rodgers stops, and random channel messages.
MidiMessage streamFor(const Profile& profile) {
    MidiMessage stream;
    const auto add = [&](const MidiMessage& message) { stream.insert(stream.end(), message.begin(), message.end()); };
    for (const Binding& binding : profile.bindings) {
        for (const int value : {binding.from.range().to, binding.from.range().from}) {
            std::ranges::for_each(binding.from.messagesFor(binding.channels.empty() ? 1 : binding.channels[0], value),
                                  add);
        }
    }
    add(messagesOf("F0 41 10 30 12 01 00" + std::string(2 * 1000, '0') + "7F F7").front());
    std::mt19937 random(1);
    const auto below = [&](unsigned limit) { return static_cast<std::uint8_t>(random() % limit); };
    for (int count = 0; count < 5000; ++count) {
        add({static_cast<std::uint8_t>(0x80 + 16 * below(7) + below(4)), below(128), below(128)});
    }
    return stream;
}

} // namespace

class AllocationTest : public QObject {
    Q_OBJECT

private slots:
    void theCounterSeesAnOutcomeThatHasNoRoom() {
        Router router;
        MidiOutcome outcome;
        router.setConsole(std::make_shared<ConsoleSpec>(loadDescription("b3").spec), {}, outcome);
        router.setPorts({{0, "Manual"}}, outcome);
        const MidiMessage note{0x90, 60, 100};
        QCOMPARE(allocationsAndLocksDuring([&] { router.take(0, note, {}, outcome); }), 1);
    }

    void noMessageAllocatesUnderAnyProfile() {
        for (const char* name : {"b3", "church", "theatre"}) {
            const auto console = std::make_shared<ConsoleSpec>(loadDescription(name).spec);
            for (const std::string& profile : builtInProfiles().names()) {
                MidiSetup setup{.softTakeover = true, .coupler = PedalCoupler::all, .profile = profile};
                setup.devices = {{.device = "Manual", .feedback = true}};
                setup.zones = {{.channel = 4, .keyboard = "upper"}, {.channel = 4, .keyboard = "lower"}};
                Router router;
                MidiOutcome outcome;
                router.setConsole(
                    console, [&](int control) { return console->controls[control].initial; }, outcome);
                router.setConfiguration(configurationOf(setup), outcome);
                router.setPorts({{0, "Manual"}}, outcome);
                router.feedbackDue({});
                outcome.events.reserve(HeldNotes::kMostNotes);
                outcome.requests.reserve(16);

                const MidiMessage stream = streamFor(loadProfile(profile));
                MidiStreamParser parser;
                std::size_t eventCount = 0;
                const std::function<void(MidiBytes)> take = [&](MidiBytes message) {
                    router.take(0, message, {}, outcome);
                    eventCount += outcome.events.size();
                    outcome.clear();
                };
                QVERIFY2(allocationsAndLocksDuring([&] { parser.take(stream, take); }) == 0, profile.c_str());
                QVERIFY2(eventCount > 500, profile.c_str());
            }
        }
    }
};

QTEST_GUILESS_MAIN(AllocationTest)
#include "allocation_test.moc"
