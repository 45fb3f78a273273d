// Files whose channels, tracks and low notes are not what a console would have sent.
#include "src/mapping/files/score.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/tune.h"

#include <numeric>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const ConsoleSpec& consoleNamed(const std::string& name) {
    static std::map<std::string, Description> consoles;
    if (!consoles.contains(name)) {
        consoles.emplace(name, loadDescription(name));
    }
    return consoles.at(name).spec;
}

struct Played {
    Played(const std::string& consoleName, const std::vector<Tune>& tunes, const PartChoices& choices = {})
        : console(consoleNamed(consoleName)),
          score(MidiFile(fileOfTunes(tunes), "test.mid"), console, {.choices = choices}) {}

    QString keyboards() const {
        QStringList ids;
        for (const Part& part : score.parts) {
            ids << (part.keyboard ? console.keyboards[*part.keyboard].id.c_str() : "off");
        }
        return ids.join(' ');
    }

    std::vector<int> notesOn(const std::string& keyboard) const {
        std::vector<int> numbers;
        for (const Score::Note& note : score.notes) {
            if (console.keyboards[note.press.keyboard].id == keyboard) {
                numbers.push_back(note.press.note);
            }
        }
        return numbers;
    }

    int mostPedalsAtOnce() const {
        int down = 0;
        int most = 0;
        for (const Score::Step& step : score.steps) {
            if (step.note >= 0 && step.event.keyboard == console.findKeyboard("pedal")) {
                down += step.event.type == EventType::keyDown ? 1 : -1;
                most = std::max(most, down);
            }
        }
        return most;
    }

    int presetPresses() const { return static_cast<int>(std::ranges::count(score.steps, -1, &Score::Step::note)); }

    const ConsoleSpec& console;
    Score score;
};

std::vector<Tune> twoStaves(int upperChannel, int lowerChannel, int ticks = 95) {
    return {Tune(upperChannel).line(kSoprano, ticks).line(kAlto, ticks),
            Tune(lowerChannel).line(kTenor, ticks).line(kBass, ticks)};
}

/// A walk by steps and small leaps, which turns back at the ends of a voice's range.
std::vector<int> randomLine(std::mt19937& random, int lowest, int highest) {
    std::vector<int> line{(lowest + highest) / 2};
    while (line.size() < 24) {
        const int step = static_cast<int>(random() % 9) - 4;
        line.push_back(line.back() + step < lowest || line.back() + step > highest ? line.back() - step
                                                                                   : line.back() + step);
    }
    return line;
}

} // namespace

class ArrangingTest : public QObject {
    Q_OBJECT

private slots:
    void underAnyShuffleNoNoteIsLostAndTheBassReachesThePedals() {
        std::mt19937 random(17);
        for (int round = 0; round < 1500; ++round) {
            const std::vector<int> bass = randomLine(random, 38, 50);
            const std::vector<int> soprano = randomLine(random, 64, 79);
            const std::vector<int> alto = randomLine(random, 57, 69);
            const std::vector<int> tenor = randomLine(random, 51, 62);
            using Staff = std::vector<std::vector<int>>;
            const std::array<std::vector<Staff>, 4> layouts{{{{soprano}, {alto}, {tenor}, {bass}},
                                                             {{soprano}, {alto}, {bass}},
                                                             {{soprano, alto}, {tenor, bass}},
                                                             {{soprano}, {alto, tenor}, {bass}}}};
            const std::vector<Staff>& staves = layouts[round % layouts.size()];
            // Mostly the channels that consoles use, where a wrong guess is likeliest.
            std::vector<int> channels(random() % 3 == 0 ? 16 : 4);
            std::iota(channels.begin(), channels.end(), 1);
            std::shuffle(channels.begin(), channels.end(), random);
            const bool onOneChannel = random() % 8 == 0;
            const int ticks = std::array{80, 95, 100, 104}[random() % 4];
            std::vector<Tune> tunes;
            std::size_t noteCount = 0;
            for (const Staff& staff : staves) {
                Tune& tune = tunes.emplace_back(channels[onOneChannel ? 0 : tunes.size()]);
                for (const std::vector<int>& line : staff) {
                    tune.line(line, ticks);
                    noteCount += line.size();
                }
            }
            std::shuffle(tunes.begin(), tunes.end(), random);

            const Played played(std::array{"b3", "church", "theatre"}[random() % 3], tunes);
            const QString where = QString("round %1: %2").arg(round).arg(played.keyboards());
            const bool isDoubled = played.score.parts.back().bassLineOf.has_value();
            QVERIFY2(played.score.notes.size() == noteCount + (isDoubled ? bass.size() : 0), qPrintable(where));
            QVERIFY2(played.notesOn("pedal") == bass, qPrintable(where));
        }
    }

    void aTwoStaffHymnKeepsItsChordsOnAManualAndGivesThePedalsItsBass() {
        for (const int ticks : {95, 100, 110}) {
            const Played played("church", twoStaves(1, 3, ticks));
            QCOMPARE(played.keyboards(), "great great pedal");
            QCOMPARE(played.notesOn("great").size(), 32);
            QCOMPARE(played.notesOn("pedal"), kBass);
            QCOMPARE(played.mostPedalsAtOnce(), 1);
        }
        QCOMPARE(Played("b3", twoStaves(1, 2)).keyboards(), "upper lower pedal");
        QCOMPARE(Played("church", {Tune(1).line(kSoprano).line(kAlto).line(kTenor).line(kBass)}).notesOn("pedal"),
                 kBass);
    }

    void theTenorStaysOffThePedalsWhenTheBassIsHeldOrRestsOrComesLate() {
        Tune left(3);
        left.line(kTenor).note(0, 43, 195).note(203, 50).note(400, 48).note(500, 50).note(600, 38).note(700, 43);
        QCOMPARE(Played("church", {Tune(1).line(kSoprano).line(kAlto), left}).notesOn("pedal"),
                 (std::vector{43, 50, 48, 50, 38, 43}));
    }

    void twoHandsThatDoNotMoveAsAHymnStayOnTheirManuals() {
        Tune comping(2);
        for (int beat = 0; beat < 8; ++beat) {
            comping.note(100 * beat + 66, 48, 25).note(100 * beat + 66, 58, 25);
        }
        QCOMPARE(Played("b3", {Tune(1).line(kSoprano), comping}).keyboards(), "upper lower");
    }

    void theTuneNeverGoesToThePedalsByItsChannel() {
        QCOMPARE(Played("church", {Tune(1).line(kBass), Tune(2).line(kSoprano).line(kAlto), Tune(3).line(kTenor)})
                     .keyboards(),
                 "pedal great swell");
        QCOMPARE(Played("church", {Tune(3).line(kAlto)}).keyboards(), "great");
        QCOMPARE(Played("church", {Tune(3).line(kBass)}).keyboards(), "pedal");
        // A composer may want it there, and says so.
        QCOMPARE(Played("church", {Tune(1).line(kSoprano), Tune(2).line(kBass), Tune(3).named("Pedal").line(kTenor)})
                     .keyboards(),
                 "great swell pedal");
    }

    void whatThePlayerChoosesIsBelieved() {
        const ConsoleSpec& church = consoleNamed("church");
        const auto with = [&](const PartChoices& choices) {
            return Played("church", twoStaves(1, 3), choices).keyboards();
        };
        QCOMPARE(with({.channels = {parseChannelMapping("3=pedal", church)}}), "great pedal");
        QCOMPARE(with({.channels = {parseChannelMapping("3=swell", church)}}), "great swell");
        QCOMPARE(with({.parts = {*parsePartMapping("part3=off", church)}}), "great great off");
        QCOMPARE(with({.parts = {*parsePartMapping("part2=pedal", church)}}), "great pedal off");
    }

    void channelTenIsDrumsUnlessItPlainlySings() {
        const auto keyboardsWith = [](const Tune& tenth) {
            return Played("b3", {Tune(1).line(kSoprano), tenth}).keyboards();
        };
        QCOMPARE(keyboardsWith(Tune(10).line({36, 42, 38, 42, 36, 42, 38, 46})), "upper off");
        QCOMPARE(keyboardsWith(Tune(10).line({76, 77, 77, 77, 76, 77, 77, 77})), "upper off");
        QCOMPARE(keyboardsWith(Tune(10).line(kTenor, 10)), "upper off");
        QCOMPARE(keyboardsWith(Tune(10).named("Percussion").line(kTenor)), "upper off");
        QCOMPARE(keyboardsWith(Tune(10).line(kAlto)), "upper upper");
    }

    void lowNotesThatBelongToTheMusicPressNoPresetKey() {
        Tune oomPah(1);
        for (int bar = 0; bar < 14; ++bar) {
            oomPah.note(200 * bar, bar % 2 == 0 ? 26 : 33, 30)
                .note(200 * bar + 100, 62, 30)
                .note(200 * bar + 100, 66, 30);
        }
        const std::map<std::string, std::vector<Tune>> pieces{
            {"in a chord", {Tune(1).line(kSoprano).line({0, 0, 26})}},
            {"in a chord of two staves",
             {Tune(1).line(kSoprano), Tune(2).line({55, 0, 0, 31, 0, 0, 0, 55}, 40).note(300, 60, 40)}},
            {"in a line", {Tune(1).line(kSoprano), Tune(2).line({43, 38, 35, 36, 38, 31, 43}, 60)}},
            {"held for long", {Tune(1).note(0, 29, 300).note(400, 72)}},
            {"on every other beat", {oomPah}},
            {"Cancel, and more to come", {Tune(1).note(0, 24, 10).note(100, 72)}},
            {"nothing else", {Tune(1).line({31, 33, 35})}}};
        for (const auto& [name, tunes] : pieces) {
            QVERIFY2(Played("b3", tunes).presetPresses() == 0, name.c_str());
            QVERIFY2(Played("b3", tunes, {.presetKeys = true}).presetPresses() > 0, name.c_str());
        }
    }

    void tapsBesideThePlayingPressPresetKeys() {
        const std::vector tunes{Tune(1).line(kSoprano).note(0, 33, 15).note(440, 35, 20)};
        QCOMPARE(Played("b3", tunes).presetPresses(), 2);
        QCOMPARE(Played("b3", tunes).notesOn("upper"), kSoprano);
        QCOMPARE(Played("b3", tunes, {.presetKeys = false}).notesOn("upper").size(), 10);
        const std::vector heldDown{Tune(1).note(0, 29, 300).note(400, 72)};
        const MidiFile file(fileOfTunes(heldDown), "test.mid");
        QVERIFY(partsOf(file, consoleNamed("b3"), {.isFromConsole = true}).at(0).pressesPresets);
    }

    void aRepeatedNoteIsTwoNotesWhicheverMessageComesFirst() {
        const auto stepsOf = [](const std::vector<Tune>& tunes) {
            const Played played("church", tunes);
            QStringList steps;
            for (const Score::Step& step : played.score.steps) {
                steps << QString(step.event.type == EventType::keyDown ? "down %1" : "up %1").arg(step.seconds);
            }
            return steps.join(", ");
        };
        const QString twoNotes = "down 0, up 0.5, down 0.5, up 1";
        QCOMPARE(stepsOf({Tune(1).note(0, 67, 100).note(100, 67, 100)}), twoNotes);
        QCOMPARE(stepsOf({Tune(1).note(100, 67, 100).note(0, 67, 100)}), twoNotes);
        QCOMPARE(stepsOf({Tune(1).note(100, 67, 100), Tune(1).note(0, 67, 100)}), twoNotes);
        QCOMPARE(stepsOf({Tune(1).message(0, "b0 40 7f").note(100, 67, 100).note(0, 67, 100)}), twoNotes);
        QCOMPARE(stepsOf({Tune(1).note(0, 67, 0).note(100, 67, 100)}), "down 0, up 0, down 0.5, up 1");
    }
};

QTEST_APPLESS_MAIN(ArrangingTest)
#include "arranging_test.moc"
