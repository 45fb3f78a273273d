#include "engine/action/action.h"
#include "src/devices/midi/sequencer.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/description.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/duplicate_filter.h"
#include "src/mapping/router.h"
#include "tests/support/midi_text.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

ConsoleSpec church() {
    return loadDescription("church").spec;
}

/// A router that plays the engine's own action, with two like keyboards as ports 1 and 2.
class Bench {
public:
    explicit Bench(const std::string& setup = "", ConsoleSpec console = loadDescription("b3").spec) {
        load(std::move(console));
        setUp(setup);
        plug({{1, "Manual @ a"}, {2, "Manual @ b"}});
    }

    void load(ConsoleSpec console) {
        console_ = std::make_shared<ConsoleSpec>(std::move(console));
        state_ = std::make_unique<ConsoleState>(*console_);
        action_ = std::make_unique<Action>(*console_, *state_);
        router.setConsole(
            console_, [this](int control) { return state_->control(control); }, outcome);
        settle();
    }
    void setUp(const std::string& setup) {
        router.setConfiguration(configurationOf(readMidiSetup(parseToml(setup, "midi.toml"))), outcome);
        settle();
    }
    void plug(const std::map<int, std::string>& labels) {
        router.setPorts(labels, outcome);
        settle();
    }
    /// Returns the keys that are down afterwards.
    QString send(const std::string& hex, int port = 1) {
        for (const MidiMessage& message : messagesOf(hex)) {
            router.take(port, message, now, outcome);
        }
        return keys();
    }
    QString wait(std::chrono::milliseconds time) {
        router.checkActiveSensing(now += time, outcome);
        return keys();
    }
    void set(const std::string& id, const std::string& value) {
        for (const Assignment& assignment : parseAssignment(console_->controls, id, value)) {
            outcome.events.push_back(Event::set(assignment.control, assignment.value));
        }
        settle();
    }

    QString keys() {
        settle();
        QStringList down;
        for (int keyboard = 0; keyboard < std::ssize(console_->keyboards); ++keyboard) {
            for (int note = 0; note < kNoteCount; ++note) {
                if (state_->keyIsDown(keyboard, note)) {
                    down << QString::fromStdString(console_->keyboards[keyboard].id) + QString::number(note);
                }
            }
        }
        return down.join(' ');
    }
    QString value(const std::string& id) const {
        const int control = console_->controls.indexOf(id);
        return QString::fromStdString(valueText(console_->controls[control], state_->control(control)));
    }
    QString feedback(int port = 1) {
        QStringList sent;
        for (int call = 0; call < 8; ++call) {
            for (const auto& [to, message] : router.feedbackDue(now)) {
                sent += to == port ? QStringList(QString::fromStdString(hexText(message))) : QStringList();
            }
        }
        return sent.join(", ");
    }

    Router router;
    MidiOutcome outcome;
    LiveClock::time_point now;

private:
    void settle() {
        EventList feed(outcome.events);
        for (std::size_t taken = 0; taken < outcome.events.size(); taken += Action::kEventsPerTick) {
            std::vector<Event> changes;
            action_->takeTick(0, feed, changes);
        }
        outcome.events.clear();
    }

    std::shared_ptr<ConsoleSpec> console_;
    std::unique_ptr<ConsoleState> state_;
    std::unique_ptr<Action> action_;
};

const std::string kTwins =
    "zones = [{device = 'Manual @ a', keyboard = 'upper'}, {device = 'Manual @ b', keyboard = 'lower'}]";

} // namespace

class RouterTest : public QObject {
    Q_OBJECT

private slots:
    void aRepeatedNoteSoundsOnWhenItsStartComesJustBeforeTheLastOnesEnd() {
        Bench bench;
        bench.send("90 43 40");
        bench.wait(500ms);
        for (const MidiMessage& message : messagesOf("90 43 40, 80 43 00")) {
            bench.router.take(1, message, bench.now, bench.outcome);
        }
        QCOMPARE(transformed<std::vector<EventType>>(bench.outcome.events, &Event::type),
                 (std::vector{EventType::keyUp, EventType::keyDown}));
        QCOMPARE(bench.wait(500ms), "upper67");
        QCOMPARE(bench.send("80 43 00"), "");
        // A keyboard that says everything twice has pressed its key once.
        bench.send("90 43 40, 90 43 40");
        bench.wait(500ms);
        QCOMPARE(bench.send("80 43 00"), "");
    }

    void aTuningMessageRetunesPipesAndLeavesTonewheelsAlone() {
        const char* message = "F0 7F 7F 08 02 00 01 3C 3C 40 00 F7";
        Bench pipes("", church());
        pipes.send(message);
        QCOMPARE(pipes.value("tuning.key.60"), "50");
        Bench wheels;
        wheels.router.take(1, messagesOf(message).front(), {}, wheels.outcome);
        QVERIFY(wheels.outcome.events.empty());
    }

    void theDamperSwitchesALeslieAndHoldsNotesWhereThereIsNone() {
        Bench leslie;
        QCOMPARE(leslie.send("90 3C 40, B0 40 7F, 80 3C 00"), "");
        QCOMPARE(leslie.value("rotary.speed"), "fast");
        Bench pipes("", church());
        QCOMPARE(pipes.send("90 3C 40, B0 40 7F, 80 3C 00, 90 40 40, 80 40 00, 91 30 40, 81 30 00"), "great60 great64");
        QCOMPARE(pipes.send("90 3C 40, B0 40 00"), "great60");
        QCOMPARE(pipes.send("80 3C 00"), "");
    }

    void theSostenutoHoldsOnlyWhatWasDown() {
        Bench bench;
        QCOMPARE(bench.send("90 3C 40, B0 42 7F, 90 40 40, B0 42 70, 80 3C 00, 80 40 00"), "upper60");
        QCOMPARE(bench.send("90 3C 40, 80 3C 00"), "upper60");
        QCOMPARE(bench.send("B0 42 00"), "");
    }

    void aBoundPedalHoldsItsDevicesKeysOrOneKeyboardsFromAnyDevice() {
        Bench own("bindings = [{from = 'cc 64', to = 'sustain'}]");
        QCOMPARE(own.send("B0 40 7F, 90 3C 40, 80 3C 00, 91 30 40, 81 30 00"), "upper60 lower48");
        QCOMPARE(own.send("90 3E 40, 80 3E 00", 2), "upper60 lower48");
        QCOMPARE(own.value("rotary.speed"), "slow");
        QCOMPARE(own.send("B0 40 00"), "");

        Bench other("bindings = [{from = 'cc 4', to = 'sustain.lower', travel = [127, 0]}, {from = 'note 0', to = "
                    "'sostenuto.upper'}]");
        other.send("B2 04 00", 2);
        QCOMPARE(other.send("90 3C 40, 80 3C 00, 91 30 40, 81 30 00, 90 40 40"), "upper64 lower48");
        other.send("92 00 7F", 2);
        QCOMPARE(other.send("80 40 00"), "upper64 lower48");
        other.plug({{1, "Manual @ a"}});
        QCOMPARE(other.keys(), "");
    }

    void allNotesOffSparesWhatTheDamperHoldsAndAllSoundOffDoesNot() {
        for (const std::string ending : {"7B", "7C", "7D", "7E", "7F"}) {
            Bench bench("", church());
            QCOMPARE(bench.send("90 3C 40, 91 30 40, B0 " + ending + " 00"), "swell48");
            QCOMPARE(bench.send("81 30 00, B0 40 7F, 90 3C 40, B0 " + ending + " 00"), "great60");
            QCOMPARE(bench.send("B0 40 00"), "");
        }
        QCOMPARE(Bench("", church()).send("B0 40 7F, 90 3C 40, 80 3C 00, B0 78 00"), "");
    }

    void resetAllControllersLiftsPedalsOpensTheShoeAndForgetsTheNrpn() {
        Bench bench("bindings = [{from = 'nrpn 1 2', to = 'upper.drawbar.9'}, {from = 'cc 64', to = 'sustain'}]");
        QCOMPARE(bench.send("B0 63 01, B0 62 02, B0 06 7F, B0 0B 00, B0 40 7F, 90 3C 40, 80 3C 00, 90 40 40"),
                 "upper60 upper64");
        QCOMPARE(bench.send("B1 79 00"), "upper60 upper64");
        QCOMPARE(bench.value("expression"), "0");
        QCOMPARE(bench.send("B0 79 00, B0 06 00"), "upper64");
        QCOMPARE(bench.value("expression"), "1");
        QCOMPARE(bench.value("upper.drawbar.9"), "8");
    }

    void systemResetEndsAllOfItsDevice() {
        Bench bench;
        bench.send("91 30 40", 2);
        QCOMPARE(bench.send("B0 0B 00, 90 3C 40, B0 42 7F, 92 24 40, FF"), "lower48");
        QCOMPARE(bench.value("expression"), "1");
        QCOMPARE(bench.send("90 3C 40, 80 3C 00"), "lower48");
    }

    void portsThatWouldRepeatOthersAreLeftAlone() {
        // Readable and open to subscription; then also marked as the whole of a MIDI 2.0 device.
        QVERIFY(isPortToUse(0x21, -1));
        QVERIFY(!isPortToUse(0x221, -1));
        QVERIFY(!isPortToUse(0x21, static_cast<int>(QCoreApplication::applicationPid())));
    }

    void aKeyboardThatIsAlsoPatchedIsHeardOnce() {
        DuplicateFilter filter;
        const LiveClock::time_point start = LiveClock::now();
        const auto direct = [&](const char* hex) { filter.takeDirect(messagesOf(hex).front(), start); };
        const auto isCopy = [&](const char* hex, auto later) {
            return filter.isCopy(messagesOf(hex).front(), start + later);
        };
        for (const char* hex : {"B0 40 7F", "B0 40 7F", "90 3C 40", "90 3C 00", "C0 05"}) {
            direct(hex);
        }
        QVERIFY(isCopy("B0 40 7F", 5ms) && isCopy("B0 40 7F", 5ms) && !isCopy("B0 40 7F", 5ms));
        QVERIFY(isCopy("90 3C 40", 20ms) && isCopy("80 3C 40", 20ms));
        QVERIFY(!isCopy("C0 05", 500ms));
        // Another keyboard lets go of the same note at the same moment, and must not be left with it down.
        direct("80 3E 00");
        QVERIFY(!isCopy("90 3E 40", 1ms) && !isCopy("80 3E 00", 2ms));
    }

    void itPlaysWithoutAnySetUp() {
        Bench bench;
        QCOMPARE(bench.send("90 3C 40, 91 30 40, 92 18 40, 93 40 40, 90 61 40, 91 1A 40"), "upper60 lower48 pedal36");
        QCOMPARE(bench.value("lower.preset"), "d");
        bench.router.take(1, messagesOf("A0 3C 7F")[0], bench.now, bench.outcome);
        QCOMPARE(bench.outcome.events.at(0).type, EventType::keyDepth);
        QCOMPARE(bench.send("B1 7B 00, 90 3C 00"), "pedal36");
        bench.send("C0 04");
        QVERIFY((bench.outcome.requests == std::vector<MidiOutcome::Request>{{MidiCommand::registration, 4}}));
    }

    void zonesSplitLayerAndTranspose() {
        Bench bench("transpose = -2\nzones = [{highest = 59, keyboard = 'lower', octaves = 1},"
                    "{lowest = 55, keyboard = 'upper', semitones = 1}, {device = 'Manual @ b', keyboard = 'none'}]");
        QCOMPARE(bench.send("90 30 40, 95 39 40, 90 48 40"), "upper56 upper71 lower58 lower67");
        QCOMPARE(bench.send("90 3C 40", 2), "upper56 upper71 lower58 lower67");
        bench.setUp("transpose = -2");
        QCOMPARE(bench.send("80 30 00, 85 39 00, 80 48 00, 90 24 40"), "upper46");
        QCOMPARE(bench.value("upper.preset"), "b");
    }

    void aRegistrationSplitsAndTransposesOverTheZones() {
        Bench bench("zones = [{channel = 1, keyboard = 'upper', octaves = -1}]");
        bench.send("90 54 40");
        bench.router.setSplitTranspose({.lowerBelow = 66, .pedalBelow = 48, .splitSemitones = {0, 12, 0}});
        QCOMPARE(bench.send("90 3B 40, 90 3C 40, 90 4D 40, 90 4E 40, 91 28 40"),
                 "upper66 upper72 lower40 lower60 lower77 pedal47");
        bench.router.setSplitTranspose({.semitones = 2, .ownSemitones = {0, -12, 0}, .splitSemitones = {5, 5, 5}});
        QCOMPARE(bench.send("B0 7B 00, B1 7B 00, 90 48 40, 91 3C 40, 92 24 40"), "upper62 lower50 pedal38");
    }

    void theLowerManualCouplesToThePedals() {
        Bench bench("lower_to_pedal = 'bass'");
        QCOMPARE(bench.send("91 30 40, 91 34 40, 91 48 40"), "lower48 lower52 lower72 pedal48");
        QCOMPARE(bench.send("91 2B 40, 81 30 00"), "lower43 lower52 lower72 pedal43");
        bench.setUp("lower_to_pedal = 'all'");
        QCOMPARE(bench.keys(), "lower43 lower52 lower72 pedal43 pedal52");
        bench.setUp("");
        QCOMPARE(bench.keys(), "lower43 lower52 lower72");
    }

    void oneKeyFromTwoSourcesLastsUntilBothLetGo() {
        Bench bench;
        bench.send("90 3C 40, 90 3C 40, 90 40 40");
        bench.send("90 3C 40, 90 43 40", 2);
        QCOMPARE(bench.send("80 3C 00, 80 3C 00"), "upper60 upper64 upper67");
        bench.plug({{1, "Manual @ a"}});
        QCOMPARE(bench.keys(), "upper64");
    }

    void twinsKeepTheirRolesByPlace() {
        Bench bench(kTwins);
        bench.plug({{1, "Manual @ b"}, {2, "Manual @ a"}});
        QCOMPARE(bench.send("90 3C 40"), "lower60");
        const Words known{"M @ a", "M @ b", "P @ c"};
        QCOMPARE(rolesOf({"M @ b"}, known), Words{"M @ b"});
        QCOMPARE(rolesOf({"M @ x", "M @ a", "P @ y", "M @ z"}, known), (Words{"M @ b", "M @ a", "P @ c", "M @ z"}));
        QCOMPARE(rolesOf({"M @ y", "M @ x"}, known), (Words{"M @ b", "M @ a"}));
        QCOMPARE(usbPlace("/sys/devices/pci0000:00/0000:00:14.0/usb3/3-2/3-2.1/3-2.1:1.0"), "usb-0000:00:14.0-2.1");
        QCOMPARE(usbPlace("/sys/devices/pci0000:00/0000:00:1f.3"), "");
    }

    void heldKeysGoOnSoundingOnAnotherConsole() {
        Bench bench(kTwins);
        bench.send("90 3C 40", 2);
        bench.load(church());
        QCOMPARE(bench.keys(), "swell60");
        QCOMPARE(bench.send("80 3C 00", 2), "");
    }

    void channelAftertouchIsSecondTouchWhereThereIsOne() {
        ConsoleSpec console = church();
        console.keyboards[console.findKeyboard("great").value_or(0)].hasSecondTouch = true;
        Bench bench("", console);
        bench.send("90 3C 40, 91 30 40");
        for (const MidiMessage& message : messagesOf("D0 7F, D1 7F")) {
            bench.router.take(1, message, bench.now, bench.outcome);
        }
        QCOMPARE(bench.outcome.events.size(), 1U);
        QVERIFY(bench.outcome.events[0].type == EventType::keyDepth && bench.outcome.events[0].note == 60);
    }

    void lostActiveSensingReleasesThatDeviceAlone() {
        Bench bench;
        bench.send("90 30 40", 2);
        QVERIFY(bench.router.nextSensingCheck() == LiveClock::time_point::max());
        bench.send("FE, 90 3C 40");
        QVERIFY(bench.router.nextSensingCheck() == bench.now + 600ms);
        for (const char* signOfLife : {"FE", "F8", "FE"}) {
            QCOMPARE(bench.wait(350ms), "upper48 upper60");
            bench.send(signOfLife);
        }
        QCOMPARE(bench.wait(700ms), "upper48");
        bench.send("90 3C 40");
        QCOMPARE(bench.wait(5s), "upper48 upper60");
    }

    void ownBindingsComeBeforeTheProfileAndTheKeys() {
        Bench bench;
        bench.send("90 24 40");
        bench.setUp(
            "bindings = [{from = 'cc 1', to = 'room.mix', device = 'Manual @ a'}, {from = 'note 36', to = 'panic'}]");
        QCOMPARE(bench.send("80 24 00, 90 24 40, B0 01 7F"), "");
        QCOMPARE(bench.outcome.requests.size(), 1U);
        QCOMPARE(bench.value("room.mix") + bench.value("rotary.speed"), "1slow");
        bench.send("B0 01 7F", 2);
        QCOMPARE(bench.value("rotary.speed"), "fast");
    }

    void unpluggingLetsGoOfPistons() {
        Bench bench("bindings = [{from = 'note 1', to = 'generals'}]", church());
        bench.send("90 02 40");
        QCOMPARE(bench.value("general.2"), "on");
        bench.plug({});
        QCOMPARE(bench.value("general.2"), "off");
    }

    void softTakeoverWaitsForTheKnob() {
        Bench bench("soft_takeover = true\nprofile = 'b4'");
        bench.set("upper.drawbar.1", "4");
        bench.send("B0 0C 00, B0 0C 20");
        QCOMPARE(bench.value("upper.drawbar.1"), "4");
        bench.send("B0 0C 50, B0 0C 60, B0 0C 7F");
        QCOMPARE(bench.value("upper.drawbar.1"), "8");
        bench.wait(1s);
        bench.set("upper.drawbar.1", "1");
        bench.send("B0 0C 70");
        QCOMPARE(bench.value("upper.drawbar.1"), "1");
    }

    void lampsAndMotorsFollowWithoutLoops() {
        Bench bench("devices = [{device = 'Manual @ a', feedback = true, profile = 'rodgers'}]\n"
                    "bindings = [{from = 'cc14 7', to = 'expression', channel = 2},"
                    "{from = 'note 5', to = 'upper.vibrato', act = 'toggle'},"
                    "{from = 'sysex F0 41 12 [01 vv] F7', to = 'upper.drawbar.1', travel = [0, 8]}]");
        const QString atStart = "B1 07 7F, B1 27 7F, 90 05 7F, F0 41 12 01 08 77 F7, B0 0B 7F";
        QCOMPARE(bench.feedback(), atStart);
        bench.send(atStart.toStdString());
        QCOMPARE(bench.value("upper.vibrato"), "on");
        bench.wait(1s);
        QCOMPARE(bench.feedback(), "");

        bench.send("90 05 7F, F0 41 12 01 03 7C F7");
        bench.wait(1s);
        QCOMPARE(bench.feedback(), "90 05 00");
        bench.set("upper.drawbar.1", "5");
        QCOMPARE(bench.feedback(), "F0 41 12 01 05 7A F7");
        bench.set("upper.drawbar.1", "6");
        QCOMPARE(bench.feedback(2), "");

        bench.load(church());
        bench.feedback();
        bench.set("stop.great.trumpet", "on");
        QCOMPARE(bench.feedback(), "F0 41 10 30 12 01 01 5D 21 F7");
    }
};

QTEST_GUILESS_MAIN(RouterTest)
#include "router_test.moc"
