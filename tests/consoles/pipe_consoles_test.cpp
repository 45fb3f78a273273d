#include "src/formats/description/control_text.h"
#include "src/instrument/registration_list.h"
#include "src/mapping/route.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

#include <QProcess>

#include <sys/resource.h>

#include <numeric>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// By the weighting of IEC 61672, from no particular level.
double aWeightedDb(const Stereo& sound) {
    double power = 0;
    for (const Signal* side : {&sound.left, &sound.right}) {
        const Spectrum spectrum(*side);
        for (int band = 0; band < 60; ++band) {
            const double hz = 20 * std::exp2(band / 6.0);
            const double square = hz * hz * std::exp2(1 / 6.0);
            const double gain = square * square / (square + 20.6 * 20.6) / (square + 12194.0 * 12194) /
                                std::sqrt((square + 107.7 * 107.7) * (square + 737.9 * 737.9));
            power += gain * gain * spectrum.powerBetween(hz, hz * std::exp2(1 / 6.0));
        }
    }
    return 10 * std::log10(power);
}

double peakOfBothDb(const Stereo& sound) {
    return std::max(peakDb(sound.left), peakDb(sound.right));
}

/// Four bars on the Great with the bass in the pedals too. They come in three keys, since the room favours some notes.
Stereo hymn(ConsoleRig rig) {
    double start = 0;
    for (const int key : {0, 1, 2}) {
        for (const std::array<int, 4>& chord :
             {std::array{48, 55, 64, 72}, {53, 60, 65, 69}, {55, 62, 67, 71}, {57, 60, 69, 76}}) {
            rig.play("pedal", key + chord[0] - 12, start, start + 0.7);
            for (const int note : chord) {
                rig.play("great", key + note, start, start + 0.7);
            }
            start += 0.75;
        }
    }
    return rig.stereo(start);
}

/// Three chords of ten keys and two pedals.
Stereo tenKeys(ConsoleRig rig, const std::string& manual) {
    double start = 0;
    for (const int root : {0, 2, 7}) {
        for (const int key : {48, 52, 55, 60, 64, 67, 72, 76, 79, 84}) {
            rig.play(manual, root + key, start, start + 2.9);
        }
        rig.play("pedal", root + 36, start, start + 2.9).play("pedal", root + 48, start, start + 2.9);
        start += 3;
    }
    return rig.stereo(start);
}

ConsoleRig drawnAlone(const std::string& console, const std::string& assignments) {
    return ConsoleRig(console).set("room.enabled=off wind.sag=0").at(0, "cancel=on cancel=off " + assignments);
}

Words idsOfRow(const std::string& row, const ControlTable& controls) {
    Words ids;
    for (const std::optional<int> control : controlsNamed(row, controls)) {
        ids.push_back(controls[*control].id.substr(std::string("stop.").size()));
    }
    return ids;
}

bool beginsWith(const Words& all, const Words& first) {
    return all.size() >= first.size() && std::equal(first.begin(), first.end(), all.begin());
}

} // namespace

/// The church and the theatre organ as they are supplied.
class PipeConsolesTest : public QObject {
    Q_OBJECT

    ScratchFolder folder_;

private slots:
    // First, since a child starts with its parent's size.
    void fullOrganFitsInEightyMegabytes() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("the sanitizer's own memory would count");
#endif
        QCOMPARE(QProcess::execute(HALFMOON_PROGRAM_PATH, {"render", "demo", "--console", "church", "--set", "tutti=on",
                                                           "-o", folder_.path("full.wav").c_str()}),
                 0);
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        qInfo("%.1f MB", static_cast<double>(usage.ru_maxrss) / 1024);
        CHECK_BETWEEN(static_cast<double>(usage.ru_maxrss) / 1024, 10, 80);
    }

    void stopsKeepTheNumbersThatProfilesKnowThemBy() {
        const Words lines = split(readText(HALFMOON_SOURCE_DIR "/tests/samples/stop-order-1.0.txt"), '\n');
        for (const std::string& line : {lines.at(1), lines.at(2)}) {
            Words stops = split(line, ' ');
            const ControlTable controls = loadDescription(stops.front()).spec.controls;
            stops.erase(stops.begin());
            QVERIFY(beginsWith(idsOfRow("stops", controls), stops));
            for (int division = 1; !stops.empty(); ++division) {
                const std::string prefix = split(stops.front(), '.').front() + ".";
                const auto end = std::ranges::find_if(stops, [&](const auto& id) { return !id.starts_with(prefix); });
                QVERIFY(beginsWith(idsOfRow("division." + std::to_string(division), controls), {stops.begin(), end}));
                stops.erase(stops.begin(), end);
            }
        }
    }

    void soDoTheStopsThatWereAddedLater() {
        const Words lines = split(readText(HALFMOON_SOURCE_DIR "/tests/samples/stop-order-1.1.txt"), '\n');
        for (const std::string& line : {lines.at(1), lines.at(2), lines.at(3)}) {
            const Words words = split(line, ' ');
            const ControlTable controls = loadDescription(words.front()).spec.controls;
            QVERIFY2(beginsWith(idsOfRow("stops", controls), {words.begin() + 1, words.end()}), words.front().c_str());
        }
    }

    void aPlayersOwnStopKeepsItsNumberAndAnAdditionItsPlaceOnTheJamb() {
        const Description console = loadDescription(folder_.write("own.toml", R"(extends = "church"
            divisions.pedal.stops.cornet = { voice = "trompette8", feet = 2 })"));
        QCOMPARE(idsOfRow("stops.37", console.spec.controls), Words{"pedal.cornet"});
        QCOMPARE(console.pipePanel.divisions.back().stops.front().pitch, "32′");
    }

    void aPlayersOwnTubaTakesNothingFromTheSuppliedOne() {
        const auto played = [&](const std::string& name) {
            const std::string path = folder_.write("own.toml", "extends = \"church\"\ndivisions.choir.stops." + name +
                                                                   R"( = { voice = "trompette8", feet = 8 })");
            return drawnAlone(path, "stop.choir." + name + "=on choir.swell=0")
                .play("choir", 60, 0.5)
                .run(1.5)
                .after(1);
        };
        CHECK_NEAR(rmsDb(played("tuba")), rmsDb(played("fanfare")), 0.5);
    }

    void aConsoleCanDropWhatTheAdditionsStandOn() {
        const Description console = loadDescription(folder_.write("small.toml", R"(extends = "theatre"
            remove = ["keyboards.pedal", "divisions.pedal", "sources.solo.traps", "sources.solo.ranks.kinura"])"));
        QVERIFY(console.spec.controls.find("stop.solo.post-horn-8"));
        for (const char* id : {"stop.pedal-second.bass-drum", "stop.accompaniment.snare-drum", "stop.solo.kinura-8"}) {
            QVERIFY(!console.spec.controls.find(id));
        }
    }

    void thePlenumIsSixToEightDecibelsAboveTheFoundations() {
        const auto levelDb = [](const std::string& general) {
            return aWeightedDb(hymn(ConsoleRig("church").set("general." + general + "=on")));
        };
        std::vector<double> levelsDb;
        for (const char* general : {"2", "5", "6", "7", "8", "12"}) {
            levelsDb.push_back(levelDb(general));
            qInfo("general %s: %+.1f dB(A)", general, levelsDb.back() - levelsDb.front());
        }
        QVERIFY(std::ranges::is_sorted(levelsDb));
        CHECK_BETWEEN(levelsDb[3] - levelsDb[1], 6, 8);
    }

    void theChurchGivesBackTwiceThePowerOfTheDirectSound() {
        const auto played = [](const std::string& assignments) {
            return hymn(ConsoleRig("church").set("general.7=on" + assignments));
        };
        const Stereo whole = played("");
        const Stereo dry = played(" room.mix=0");
        const Stereo wet = played(" room.mix=1");
        // Least squares for the share of each in the whole.
        const auto dot = [](const Stereo& one, const Stereo& other) {
            return std::inner_product(one.left.samples.begin(), one.left.samples.end(), other.left.samples.begin(),
                                      0.0);
        };
        const double dryShare = dot(whole, dry) * dot(wet, wet) - dot(whole, wet) * dot(dry, wet);
        const double wetShare = dot(whole, wet) * dot(dry, dry) - dot(whole, dry) * dot(dry, wet);
        const double wetnessDb = db(wetShare / dryShare) + rmsDb(wet.left) - rmsDb(dry.left);
        qInfo("%+.1f dB", wetnessDb);
        CHECK_NEAR(wetnessDb, 3, 1.5);
    }

    void fullOrganStaysOffTheLimiterUnderTenKeysAndTwoPedals() {
        for (const char* assignment : {"tutti=on", "general.12=on"}) {
            const double fullDb = peakOfBothDb(tenKeys(ConsoleRig("church").set(assignment), "great"));
            qInfo("%s: %.1f dB", assignment, fullDb);
            // The limiter would hold it at -1.
            CHECK_BETWEEN(fullDb, -6, -1.2);
        }
    }

    void reedsOffLeavesTheFluesOfTheTuttiAlone() {
        const Description console = loadDescription("church");
        std::string reeds;
        std::string flues;
        for (const DivisionFace& division : console.pipePanel.divisions) {
            for (const StopFace& stop : division.stops) {
                (stop.colour == "red" ? reeds : flues) += " " + console.spec.controls[stop.control].id + "=on";
            }
        }
        const auto played = [](const std::string& assignments) {
            return drawnAlone("church", "coupler.swell-to-great=on coupler.choir-to-great=on" + assignments)
                .play("great", 60, 0.01)
                .play("pedal", 48, 0.01)
                .run(0.5);
        };
        QVERIFY(played(flues + reeds + " ventil.reeds-off=on").samples == played(flues).samples);
        CHECK_ABOVE(rmsDb(played(reeds)), -40);
    }

    void theMelodyCouplerRestsWithTheTune() {
        ConsoleRig rig = drawnAlone("church", "coupler.melody=on stop.swell.oboe=on");
        const Signal sound = rig.play("great", 64).play("great", 72, 0, 1).run(2.5);
        CHECK_ABOVE(rmsDb(sound.between(0.3, 1)), -60);
        CHECK_BELOW(rmsDb(sound.after(2)), -120);
    }

    void theVoxSwingsAsFarAsItsTremulantSays() {
        double cents = 0;
        for (const int key : {65, 69, 72, 76}) {
            ConsoleRig rig = drawnAlone("theatre", "stop.solo.vox-8=on vox.tremulant=on");
            const Signal pitch = demodulate(rig.play("solo", key).run(3), temperedHz(key), 80).cents.between(1, 2.5);
            cents += (highest(pitch) - lowest(pitch)) / 2 / 4;
        }
        qInfo("%.1f cents", cents);
        CHECK_NEAR(cents, 40, 5);
    }

    void thePedalTibiaGoesDownToSixteenFeetAndTheSolosToTenorC() {
        const Signal pedal = drawnAlone("theatre", "stop.pedal.tibia-16=on").play("pedal", 36).run(2).after(0.5);
        CHECK_NEAR(strongestLine(pedal).hz, temperedHz(24), 0.2);
        QCOMPARE(peakDb(drawnAlone("theatre", "stop.solo.tibia-16=on").play("solo", 47, 0.1).run(0.5)), -300.0);
    }

    void eachConsoleHasItsOwnRegistrationsAndEachSoundsOnEveryKeyboard() {
        for (const auto& [name, count] : {std::pair{"church", 14U}, {"theatre", 10U}}) {
            const ConsoleRig plain(name);
            const ConsoleSpec& spec = plain.description.spec;
            const RegistrationList list({}, plain.description);
            QCOMPARE(list.entries().size(), count);
            for (const RegistrationEntry& entry : list.entries()) {
                ConsoleRig rig = plain;
                Words refusals;
                for (const auto& [control, value] : recalledValues(entry.values, {}, spec.controls, refusals)) {
                    rig.description.spec.controls.setInitial(control, value);
                }
                QCOMPARE(refusals, Words{});
                rig.set("room.enabled=off");
                for (int keyboard = 0; keyboard < std::ssize(spec.keyboards); ++keyboard) {
                    rig.play(spec.keyboards[keyboard].id, 60, keyboard, keyboard + 0.4);
                }
                const Signal sound = rig.run(4);
                for (int keyboard = 0; keyboard < std::ssize(spec.keyboards); ++keyboard) {
                    CHECK_BETWEEN(rmsDb(sound.between(keyboard + 0.1, keyboard + 0.4)), -56, -18);
                }
            }
        }
        QCOMPARE(RegistrationList({}, loadDescription("b3")).entries().size(), 24U);
        QCOMPARE(RegistrationList({}, SmallOrgan().rig().description).entries().size(), 0U);
    }

    void aRegistrationOfTheWholeOrganPutsOffStopsThatItDoesNotKnow() {
        const Registration whole{{"Mine", "Whole"}, {{"stop.great.principal", "on"}, {"tutti", "off"}}};
        const Registration part{{"Mine", "Part"}, {{"stop.great.principal", "on"}}};
        const RegistrationList list({whole, part}, loadDescription("church"));
        QCOMPARE(list.named("Whole")->values.at("stop.choir.tuba"), "off");
        QCOMPARE(list.named("Whole")->values.at("stop.great.principal"), "on");
        QCOMPARE(list.named("Part")->values.size(), 1U);
    }
};

QTEST_APPLESS_MAIN(PipeConsolesTest)
#include "pipe_consoles_test.moc"
