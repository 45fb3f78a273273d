#include "src/formats/description/control_text.h"
#include "src/formats/description/description.h"
#include "src/formats/midi/profile.h"
#include "src/formats/text/toml_file.h"
#include "src/mapping/files/file_controller.h"
#include "src/mapping/route.h"
#include "tests/support/midi_text.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// Each change that the messages make, as "id=value".
QString changesBy(const std::string& profile, const ConsoleSpec& console, const std::string& hex) {
    const FileController controller = loadFileController(profile, console);
    std::vector<float> values = console.controls.initialValues();
    std::vector<Event> events;
    SplitTranspose split;
    for (const MidiMessage& message : messagesOf(hex)) {
        std::ranges::copy(controller.translate(message, split).moves, std::back_inserter(events));
    }
    QStringList changes;
    for (const Event& event : events) {
        const bool other = event.type == EventType::alternate && values[event.control] == event.value;
        values[event.control] = other ? event.otherValue : event.value;
        const ControlSpec& control = console.controls[event.control];
        changes << QString::fromStdString(control.id + "=" + valueText(control, values[event.control]));
    }
    return changes.join(' ');
}

struct Case {
    const char* profile;
    const char* messages;
    const char* changes;
};

const std::vector<Case> kTonewheelCases{
    {"general", "B4 0B 00, B0 01 7F, B0 01 00", "expression=0 rotary.speed=fast rotary.speed=slow"},
    {"general", "B0 40 50, B0 40 7F, B0 40 00, B0 40 7F, B1 40 7F", "rotary.speed=fast rotary.speed=slow"},
    {"general", "B0 40 7F, B0 40 7F", "rotary.speed=fast rotary.speed=slow"},
    {"setbfree", "B0 46 00, B1 4E 7F, B2 48 40", "upper.drawbar.1=8 lower.drawbar.9=0 pedal.drawbar.2=4"},
    {"setbfree", "B0 01 2A, B1 01 2B, B2 01 56, B3 01 00", "rotary.speed=slow rotary.speed=stop rotary.speed=fast"},
    {"setbfree", "B0 01 40, B0 40 7F, B0 40 00, B0 40 40", "rotary.speed=stop rotary.speed=slow rotary.speed=fast"},
    {"setbfree", "B0 50 3F, B0 51 40, B0 52 7F, B0 53 7F",
     "percussion.enabled=off percussion.volume=soft percussion.decay=fast percussion.harmonic=second"},
    {"setbfree", "B0 5C 16, B0 5C 17, B0 5F 20", "scanner.mode=v1 scanner.mode=c1 upper.vibrato=off lower.vibrato=on"},
    {"setbfree", "B0 41 00, B0 5D 7F, B0 5B 00, B0 5E 7F", "amplifier.enabled=off amplifier.drive=1 room.mix=0"},
    {"b4", "B0 0C 7F, B0 1D 00, B0 23 7F", "upper.drawbar.1=8 lower.drawbar.9=0 pedal.drawbar.2=8"},
    {"b4", "B0 46 7F, B0 47 7F", "percussion.volume=normal percussion.decay=slow"},
    {"b4", "B0 44 00, B0 01 7F, B0 44 7F", "rotary.speed=stop rotary.speed=fast"},
    {"vb3", "B0 28 00, B0 3A 7F, B0 55 7F", "upper.a#.drawbar.1=0 lower.a#.drawbar.9=8 rotary.enabled=off"},
    {"crumar", "B0 46 7F, B0 47 7F, B0 48 7F",
     "percussion.volume=soft percussion.decay=fast percussion.harmonic=third"},
    {"crumar", "B0 49 1B, B0 49 34, B0 49 4E, B0 49 66",
     "scanner.mode=c1 scanner.mode=v2 scanner.mode=c2 scanner.mode=v3"},
    {"crumar", "B1 15 7F, B0 01 7F, B0 44 7F, B0 44 00",
     "lower.drawbar.1=8 rotary.speed=fast rotary.speed=stop rotary.speed=fast"},
    {"keyb", "B2 0D 7F, B0 5D 4F, B0 44 40", "pedal.drawbar.2=8 scanner.mode=c1 rotary.speed=slow"},
    {"nord", "B0 10 10, B0 11 70, B1 18 40", "upper.drawbar.1=1 upper.drawbar.2=7 lower.drawbar.9=4"},
    {"nord", "B0 1C 00, B0 54 4D, B0 52 40, B1 55 7F, B0 04 00",
     "percussion.volume=soft scanner.mode=c2 rotary.speed=stop lower.vibrato=on expression=0"},
    {"nord-electro6", "B0 62 7F, B0 19 00, B0 6C 7F", "percussion.enabled=off rotary.speed=fast"},
    {"hammond-xk", "B1 51 19, B0 50 50, B2 52 09", "lower.drawbar.3=7 upper.drawbar.9=8 pedal.drawbar.2=0"},
    {"hammond-xk", "B0 63 02, B0 62 09, B0 06 01, B0 06 00", "upper.vibrato=on upper.vibrato=off"},
    {"hammond-xk", "B0 62 09, B0 63 03, B0 06 03, B0 65 00, B0 06 01", "scanner.mode=c1"},
    {"hammond-xk", "B0 63 00, B0 62 08, B0 06 01", "percussion.enabled=on percussion.harmonic=second"},
    {"hammond-sk", "B0 63 03, B0 62 09, B0 06 01, B0 21 7F", "lower.vibrato=on pedal.drawbar.1=8"},
    {"korg-cx3", "B0 46 70, B0 10 10, B0 5F 00, B0 54 65",
     "upper.drawbar.1=7 lower.drawbar.1=1 percussion.harmonic=third scanner.mode=v3"},
    {"roland-vk", "B2 46 7F, B0 51 7F, B0 51 00", "lower.drawbar.1=8 rotary.speed=stop rotary.speed=slow"},
    {"roland-vr09", "F0 41 10 62 12 02 00 03 08 73 F7, F0 41 10 62 12 02 01 0B 05 6D F7",
     "upper.drawbar.1=8 lower.drawbar.9=5"},
    {"roland-vr09", "F0 41 10 62 12 00 00 03 01 7D F7, F0 41 10 62 12 00 00 03 01 7C F7", "rotary.speed=fast"},
    {"reface-yc", "B0 66 15, B0 6E 6A, B0 13 55",
     "upper.drawbar.1=1 upper.drawbar.9=7 rotary.enabled=on rotary.speed=slow"},
    {"nanokontrol2", "B0 00 00, B0 07 7F, B0 08 7F, B0 17 7F", "upper.drawbar.1=8 upper.drawbar.8=0 upper.drawbar.9=8"},
    {"nanokontrol2", "B0 20 7F, B0 20 00, B0 20 7F, B0 30 7F, B0 30 00, B0 40 7F",
     "percussion.enabled=off percussion.enabled=on upper.preset=c#"},
    {"rodgers", "F0 41 10 30 12 01 00 7F 00 F7", ""},
};

const std::vector<Case> kPipeCases{
    {"aeolus", "B0 62 61, B0 62 02, B0 62 51, B0 62 02", "stop.swell.celeste=on stop.swell.celeste=off"},
    {"aeolus", "B0 62 72, B0 62 01, B0 62 01", "stop.choir.dulciana=on stop.choir.dulciana=off"},
    {"aeolus", "B0 62 43, B0 62 01",
     "stop.pedal.principal=off stop.pedal.subbass=off stop.pedal.octave=off stop.pedal.bourdon=off "
     "stop.pedal.choralbass=off stop.pedal.posaune=off stop.pedal.contra-bourdon=off stop.pedal.mixture=off "
     "stop.pedal.trumpet=off"},
    {"aeolus", "B0 20 00, C0 01, B1 07 00", "general.2=on general.2=off swell.swell=0"},
    {"johannus", "CB 23, CB 23, C0 23, CB 2A", "stop.pedal.posaune=on stop.pedal.posaune=off"},
    {"johannus", "F0 00 4A 4F 48 41 53 02 F7, F0 00 4A 4F 48 41 53 7F F7",
     "general.3=on general.3=off cancel=on cancel=off"},
    {"johannus", "F0 00 4A 4F 48 41 53 02 10 10 F7", "memory.level=3 general.8=on general.8=off"},
    {"johannus", "B2 0B 3F, B2 0B 7F, B0 0B 3F", "swell.swell=0 swell.swell=1 choir.swell=0"},
    {"viscount", "F0 31 2F 70 01 F7, F0 31 2F 70 11 F7", "coupler.swell-to-pedal=on coupler.swell-to-pedal=off"},
    {"viscount", "F0 31 2F 6C 00 F7, CF 00", "cancel=on cancel=off general.1=on general.1=off"},
    {"rodgers", "F0 41 10 30 12 01 01 05 79 F7",
     "stop.great.fifteenth=on stop.great.mixture=off stop.great.trumpet=on stop.swell.gedeckt=off "
     "stop.swell.viola=off stop.swell.celeste=off stop.swell.principal=off"},
    {"rodgers", "F0 41 10 30 12 01 05 7F 7B F7",
     "stop.pedal.posaune=on stop.swell.vox-humana=on stop.choir.sesquialtera=on stop.choir.tuba=on "
     "stop.pedal.contra-bourdon=on stop.pedal.mixture=on stop.pedal.trumpet=on"},
    {"rodgers", "F0 41 10 30 12 01 01 05 78 F7", ""},
    {"ahlborn", "BF 47 42, BF 47 46, BF 47 02, B0 49 02", "tutti=on tutti=off stop.great.harmonic-flute=on"},
    {"ahlborn", "CF 08, CF 20, B0 07 00, B2 07 00",
     "general.8=on general.8=off cancel=on cancel=off swell.swell=0 choir.swell=0"},
    {"setbfree", "B0 46 00, B0 01 7F, B0 0B 00", "swell.swell=0"},
};

} // namespace

class ProfileTest : public QObject {
    Q_OBJECT

private slots:
    void aProfileOfFormatOneOpensWhole() {
        const std::string path = HALFMOON_SOURCE_DIR "/tests/samples/profile-1.toml";
        const ConsoleSpec console = loadDescription("b3").spec;
        QVERIFY(loadProfile(path).feedback);
        QCOMPARE(loadProfile(path).channelsOn(console), (std::vector{4, 5, 6}));
        QCOMPARE(changesBy(path, console, "B3 48 7F, B3 49 00, B4 01 2B, B0 01 7F, B0 50 7F, C0 03, F0 7D 01 00 F7"),
                 "upper.drawbar.3=0 rotary.speed=stop lower.vibrato=on scanner.mode=v2 expression=0");
    }

    void makersMessagesMoveTheRightControls() {
        for (const Case& one : kTonewheelCases) {
            QCOMPARE(changesBy(one.profile, b3_, one.messages), one.changes);
        }
        for (const Case& one : kPipeCases) {
            QCOMPARE(changesBy(one.profile, church_, one.messages), one.changes);
        }
    }

    void everyBuiltInProfileIsTriedAndNamesRealControls() {
        const ConsoleSpec lite = loadDescription("lite").spec;
        for (const std::string& name : builtInProfiles().names()) {
            const auto tries = [&](const Case& one) { return one.profile == name; };
            QVERIFY2(std::ranges::any_of(kTonewheelCases, tries) || std::ranges::any_of(kPipeCases, tries),
                     name.c_str());
            const Profile profile = loadProfile(name);
            QVERIFY(readProfile(parseToml(tomlText(profileNode(profile)), "copy")).bindings == profile.bindings);
            for (const Binding& binding : profile.bindings) {
                const bool reaches = !routesOf(binding, b3_.controls).empty() ||
                                     !routesOf(binding, lite.controls).empty() ||
                                     !routesOf(binding, church_.controls).empty();
                QVERIFY2(reaches || binding.to.starts_with("division.") || binding.to == "convolution.mix",
                         binding.to.c_str());
            }
        }
    }

    void aSmallerConsoleKeepsEachDrawbarInItsPlace() {
        const ConsoleSpec m3 = loadDescription("m3").spec;
        QCOMPARE(changesBy("setbfree", m3, "B1 46 00, B1 48 00, B0 5C 7F"), "lower.drawbar.3=8 scanner.mode=c2");
    }

    void profilesGiveKeyboardsTheirChannels() {
        const std::map<int, int> expected{{1, 0}, {2, 2}, {3, 1}};
        QVERIFY(loadFileController("roland-vk", b3_).keyboards == expected);
        QCOMPARE(loadProfile("johannus").channelsOn(church_), (std::vector{3, 2, 1, 4}));
        QCOMPARE(loadProfile("roland-vk").channelsOn(church_), (std::vector{0, 1, 4, 2}));
    }

    void oneStopCanBeNamedByItsPlace() {
        const std::vector<MidiRoute> wires =
            routesOf({.from = MidiSource::parse("note 5"), .to = "stops.6"}, church_.controls);
        QCOMPARE(wires.size(), 1U);
        QCOMPARE(wires[0].spec->id, "stop.great.spitzflote");
        QVERIFY(routesOf({.to = "stops.43"}, church_.controls).empty());
    }

    void errorsNameTheLineAndTheCause() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"from = 'cc 128', to = 'x'", "'128' is not a whole number from 0 to 127"},
            {"from = 'nprn 1 2', to = 'x'", "did you mean 'nrpn'"},
            {"from = 'nrpn 1', to = 'x'", "not of the form 'nrpn 2 9'"},
            {"from = 'sysex F0 41', to = 'x'", "runs from F0 to F7"},
            {"from = 'sysex F0 [41 F7', to = 'x'", "has no ']'"},
            {"from = 'sysex F0 90 F7', to = 'x'", "not a byte from 00 to 7F"},
            {"from = 'cc 1', to = 'x', chanel = 1", "did you mean 'channel'"},
            {"from = 'cc 1', to = 'x', travel = [5, 5]", "must differ"},
            {"from = 'cc 1', to = 'x', act = 'hold'", "needs a 'value'"},
            {"from = 'cc 1'", "needs the key 'to'"},
            {"from = 'cc\u00A01', to = 'x'", "no-break space"},
        };
        for (const auto& [binding, cause] : cases) {
            std::string message;
            try {
                readProfile(parseToml(std::string("name = 'x'\nbindings = [\n{") + binding + "}]", "my.toml"));
            } catch (const InputError& error) {
                message = error.what();
            }
            QVERIFY2(message.starts_with("my.toml:3: ") && message.find(cause) != std::string::npos, message.c_str());
        }
    }

private:
    ConsoleSpec b3_ = loadDescription("b3").spec;
    ConsoleSpec church_ = loadDescription("church").spec;
};

QTEST_GUILESS_MAIN(ProfileTest)
#include "profile_test.moc"
