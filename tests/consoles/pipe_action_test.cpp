#include "src/formats/description/control_text.h"
#include "src/formats/text/input_error.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// An engine that is worked by hand, for what the controls do to each other.
class Console final : private EventFeed {
public:
    explicit Console(const ConsoleRig& rig) : spec_(rig.description.spec), engine_(spec_, {}) { settle(); }

    Console& set(const std::string& assignments) {
        for (const std::string& text : split(assignments, ' ')) {
            const auto [id, value] = splitAssignment(text);
            const Assignment assignment = parseAssignment(spec_.controls, id, value).front();
            waiting_.push_back(Event::set(assignment.control, assignment.value));
        }
        settle();
        return *this;
    }
    Console& press(const std::string& piston) { return set(piston + "=on " + piston + "=off"); }

    float operator[](const std::string& id) const { return engine_.state()->control(spec_.controls.indexOf(id)); }

    /// The last part of the id of each switch that is on.
    QString drawn() const {
        QStringList names;
        for (const int control : spec_.pipeOrgan->switches) {
            if (engine_.state()->control(control) > 0) {
                names.push_back(QString::fromStdString(spec_.controls[control].id).section('.', -1));
            }
        }
        return names.join(' ');
    }

    /// The controls whose changes a recorder would have been given.
    QStringList recorded;

private:
    bool next(std::int64_t /*endFrame*/, Event& event) override {
        if (waiting_.empty()) {
            return false;
        }
        event = waiting_.takeFirst();
        return true;
    }
    void applied(std::span<const Event> changes) override {
        for (const Event& change : changes) {
            recorded.push_back(spec_.controls[change.control].id.c_str());
        }
    }
    void settle() {
        std::vector<float> frames(64);
        engine_.render(frames, *this);
    }

    ConsoleSpec spec_;
    Engine engine_;
    QList<Event> waiting_;
};

} // namespace

class PipeActionTest : public QObject {
    Q_OBJECT

    SmallOrgan organ_;

    ConsoleRig with(const std::string& switches, const std::string& more = {}) const {
        ConsoleRig rig = organ_.rig(more);
        for (const std::string& name : split(switches, ' ')) {
            rig.set((name.find('.') != std::string::npos ? "stop." : "coupler.") + name + "=on");
        }
        return rig;
    }

private slots:
    void aCouplerLendsStopsOneWayOnly() {
        const ConsoleRig rig = with("great.eight swell.quint swell-to-great");
        QCOMPARE(heard(ConsoleRig(rig).play("great", 60)), QList({60, 79}));
        QCOMPARE(heard(ConsoleRig(rig).play("swell", 60)), QList({79}));
        QCOMPARE(heard(with("great.eight pedal.sixteen great-to-pedal").play("pedal", 48)), QList({36, 48}));
    }

    void subAndSuperAddOctavesAndUnisonOffLeavesOnlyThose() {
        QCOMPARE(heard(with("swell.quint swell-sub swell-super").play("swell", 60)), QList({67, 79, 91}));
        QCOMPARE(heard(with("swell.quint swell-sub swell-super swell-unison-off").play("swell", 60)), QList({67, 91}));
        QCOMPARE(heard(with("swell.quint swell-to-great-sub").play("great", 60)), QList({67}));
        QCOMPARE(heard(with("swell.quint swell-to-great swell-unison-off").play("great", 60)), QList({79}));
    }

    void couplersDoNotChain() {
        const ConsoleRig rig = with("swell.quint choir.tierce swell-to-great choir-to-swell swell-super");
        QCOMPARE(heard(ConsoleRig(rig).play("great", 48)), QList({67}));
    }

    void notesCoupledBeyondARankAreSilent() {
        QCOMPARE(heard(with("swell.quint swell-sub swell-super").play("swell", 40).play("swell", 90)),
                 QList({59, 71, 97, 109}));
    }

    void bassAndMelodyFollowTheOutermostKeys() {
        ConsoleRig rig = with("pedal.sixteen swell.quint bass melody");
        rig.play("great", 48, 0, 1).play("great", 55).play("great", 64, 0, 1);
        QCOMPARE(heard(rig), QList({36, 83}));
        QCOMPARE(heard(rig, 1.2), QList({43, 74}));
    }

    void oneKeyboardReachesEveryManual() {
        ConsoleRig rig = with("great.eight swell.quint choir.tierce").play("great", 60);
        rig.at(1, "great.plays=swell").at(2, "great.plays=choir");
        const Signal sound = rig.run(3);
        QCOMPARE(notesIn(sound.between(0.2, 0.9)), QList({60}));
        QCOMPARE(notesIn(sound.between(1.2, 1.9)), QList({79}));
        QCOMPARE(notesIn(sound.after(2.2)), QList({88}));
    }

    void aPipeReachedTwiceSoundsOnceUntilTheLastRouteEnds() {
        const Signal alone = with("great.eight").play("great", 72, 0, 1.5).run(2);
        ConsoleRig rig = with("great.eight great.borrowed great-to-pedal");
        rig.play("great", 72, 0, 0.5).play("great", 60, 0.2, 1).play("pedal", 60, 0.8, 1.5);
        const Signal routed = rig.run(2);
        const Signal pipe = demodulate(routed, temperedHz(72), 60).amplitude.between(0.1, 1.4);
        CHECK_NEAR(db(mean(pipe)), toneDb(alone.between(0.1, 1.4), temperedHz(72)), 0.05);
        CHECK_BELOW(swingDb(pipe), 0.5);
        QCOMPARE(peakDb(routed.after(1.7)), -300.0);
    }

    void aStopThatIsDrawnOrRetiredActsOnHeldKeys() {
        const ConsoleRig rig = with("great.eight").play("great", 60).at(1, "stop.great.four=on stop.great.eight=off");
        QCOMPARE(heard(rig), QList({60}));
        QCOMPARE(heard(rig, 1.1), QList({72}));
    }

    void secondTouchAddsItsStopsToThePressedKeyAlone() {
        ConsoleRig rig = with("great.eight through.tone", R"([divisions.through]
            keyboard = "great"
            touch = "second"
            stops.tone = { rank = "swell.quint" })");
        const auto depth = [](float value) { return Event::key(EventType::keyDepth, 0, 60, value); };
        rig.play("great", 60)
            .play("great", 64)
            .at(0, depth(0.5F))
            .at(1, depth(0.9F))
            .at(1.1, depth(0.5F))
            .at(2, depth(0.2F));
        QCOMPARE(heard(rig), QList({60, 64}));
        QCOMPARE(heard(rig, 1.3), QList({60, 64, 79}));
        QCOMPARE(heard(rig, 2.2), QList({60, 64}));
    }

    void theCrescendoAddsToWhatIsDrawnAndMovesNoKnob() {
        const ConsoleRig rig =
            with("great.eight").play("great", 60).at(1, "crescendo=0.5").at(2, "crescendo=1").at(3, "crescendo=0");
        QCOMPARE(heard(rig, 1.1), QList({60, 72}));
        QCOMPARE(heard(rig, 2.1), QList({60, 72, 79}));
        QCOMPARE(heard(rig, 3.2), QList({60}));
        QCOMPARE(Console(with("great.eight")).set("crescendo=1 tutti=on").drawn(), "eight");
    }

    void tuttiIsEveryStopAndUnisonCouplerUntilItIsUndone() {
        ConsoleRig rig = with("choir.tierce swell-unison-off").set("tutti=on").at(1, "tutti=off");
        const ConsoleRig great = ConsoleRig(rig).play("great", 60);
        QCOMPARE(notesIn(great.run(0.9).after(0.1)), QList({60, 72, 79}));
        QCOMPARE(heard(great, 1.2), QList<int>());
        QCOMPARE(heard(rig.play("swell", 48)), QList({67, 76}));
    }

    void aGeneralMovesAllAndADivisionalItsOwn() {
        Console console(with("great.eight choir.tierce great-to-pedal"));
        QCOMPARE(console.press("divisional.great.1").drawn(), "four tierce great-to-pedal");
        QCOMPARE(console.press("divisional.swell.1").drawn(), "four quint tierce tremulant great-to-pedal swell-super");
        QCOMPARE(console.press("general.2").drawn(), "four quint tremulant swell-to-great");
        QCOMPARE(console.press("divisional.great.1").drawn(), "four quint tremulant swell-to-great");
        QCOMPARE(Console(with("swell-to-great", "pipes.divisionals_move_couplers = true"))
                     .press("divisional.great.1")
                     .drawn(),
                 "four");
    }

    void setStoresOnOneLevelAndMovesNothing() {
        Console console(with("choir.tierce great.four bass"));
        console.set("memory.level=100 set=on").press("general.1").press("divisional.swell.1").set("set=off");
        QCOMPARE(console.drawn(), "four tierce bass");
        QCOMPARE(console.press("memory.down").press("general.1").drawn(), "eight");
        QCOMPARE(console.press("memory.up").press("memory.up").drawn(), "eight");
        QCOMPARE(console["memory.level"], 100);
        QCOMPARE(console.press("general.1").drawn(), "four tierce bass");
        QCOMPARE(console.set("stop.swell.quint=on").press("divisional.swell.1").drawn(), "four tierce bass");
    }

    void cancelLeavesTheShoesAndTheMemory() {
        Console console(with("great.eight swell-sub"));
        QCOMPARE(console.set("tutti=on swell.tremulant=on crescendo=0.5").press("cancel").drawn(), "");
        QCOMPARE(console["tutti"], 0);
        QCOMPARE(console["crescendo"], 0.5);
        QCOMPARE(console.press("general.1").drawn(), "eight");
    }

    void theStepperRunsThroughTheLevelsAndStopsAtTheEnds() {
        Console console(organ_.rig());
        const auto place = [&] { return std::pair(console["memory.level"], console["stepper.position"]); };
        QCOMPARE(console.press("stepper.previous").drawn(), "");
        QCOMPARE(console.press("stepper.next").drawn(), "eight");
        console.press("stepper.next").press("stepper.next");
        QCOMPARE(place(), std::pair(2.0F, 1.0F));
        QCOMPARE(console.press("stepper.previous").drawn(), "four quint tremulant swell-to-great");
        QCOMPARE(place(), std::pair(1.0F, 2.0F));
        console.set("memory.level=100").press("general.2").press("stepper.next");
        QCOMPARE(place(), std::pair(100.0F, 2.0F));
    }

    void aReversibleFlipsItsCoupler() {
        Console console(organ_.rig());
        QCOMPARE(console.press("reversible.great-to-pedal").drawn(), "great-to-pedal");
        QCOMPARE(console.press("reversible.great-to-pedal").drawn(), "");
    }

    void aPistonThatStartsPressedIsRecalled() {
        QCOMPARE(heard(with("great.four").set("general.1=on").play("great", 60)), QList({60}));
    }

    void aRecordingHoldsWhatAPistonDidAndNotThePiston() {
        Console console(organ_.rig());
        QCOMPARE(console.press("general.1").recorded, QStringList({"stop.great.eight", "stepper.position"}));
    }

    void theVoicersControlsShowThePipeThatTheyPointAt() {
        Console console(organ_.rig());
        QCOMPARE(console.set("voicing.level=-6 voicing.note=61")["voicing.level"], 0);
        QCOMPARE(console.set("voicing.note=60")["voicing.level"], -6);
        QCOMPARE(console.set("voicing.rank=swell.quint")["voicing.level"], 0);
    }

    void aSlipInADescriptionIsNamed() {
        const std::vector<std::pair<std::string, QString>> slips{
            {R"(divisions.great.stops.x = { voice = "montre" })", "did you mean 'montre8'"},
            {R"(divisions.great.stops.x = { rank = "great.eigth" })", "did you mean 'great.eight'"},
            {R"(divisions.great.stops.x = { voice = "tibia", feet = "2 2/0" })", "no length"},
            {R"(divisions.great.stops.x = { voice = "tibia", breaks = { 36 = [1, 2], 60 = [] } })", "1 to 10 ranks"},
            {R"(divisions.great.pistons = ["swell.quint"])", "nothing that this can move"},
            {R"(pipes.generals = ["great.eihgt"])", "did you mean 'great.eight'"},
            {R"(pipes.crescendo = ["swell.tremulant"])", "nothing that this can move"},
            {R"(couplers.x = { from = "great" })", "needs another division"},
            {R"(couplers.x = { from = "solo", to = "great" })", "no division 'solo'"},
            {R"(divisions.solo.stops = {})", "no keyboard 'solo'"},
        };
        for (const auto& [text, cause] : slips) {
            QString message;
            try {
                organ_.rig(text);
            } catch (const InputError& error) {
                message = error.what();
            }
            QVERIFY2(message.contains("organ.toml:2: ") && message.contains(cause),
                     qPrintable(text.c_str() + (": " + message)));
        }
    }

    void aConsoleCanDropADivisionThatItInherits() {
        const ConsoleRig rig(organ_.folder.write("two.toml", R"(extends = "church"
            remove = ["keyboards.choir", "divisions.choir", "sources.choir", "buses.choir-box"]
            outputs.main.inputs = ["great", "swell-box", "pedal"])"));
        QVERIFY(Console(rig).press("general.1").drawn().startsWith("viola celeste subbass"));
    }
};

QTEST_APPLESS_MAIN(PipeActionTest)
#include "pipe_action_test.moc"
