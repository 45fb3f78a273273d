#include "src/voicing/sets/odf_combinations.h"
#include "src/voicing/sets/organ_set.h"
#include "tests/support/checks.h"
#include "tests/support/organ_definition.h"
#include "tests/support/scratch_folder.h"

#include <QProcess>
#include <QTest>

#include <filesystem>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const std::string kOneStop = organSection(1) + manualSection(1, "Great", {101}) + stopSection(101, "Flute 8'", "flute");
const std::string kTwoStops = organSection(1) + manualSection(1, "Great", {101, 102}) +
                              stopSection(101, "Flute 8'", "flute") + stopSection(102, "Octave 4'", "octave");

SetOrgan organOf(const std::string& text) {
    return readOdf(IniFile(text, "a.organ")).organ;
}

QString errorOf(const std::function<void()>& act) {
    try {
        act();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string rankSection(int number, const std::string& name, const std::string& more = {}) {
    return fmt::format("[Rank{:03}]\nName={}\nFirstMidiNoteNumber=60\nWindchestGroup=1\n{}{}", number, name,
                       pipeLines(name, 60, 24), more);
}

std::string stopOfRanks(int number, const std::string& name, const std::string& ranks) {
    return fmt::format("[Stop{:03}]\nName={}\nNumberOfAccessiblePipes=12\nFirstAccessiblePipeLogicalKeyNumber=1\n{}",
                       number, name, ranks);
}

} // namespace

class SetsTest : public QObject {
    Q_OBJECT

private slots:
    void namesAreReadInEitherEncoding() {
        const auto named = [](const std::string& name) {
            return organSection(1) + manualSection(1, "Great", {101}) + stopSection(101, name, "r");
        };
        for (const std::string& text :
             {named("R\xF6rfl\xF6jt 4' ; a comment"), "\xEF\xBB\xBF" + named("Rörflöjt 4'")}) {
            const SetStop stop = organOf(text).divisions.at(0).stops.at(0);
            QCOMPARE(stop.name, "Rörflöjt 4'");
            QCOMPARE(stop.id, "rorflojt-4");
        }
    }

    void levelsMultiplyAndTuningsAddFromTheOrganDown() {
        const SetOrgan organ =
            organOf(organSection(1, "amplitudelevel=50\nPitchTuning=+10\n") + manualSection(1, "Great", {101}) +
                    "[WindchestGroup001]\nGain=-2,5\n" +
                    stopSection(101, "Flute", "f", "AmplitudeLevel=200\nPipe002Gain=1\nPipe002PitchTuning=-0100\n"));
        const SetPipe& pipe = organ.ranks.at(0).pipes.at(1);
        QVERIFY(std::abs(pipe.gainDb + 1.5) < 1e-9);
        QCOMPARE(pipe.tuningCents, -90.0);
    }

    void aReferenceSharesThePipeAndADummyIsSilent() {
        const SetOrgan organ =
            organOf(organSection(1) + manualSection(1, "Great", {101, 102}) +
                    stopSection(101, "Gamba", "g", "Pipe001=REF:001:002:003\nPipe002=REF:1:2:4\nPipe012=DUMMY\n") +
                    stopSection(102, "Flute", "f"));
        const std::vector<SetStop>& stops = organ.divisions.at(0).stops;
        const int flute = stops.at(1).spans.at(0).rank;
        QCOMPARE(stops[0].spans.size(), 2U);
        QVERIFY(stops[0].spans[0] == (RankSpan{flute, 60, 61, 2}));
        QCOMPARE(stops[0].spans[1].lowestKey, 62);
        QCOMPARE(stops[0].spans[1].highestKey, 70);
    }

    void referencesThatGoRoundAreRefused() {
        const std::string text = kTwoStops + "Pipe001=REF:1:2:2\nPipe002=REF:1:2:1\n";
        QVERIFY(errorOf([&] { organOf(text); }).contains("leads to no pipe"));
    }

    void ranksAreStackedSplicedAndBorrowedAtTheOctave() {
        const SetOrgan organ = organOf(
            organSection(1) + manualSection(1, "Great", {1, 2}) + rankSection(1, "Flute") + rankSection(2, "Viol") +
            stopOfRanks(1, "Viol 8",
                        "NumberOfRanks=2\nRank001=1\nRank001PipeCount=5\nRank002=2\nRank002FirstAccessibleKeyNumber="
                        "6\nRank002FirstPipeNumber=6\n") +
            stopOfRanks(2, "Flute 4", "NumberOfRanks=1\nRank001=1\nRank001FirstPipeNumber=13\n"));
        const std::vector<SetStop>& stops = organ.divisions.at(0).stops;
        QVERIFY(stops.at(0).spans == (std::vector<RankSpan>{{0, 60, 64, 0}, {1, 65, 71, 0}}));
        QVERIFY(stops.at(1).spans == (std::vector<RankSpan>{{0, 60, 71, 12}}));
    }

    void ofSeveralMicrophonePositionsOneIsKeptWithoutItsFader() {
        const SetOrgan organ =
            organOf(organSection(1) + manualSection(1, "Great", {1}) + rankSection(1, "Flute rear") +
                    rankSection(2, "Flute front") +
                    "[WindchestGroup001]\nNumberOfEnclosures=2\nEnclosure001=1\nEnclosure002=2\n"
                    "[Enclosure001]\nName=Front\nAmpMinimumLevel=0\n[Enclosure002]\nName=Swell\nAmpMinimumLevel=10\n" +
                    stopOfRanks(1, "Flute", "NumberOfRanks=2\nRank001=1\nRank002=2\n"));
        QCOMPARE(wordsOf(organ.ranks, &SetRank::name), Words{"Flute front"});
        QCOMPARE(wordsOf(organ.enclosures, &SetEnclosure::name), Words{"Swell"});
        QCOMPARE(organ.enclosures[0].closedDb, 20.0);
    }

    void aSwitchIsTheKnobAndASecondOneAVentil() {
        const SetOrgan organ = organOf(
            organSection(1) + manualSection(1, "Great", {101, 102, 103}) +
            "[Switch001]\nName=Montre 8\nDefaultToEngaged=Y\n[Switch002]\nName=Trompette 8\n[Switch003]\nName=Clairon "
            "4\n"
            "[Switch004]\nName=Appel d'anches\n[Switch005]\nName=Blower\n" +
            stopSection(101, "S1", "m", "Function=And\nSwitchCount=2\nSwitch001=1\nSwitch002=5\n") +
            stopSection(102, "S2", "t", "Function=And\nSwitchCount=3\nSwitch001=5\nSwitch002=4\nSwitch003=2\n") +
            stopSection(103, "S3", "c", "Function=And\nSwitchCount=3\nSwitch001=3\nSwitch002=4\nSwitch003=5\n"));
        QCOMPARE(wordsOf(organ.divisions.at(0).stops, &SetStop::name), (Words{"Montre 8", "Trompette 8", "Clairon 4"}));
        QCOMPARE(organ.drawnAtStart, Words{"great.montre-8"});
        QCOMPARE(organ.ventils.size(), 1U);
        QCOMPARE(organ.ventils[0].stops, (Words{"great.trompette-8", "great.clairon-4"}));
    }

    void noisesAreLeftOutAndCounted() {
        const SetOrgan organ =
            organOf(organSection(1) + manualSection(1, "Great", {101, 102, 103}) + stopSection(101, "Flute", "f") +
                    stopSection(102, "Key action", "k", "Percussive=Y\nDefaultToEngaged=Y\n") +
                    stopSection(103, "Wind", "w", "NumberOfLogicalPipes=1\nNumberOfAccessiblePipes=1\n"));
        QCOMPARE(organ.stopCount(), 1);
        QCOMPARE(organ.leftOut.at(0), "2 noises");
    }

    void errorsNameTheFileTheLineAndTheCause() {
        QCOMPARE(errorOf([] { organOf("[Organ]\nChurchName=A\nNumberOfManuals=many\n"); }).left(10), "a.organ:3:");
        QVERIFY(errorOf([] { organOf(organSection(1) + manualSection(1, "Great", {7})); }).contains("Stop007"));
        QVERIFY(errorOf([] { organOf(std::string(IniFile::kMostBytes + 1, '\n')); }).contains("MiB"));
    }

    void combinationsComeFromTheDefinitionAndFromFilesBesideIt() {
        const ScratchFolder folder;
        const std::string general =
            "NumberOfStops=2\nStopManual001=1\nStopNumber001=-1\nStopManual002=1\nStopNumber002=2\n";
        const std::string path = folder.write("a.organ", kTwoStops + "[General001]\n" + general);
        QVERIFY(openOrganSet({path}).organ.generals == std::vector<Words>{{"great.octave-4"}});

        folder.write(
            "mine",
            "[Organ]\nChurchName=St Anne\n[FrameGeneral004]\nNumberOfStops=1\nStopManual001=1\nStopNumber001=1\n");
        QCOMPARE(QProcess::execute("gzip", {"-S", ".cmb", folder.path("mine").c_str()}), 0);
        folder.write("other.cmb", "[Organ]\nChurchName=Elsewhere\n[General001]\n" + general);
        QVERIFY(openOrganSet({path}).organ.generals == std::vector<Words>{{"great.flute-8"}});

        const std::string yaml =
            folder.write("list.yaml", R"(info: {content-type: GrandOrgue Combinations, organ-name: Elsewhere}
generals:
  001: {manuals: {001: {name: Great, stops: {001: Flute 8', 002: Octave 4'}}}}
divisionals:
  manual001: {name: Great, combinations: {000: {stops: {002: Octave 4'}}}}
)");
        const SetOrgan organ = openOrganSet({path, 1, {yaml}}).organ;
        QVERIFY(organ.generals == (std::vector<Words>{{"great.flute-8", "great.octave-4"}}));
        QVERIFY(organ.divisions[0].pistons == std::vector<Words>{{"great.octave-4"}});
    }

    void samplesAreFoundInAnyLetterCaseAndEncoding() {
        const ScratchFolder folder;
        std::filesystem::create_directories(folder.path("set/odf"));
        std::filesystem::create_directories(folder.path("set/FLÖTE"));
        std::filesystem::create_directories(folder.path("set/Fl\xFCgel"));
        std::filesystem::copy(folder.write("set/FLÖTE/060.WAV", "sound"), folder.path("set/Fl\xFCgel/c.wav"));
        const std::string text =
            organSection(1) + manualSection(1, "Great", {101}) +
            stopSection(101, "Flute", "..\\fl\xF6te", "Pipe002=.\\..\\Fl\xFCgel\\C.wav\nPipe003=..\\odf\n");
        const OrganSet set = openOrganSet({folder.write("set/odf/a.organ", text)});
        QCOMPARE(set.missingSamples().size(), 10U);
        QCOMPARE(set.files->read(set.pathOf(set.samples().at(1)), 3), "sou");
        // Qt cannot name that folder.
        std::filesystem::remove_all(folder.path("set"));
    }

    void hauptwerkAndEncryptedSetsAreSentToOdfEdit() {
        const ScratchFolder folder;
        for (const std::string& path :
             {folder.write("a.Organ_Hauptwerk_xml", "<?xml?>"), folder.write("a.Organ_Hauptwerk_hbx", "x"),
              folder.write("b.organ", R"(<?xml version="1.0"?><Hauptwerk FileFormat="Organ">)"),
              folder.write("c.organ", std::string("\x93\x00\x17\xF1", 4))}) {
            QVERIFY(isOrganSet(path));
            QVERIFY2(errorOf([&] { openOrganSet({path}); }).contains("OdfEdit"), path.c_str());
        }
        QVERIFY(errorOf([&] { openOrganSet({folder.write("d.orgue", "PK")}); }).contains("damaged"));
    }

    void aeolusPresetsBecomeGeneralsAndABadStopIsLeftOut() {
        const ScratchFolder folder;
        std::filesystem::create_directories(folder.path("Little"));
        std::filesystem::copy("/usr/share/aeolus/stops/flute8.ae0", folder.path("flute8.ae0"));
        folder.write("short.ae0", "AEOLUS");
        folder.write("Little/definition",
                     "/instr/new\n/tuning 415 1 # low\n/manual/new I\n/divis/new Great 0 1\n/rank L 10 flute8.ae0\n"
                     "/rank R 10 short.ae0\n/tremul 4 0.3\n/divis/end\n/group/new I\n/coupler 1 1 C I\n/stop 0 1 1\n"
                     "/stop 0 1 2\n/tremul 1 TR Tremulant\n/group/end\n/instr/end\n");
        QByteArray presets = QByteArray("PRESET").leftJustified(272, '\0');
        presets[14] = 1;
        folder.write("Little/presets",
                     (presets + QByteArray::fromHex("00010000 02000000 00000000 0b000000")).toStdString());
        const SetOrgan organ = openOrganSet({folder.path("Little")}).organ;
        QCOMPARE(organ.pitchHz, 415.0);
        QCOMPARE(organ.temperament.name, "meantone");
        QVERIFY(organ.generals ==
                (std::vector<Words>{{"great.flote-8", "great.tremulant"}, {"great-unison-off", "great.flote-8"}}));
        QVERIFY(organ.leftOut.at(0).starts_with("short.ae0: "));

        folder.write("Little/definition", "/instr/new\n/manual/new I\n/stop 0 4 1\n");
        QVERIFY(errorOf([&] { openOrganSet({folder.path("Little")}); }).contains("definition:3: "));
    }
};

QTEST_GUILESS_MAIN(SetsTest)
#include "sets_test.moc"
