#include "src/formats/text/input_error.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

QList<int> heardOn(ConsoleRig rig, const std::string& keyboard, int key) {
    return heard(rig.play(keyboard, key));
}

struct Note {
    int key;
    double fromSeconds, toSeconds;
};

} // namespace

/// What lies between keys and pipes beyond plain stops and couplers.
class PipeRelayTest : public QObject {
    Q_OBJECT

    SmallOrgan organ_;

    ConsoleRig with(const std::string& switches, const std::string& more) const {
        ConsoleRig rig = organ_.rig(more);
        for (const std::string& name : split(switches, ' ')) {
            rig.set((name.find('.') != std::string::npos ? "stop." : "coupler.") + name + "=on");
        }
        return rig;
    }

    /// The keys that the Melody coupler passes in the middle of each half second, with 0 for none.
    QList<int> tuneOf(const std::vector<Note>& notes, int beats) const {
        ConsoleRig rig = with("swell.quint melody", R"(couplers.melody.keys = "melody")");
        for (const Note& note : notes) {
            rig.play("great", note.key, note.fromSeconds, note.toSeconds);
        }
        const Signal sound = rig.run(0.5 * beats);
        QList<int> tune;
        for (int beat = 0; beat < beats; ++beat) {
            const QList<int> sounding = notesIn(sound.between(0.5 * beat + 0.2, 0.5 * beat + 0.4));
            tune.push_back(sounding.empty() ? 0 : sounding.size() == 1 ? sounding.front() - 19 : -1);
        }
        return tune;
    }

private slots:
    void theMelodyRestsOverAHeldChord() {
        QCOMPARE(tuneOf({{55, 0, 3}, {64, 0.01, 3}, {72, 0, 1}, {71, 2, 3}}, 6), QList({72, 72, 0, 0, 71, 71}));
    }

    void theMelodyRestsOverAVoiceThatMoves() {
        // The alto overlaps its notes, and takes its first step as the tune ends.
        QCOMPARE(
            tuneOf({{48, 0, 3}, {64, 0, 0.52}, {65, 0.49, 1.08}, {67, 1, 1.55}, {64, 1.5, 3}, {74, 0, 0.5}, {72, 2, 3}},
                   5),
            QList({74, 0, 0, 0, 72}));
    }

    void theMelodyRestsOverDetachedChords() {
        QCOMPARE(
            tuneOf({{76, 0, 0.5}, {55, 0, 0.45}, {60, 0, 0.45}, {55, 0.5, 0.95}, {60, 0.5, 0.95}, {74, 1, 1.5}}, 3),
            QList({76, 0, 74}));
    }

    void theMelodyComesDownLegatoOrDetached() {
        for (const double overlap : {-0.08, 0.0, 0.12}) {
            std::vector<Note> notes{{48, 0, 3}, {60, 0, 3}};
            const QList tune{72, 71, 69, 67, 64, 62};
            for (int beat = 0; beat < tune.size(); ++beat) {
                notes.push_back({tune[beat], 0.5 * beat, 0.5 * (beat + 1) + overlap});
            }
            QCOMPARE(tuneOf(notes, 6), tune);
        }
    }

    void theMelodyLeapsDownWithItsWholeChord() {
        QCOMPARE(tuneOf({{48, 0, 1}, {67, 0, 0.5}, {72, 0, 0.5}, {64, 0.5, 1}, {67, 0.52, 1}}, 2), QList({72, 67}));
    }

    void theMelodyBeginsAnywhereAfterAPause() {
        QCOMPARE(tuneOf({{67, 0, 0.5}, {79, 0, 0.5}, {60, 2, 2.5}}, 5), QList({79, 0, 0, 0, 60}));
    }

    void aPizzicatoSoundsEachNewKeyForAMoment() {
        const std::string more = R"(couplers.pluck = { from = "swell", to = "great", pizzicato = true }
            divisions.great.stops.pluck = { rank = "great.eight", feet = "2 2/3", pizzicato = true })";
        for (const char* switches : {"great.eight swell.quint pluck", "great.eight great.pluck"}) {
            const Signal sound = with(switches, more).play("great", 60).play("great", 72, 1).run(2);
            QCOMPARE(notesIn(sound.between(0.02, 0.13)), QList({60, 79}));
            QCOMPARE(notesIn(sound.between(0.2, 0.9)), QList({60}));
            QCOMPARE(notesIn(sound.between(1.02, 1.13)), QList({60, 72, 91}));
        }
    }

    void aReiterationStrikesForAsLongAsItsKeyIsDownEvenBesideThePlainStop() {
        ConsoleRig rig = with("great.bar great.again", R"([divisions.great.stops]
            bar = { voice = "xylophone" }
            again = { rank = "great.bar", reiterate_hz = 9 })");
        const Signal sound = rig.play("great", 93, 0, 3).run(4);
        const Signal level = demodulate(sound, 1760, 100).amplitude.between(0.5, 2.9);
        CHECK_NEAR(rateHz(level, 3, 16), 9, 0.1);
        CHECK_ABOVE(swingDb(level), 10);
        CHECK_BELOW(peakDb(sound.after(3.6)), -90);
    }

    void aVentilSilencesItsStopsHoweverTheyCameOn() {
        const ConsoleRig rig = with("great.eight", R"(ventils.cut.stops = "great.four swell-to-great")");
        const ConsoleRig full = ConsoleRig(rig).set("tutti=on").play("great", 48).at(1, "ventil.cut=on");
        QCOMPARE(heard(full), QList({48, 60, 67}));
        // The stop that borrows from the 8' still sounds its octave.
        QCOMPARE(heard(full, 1.2), QList({48, 60}));
        QCOMPARE(heard(ConsoleRig(rig).set("stop.great.four=on ventil.cut=on").play("great", 48)), QList({48}));
    }

    void aFrenchVentilAdmitsStopsThatWerePrepared() {
        ConsoleRig rig = with("great.eight great.four", R"(ventils.appel = { stops = "great.four", admits = true })");
        rig.play("great", 60).at(1, "ventil.appel=on").at(2, "ventil.appel=off");
        QCOMPARE(heard(rig), QList({60}));
        QCOMPARE(heard(rig, 1.2), QList({60, 72}));
        QCOMPARE(heard(rig, 2.2), QList({60}));
    }

    void aChainedCouplerBringsWhatIsCoupledToItsDivision() {
        const std::string switches = "swell.quint choir.tierce swell-to-great choir-to-swell swell-super";
        QCOMPARE(heardOn(with(switches, "couplers.swell-to-great.chain = true"), "great", 48), QList({67, 76, 79}));
        QCOMPARE(heardOn(with(switches, R"(couplers.swell-to-great.chain = "choir-to-swell")"), "great", 48),
                 QList({67, 76}));
        QCOMPARE(heardOn(with("swell.quint choir.tierce swell-to-great", "couplers.swell-to-great.chain = true"),
                         "great", 48),
                 QList({67}));
    }

    void aRingOfChainedCouplersEndsWithItsKey() {
        ConsoleRig rig = with("great.eight swell-to-great back", R"(couplers.swell-to-great.chain = true
            couplers.back = { from = "great", to = "swell", feet = 4, chain = true })");
        rig.play("great", 60, 0, 1);
        QCOMPARE(heard(rig), QList({60, 72, 84, 96}));
        QCOMPARE(heard(rig, 1.2), QList<int>());
    }

    void aStopTakesSeveralRanksEachOverItsOwnKeys() {
        const ConsoleRig rig = with("choir.spliced", R"([divisions.choir.stops.spliced]
            feet = 8
            to_key = 84
            rank = [{ rank = "great.eight", to_key = 59 }, { rank = "great.four", from_key = 60 },
                    { rank = "great.eight", semitones = 7, from_key = 72 }])");
        QCOMPARE(heardOn(rig, "choir", 59), QList({59}));
        QCOMPARE(heardOn(rig, "choir", 60), QList({60}));
        QCOMPARE(heardOn(rig, "choir", 84), QList({84, 91}));
        QCOMPARE(heardOn(rig, "choir", 85), QList<int>());
    }

    void theCrescendoBringsOnEveryRankOfAStop() {
        ConsoleRig rig = organ_.rig(R"(divisions.choir.stops.both.rank = ["great.eight", "swell.quint"]
            pipes.crescendo = ["choir.both"])");
        QCOMPARE(heardOn(rig.set("crescendo=1"), "choir", 60), QList({60, 79}));
    }

    void aPipeSoundsAsItsLoudestStopWants() {
        ConsoleRig rig =
            with("great.eight choir.echo", R"(divisions.choir.stops.echo = { rank = "great.eight", level_db = -9 })");
        const Signal sound = rig.play("choir", 69).play("great", 69, 1, 2).run(3);
        const double fullDb = toneDb(sound.between(1.3, 1.9), 440);
        CHECK_NEAR(fullDb, -23, 0.1);
        CHECK_NEAR(toneDb(sound.between(0.05, 0.9), 440), fullDb - 9, 0.1);
        CHECK_NEAR(toneDb(sound.after(2.3), 440), fullDb - 9, 0.1);
    }

    void aMixtureGainsAndLosesRanksAndCanBeBorrowedWhole() {
        const ConsoleRig rig =
            with("great.mixture choir.mixture", R"(divisions.choir.stops.mixture.rank = "great.mixture"
            [divisions.great.stops.mixture]
            voice = "voice.toml"
            breaks = { 36 = [2], 48 = [4, 2, 1], 60 = [4, 2], 72 = [8, 4, 2] })");
        QCOMPARE(rig.description.pipePanel.divisions.front().stops.back().pitch, "I–III");
        for (const char* keyboard : {"great", "choir"}) {
            QCOMPARE(heardOn(rig, keyboard, 47), QList({71}));
            QCOMPARE(heardOn(rig, keyboard, 48), QList({60, 72, 84}));
            QCOMPARE(heardOn(rig, keyboard, 71), QList({83, 95}));
            QCOMPARE(heardOn(rig, keyboard, 72), QList({72, 84, 96}));
        }
    }

    void ranksAndPipesAreTunedAsTheyWereBuilt() {
        const ConsoleRig rig = with("great.eight", R"(sources.chest.cents = 4
            [divisions.great.stops.eight]
            cents = 6
            notes = [68, 71]
            pipe_cents = { 69 = -30 }
            pipe_db = [0, -5, 0, 0]
            silent = [71])");
        const auto lineOf = [&](int key) {
            return strongestLine(
                ConsoleRig(rig).set("voicing.great.eight.tuning=2").play("great", key).run(1).after(0.2));
        };
        CHECK_NEAR(cents(lineOf(70).hz, temperedHz(70)), 12, 0.1);
        CHECK_NEAR(cents(lineOf(69).hz, 440), -18, 0.1);
        CHECK_NEAR(lineOf(69).db - lineOf(70).db, -5, 0.1);
        QCOMPARE(heardOn(rig, "great", 71), QList<int>());
    }

    void aLaterDescriptionMaySayAnewWhatAStopPlays() {
        QCOMPARE(heardOn(with("great.four", R"(divisions.great.stops.four.rank = "great.eight")"), "great", 60),
                 QList({72}));
        QCOMPARE(heardOn(with("great.four", "divisions.great.stops.four.breaks.36 = [2, 1]"), "great", 60),
                 QList({84, 96}));
        QCOMPARE(heardOn(with("great.four", R"(remove = ["divisions.great.stops.eight"])"), "great", 60), QList({72}));
    }

    void aSlipIsNamedWithItsLine() {
        const std::vector<std::pair<std::string, QString>> slips{
            {R"(ventils.x.label = "X")", "needs the names"},
            {R"(ventils.x.stops = "great.fuor")", "did you mean 'great.four'"},
            {R"(couplers.swell-to-great.chain = "great-to-pedal")", "nothing that this can move"},
            {R"(couplers.swell-unison-off.chain = true)", "brings no notes"},
            {R"(divisions.great.stops.x.rank = [])", "1 to 128 ranks"},
            {R"(divisions.great.stops.x.rank = [{ rank = "great.eight", key = 3 }])", "'key'"},
            {R"(divisions.great.stops.x = { rank = "great.eight", from_key = 60, to_key = 50 })", "lies below"},
            {R"(divisions.great.stops.x = { rank = "great.eight", pizzicato = true, reiterate_hz = 9 })", "not both"},
            {R"(divisions.great.stops.eight.pipe_cents = { 20 = 1 })", "36"},
            {R"(divisions.great.stops.eight.pipe_db = [1, 2])", "61"},
            {R"(divisions.great.stops.x.trap = "chest.drum")", "no trap 'chest.drum'"},
            {R"(sources.chest.traps.x.sound = "snare")", "snare-drum"},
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
};

QTEST_APPLESS_MAIN(PipeRelayTest)
#include "pipe_relay_test.moc"
