#include "src/instrument/command_language.h"
#include "src/instrument/sound_editor.h"
#include "tests/support/command_runner.h"

#include <QTest>

#include <csignal>
#include <filesystem>
#include <random>

#include <sys/resource.h>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

using Operation = SoundEditor::Operation;

/// An instrument whose audio device is the test, with an editor that saves into a scratch folder.
struct Editing {
    explicit Editing(const std::string& console, bool isKiosk = false)
        : policy(new KioskPolicy{isKiosk}), host{.policy = policy, .panel = std::make_shared<Document>()},
          instrument(loadDescription(console), host),
          editor(instrument, *policy, folder.path("consoles"), [this](const std::string& next) {
              if (refusesToLoad) {
                  throw InputError("refused");
              }
              instrument.load(loadDescription(next));
          }) {}

    std::string run(const std::string& lines) {
        std::string reply;
        for (const std::string& line : split(lines, ';')) {
            while (!commands.isReadyFor(line) || !instrument.isUpToDate()) {
                std::vector<float> frames(2 * 4800);
                instrument.render(frames);
                instrument.doHousekeeping();
            }
            reply = commands.run(line);
        }
        return reply;
    }

    const Description& playing() const { return *instrument.console()->description; }
    const BusSpec& bus(const std::string& name) const {
        return playing().spec.buses.at(std::ranges::find(playing().spec.buses, name, &BusSpec::name) -
                                       playing().spec.buses.begin());
    }
    Words chain(const std::string& name) const { return wordsOf(bus(name).chain, &EffectSpec::name); }
    /// From its first table on.
    std::string tables() const {
        const std::string text = readText(playing().id);
        return text.substr(std::min(text.find("\n["), text.size()));
    }
    QStringList files() const { return QDir(folder.path("consoles").c_str()).entryList(QDir::Files | QDir::Hidden); }

    std::string writeResponse(const std::string& name, float height) const {
        Signal response{std::vector<float>(2400), 48000};
        response.samples[100] = response.samples[2000] = height;
        folder.writeSound(name, {response});
        return folder.path(name);
    }

    CommandRunner folder;
    std::shared_ptr<KioskPolicy> policy;
    InstrumentHost host;
    Instrument instrument;
    CommandLanguage commands{instrument};
    bool refusesToLoad = false;
    SoundEditor editor;
};

QString refusalOf(const std::function<void()>& edit) {
    try {
        edit();
        return "not refused";
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

#define CHECK_REFUSED(edit, cause)                                                                                     \
    do {                                                                                                               \
        const QString said = refusalOf([&] { edit; });                                                                 \
        QVERIFY2(said.contains(cause), qPrintable(said));                                                              \
    } while (false)

class SoundEditorTest : public QObject {
    Q_OBJECT

private slots:
    void theFileHoldsOnlyWhatDiffers() {
        Editing rig("b3");
        rig.editor.addEffect("main", 0, "phaser");
        rig.editor.moveEffect("main", 0, 2);
        rig.editor.removeEffect("main", 3);
        rig.editor.addEffect("main", 3, "convolution", rig.writeResponse("hall.wav", 0.5F));
        const std::string sub = rig.editor.addOutput({"Sub \"woofer\"", {{"generator.pedal", -3}}, {2}});
        rig.editor.addEffect(sub, 0, "eq");
        rig.run("eq.high_cut=80; upper.drawbars=123456780; expression=0.5");
        rig.run("get expression");
        rig.editor.saveKnobs();
        QCOMPARE(rig.files(), QStringList{"b3-edited.toml"});
        QCOMPARE(readText(rig.playing().id).c_str(),
                 readText(HALFMOON_SOURCE_DIR "/tests/samples/variant-1.toml").c_str());
        QCOMPARE(rig.playing().organId, "b3");
    }

    void aChangeThatIsTakenBackByHandLeavesNothingBehind() {
        Editing rig("b3-studio");
        rig.editor.addEffect("main", 1, "room");
        rig.run("room-3.mix=0.9; get room-3.mix");
        rig.editor.saveKnobs();
        QVERIFY(rig.tables().find("room-3.mix") != std::string::npos);
        rig.editor.removeEffect("main", 1);
        const OutputWiring original = OutputWiring::of(rig.bus("cabinet"));
        rig.editor.rewireOutput("cabinet", {"Other", {{"preamp", 2}}, {8}});
        rig.editor.rewireOutput("cabinet", original);
        rig.editor.removeOutput(rig.editor.addOutput(original));
        QCOMPARE(rig.tables(), "");
    }

    void everyEffectFitsEveryConsole() {
        for (const std::string& console : builtInConsoles().names()) {
            const Description original = loadDescription(console);
            Variant variant("/nowhere/edited.toml", original, "Mine", "");
            Description made = original;
            const std::string bus = original.spec.buses.back().name;
            for (const EffectType& type : effectTypes()) {
                const std::string name = variant.addEffect(bus, 0, type, made);
                made = variant.finish();
                const auto& chain = std::ranges::find(made.spec.buses, bus, &BusSpec::name)->chain;
                QCOMPARE(chain.front().type, &type);
                QCOMPARE(std::ranges::count(chain, name, &EffectSpec::name), 1);
            }
            QVERIFY(Variant::ifUntouched(variant.path(), variant.text()));
        }
    }

    void undoRetracesAnyEditsToTheOriginal() {
        Editing rig("a100");
        std::mt19937 random(3);
        std::vector<std::string> texts;
        for (int turn = 0; turn < 40; ++turn) {
            const BusSpec bus = rig.playing().spec.buses[random() % rig.playing().spec.buses.size()];
            const auto place = [&] { return static_cast<int>(random() % bus.chain.size()); };
            if (turn % 10 == 9) {
                rig.editor.addOutput({"More", {{bus.name, -6}}, {turn / 10 + 2}});
            } else if (bus.chain.empty() || turn % 3 == 0) {
                rig.editor.addEffect(bus.name, 0, Words{"rotary", "room", "preamp", "eq"}[random() % 4]);
            } else if (bus.chain.size() > 1 && turn % 3 == 1) {
                rig.editor.moveEffect(bus.name, 0, static_cast<int>(bus.chain.size()) - 1);
            } else {
                rig.editor.removeEffect(bus.name, place());
            }
            texts.push_back(readText(rig.playing().id));
        }
        QCOMPARE(rig.files().size(), 1);
        for (; !texts.empty(); texts.pop_back()) {
            QCOMPARE(readText(rig.playing().id), texts.back());
            rig.editor.undo();
        }
        QCOMPARE(rig.playing().id, "a100");
        QCOMPARE(rig.editor.lastOperation(), Operation::none);
        QCOMPARE(rig.files(), QStringList());
    }

    void controlsStayAndAnEffectComesBackAsItWas() {
        Editing rig("b3");
        rig.run("upper.drawbars=123456780; expression=0.25; room.mix=0.75; amplifier.drive=0.5; get room.mix");
        rig.editor.removeEffect("main", 2);
        QCOMPARE(rig.run("get upper.drawbars"), "upper.drawbars=12 3456 780");
        QCOMPARE(rig.run("get expression"), "expression=0.25");
        rig.editor.saveKnobs();
        QVERIFY(rig.editor.movedKnobs().empty());
        rig.editor.undo();
        QCOMPARE(rig.run("get amplifier.drive"), "amplifier.drive=0.5");
        rig.run("upper.drawbars=888000008; get upper.drawbars");
        rig.editor.undo();
        QCOMPARE(rig.run("get room.mix"), "room.mix=0.75");
        QCOMPARE(rig.run("get upper.drawbars"), "upper.drawbars=88 8000 008");
    }

    void anAddedEffectIsOnAndAnswersToThePanel() {
        Editing rig("b3");
        rig.editor.addEffect(rig.editor.addOutput({"Gallery", {{"preamp"}}, {2, 3}}), 0, "rotary");
        QCOMPARE(rig.chain("output-2"), Words{"rotary-2"});
        QCOMPARE(rig.bus("output-2").chain[0].controls[0], rig.playing().spec.controls.indexOf("rotary.speed"));
        rig.editor.removeEffect("preamp", 1);
        rig.editor.addEffect("main", 0, "spring");
        QCOMPARE(rig.run("get spring-tank.enabled"), "spring-tank.enabled=on");
    }

    void anInputKeepsItsSwitchAndNoLoopIsOffered() {
        Editing rig("b3-studio");
        rig.editor.rewireOutput("main", {"Leslie 1", {{"stomp", 0}, {"generator.pedal", -12}}, {0, 1}});
        const std::vector<SendSpec>& inputs = rig.bus("main").inputs;
        QCOMPARE(inputs[0].gate, rig.playing().spec.controls.find("speakers"));
        QCOMPARE(inputs[0].openAt, (std::vector<float>{1, 2}));
        QCOMPARE(inputs[0].gain, 1.0F);
        QVERIFY(!inputs[1].gate && std::abs(inputs[1].gain - 0.2512F) < 1e-4);

        const std::string echo = rig.editor.addOutput({"Echo", {{"main"}}, {7}});
        const Words offered = possibleInputs(rig.playing().spec, "main");
        QVERIFY(findWord(offered, "cabinet") && !findWord(offered, "main") && !findWord(offered, echo));
        CHECK_REFUSED(rig.editor.rewireOutput("main", {"Loop", {{echo}}, {0}}), "feeds itself");
        CHECK_REFUSED(rig.editor.removeOutput("main"), "“Echo” plays this output");
        for (const char* output : {echo.c_str(), "main", "leslie-2", "cabinet"}) {
            rig.editor.removeOutput(std::string(output));
        }
        CHECK_REFUSED(rig.editor.removeOutput("subwoofer"), "last output");
        CHECK_REFUSED(rig.editor.addOutput({" ", {{"preamp"}}, {0}}), "name");
        CHECK_REFUSED(rig.editor.addOutput({"A", {}, {0}}), "what the output plays");
        CHECK_REFUSED(rig.editor.addOutput({"A", {{"preamp"}}, {}}), "channel");
        QCOMPARE(rig.files().size(), 1);
    }

    void whatThePlayerMadeFollowsAndOutlastsTheProgram() {
        Editing rig("church");
        rig.run("cancel=on; stop.great.trumpet=on; set=on; general.1=on; set=off; pitch=415; get pitch");
        Registrations& registrations = rig.instrument.registrations();
        registrations.store("Mine", "Reed", rig.instrument.console()->state->controlValues(),
                            Registrations::Scope::panel);
        rig.editor.addEffect("main", 0, "eq");
        QCOMPARE(registrations.current().value_or(RegistrationKey{}).name, "Reed");
        rig.run("eq.bass=3; set=on; general.2=on; set=off; cancel=on; get pitch");
        rig.instrument.doHousekeeping();

        const std::string variant = rig.playing().id;
        for (const std::string& console : {std::string("church"), variant}) {
            rig.instrument.load(loadDescription("lite"));
            rig.instrument.load(loadDescription(console));
            QCOMPARE(rig.run("get pitch"), "pitch=415");
            QCOMPARE(rig.run("cancel=on; general.1=on; get stop.great.trumpet"), "stop.great.trumpet=on");
            QCOMPARE(rig.run("cancel=on; general.2=on; get stop.great.trumpet"), "stop.great.trumpet=on");
        }
        rig.instrument.load(loadDescription("church"));
        rig.run("get pitch");
        rig.instrument.load(loadDescription(variant));
        QCOMPARE(rig.run("get eq.bass"), "eq.bass=3");
    }

    void rewiredPresetKeysFollow() {
        Editing rig("b3");
        rig.instrument.registrations().rewire("upper.c#.drawbars", "808080808");
        rig.editor.addEffect("main", 0, "eq");
        QCOMPARE(Instrument(loadDescription(rig.playing().id), rig.host).snapshot().controls.at("upper.c#.drawbar.1"),
                 "8");
        QCOMPARE(rig.instrument.registrations().wiring().size(), 1U);
    }

    void aFileThatSomeoneWroteIsExtendedAndLeftAlone() {
        Editing rig("b3");
        rig.editor.addEffect("main", 0, "eq");
        const std::string annotated = readText(rig.playing().id) + "# For the hall.\n";
        const std::string own = "extends = 'b3' # mine\r\n[outputs.main]\r\nchain = 'Room'\r\n";
        for (const auto& [name, text] : {std::pair("consoles/b3-edited.toml", annotated), {"elsewhere.toml", own}}) {
            const std::string path = rig.folder.write(name, text);
            rig.instrument.load(loadDescription(path));
            Words wanted = rig.chain("main");
            wanted.insert(wanted.begin(), "chorus");
            rig.editor.addEffect("main", 0, "chorus");
            QCOMPARE(rig.chain("main"), wanted);
            QCOMPARE(canonicalPath(rig.playing().files.at(1)), canonicalPath(path));
            QCOMPARE(rig.folder.read(name), text);
        }
    }

    void aFileThatChangedElsewhereIsNotOverwritten() {
        Editing rig("b3");
        rig.editor.addEffect("main", 0, "eq");
        const std::string changed =
            QString(readText(rig.playing().id).c_str()).replace("\"eq\"", "\"swell\"").toStdString();
        rig.folder.write("consoles/b3-edited.toml", changed);
        CHECK_REFUSED(rig.editor.removeEffect("main", 0), "no longer what is playing");
        CHECK_REFUSED(rig.editor.undo(), "changed elsewhere");
        QCOMPARE(rig.folder.read("consoles/b3-edited.toml"), changed);
    }

    void discardingCanBeUndoneAndSparesWhatIsExtended() {
        Editing rig("b3");
        CHECK_REFUSED(rig.editor.discard(), "b3");
        rig.editor.addEffect("main", 0, "eq");
        rig.editor.rename("  Stage\n organ ");
        rig.editor.discard();
        QCOMPARE(rig.playing().id, "b3");
        QCOMPARE(rig.files(), QStringList());
        rig.editor.undo();
        QCOMPARE(rig.playing().name, "Stage organ");
        rig.folder.write("consoles/heir.toml", "extends = 'b3-edited.toml'");
        CHECK_REFUSED(rig.editor.discard(), "heir.toml extends it");
        QCOMPARE(rig.files().size(), 2);
    }

    void aResponseIsCopiedAndABadOneChangesNothing() {
        Editing rig("b3");
        const std::string stick = rig.writeResponse("hall.wav", 0.5F);
        rig.editor.addEffect("main", 0, "convolution", stick);
        rig.editor.setResponse("convolution", rig.writeResponse("hall.wav", 0.25F));
        rig.editor.setResponse("convolution", stick);
        QCOMPARE(QDir(rig.editor.responseFolder().c_str()).entryList(QDir::Files),
                 (QStringList{"hall-2.wav", "hall.wav"}));
        std::filesystem::remove(stick);
        rig.instrument.load(loadDescription(rig.playing().id));

        const auto before = rig.instrument.console();
        const std::string text = readText(rig.playing().id);
        for (const std::string& bad :
             {stick, rig.folder.write("text.wav", "no sound"), rig.folder.write("empty.wav", ""),
              rig.writeResponse("silent.wav", 0), rig.folder.path("consoles")}) {
            CHECK_REFUSED(rig.editor.setResponse("convolution", bad), bad.c_str());
            CHECK_REFUSED(rig.editor.addEffect("preamp", 0, "convolution", bad), "no impulse response");
        }
        QCOMPARE(rig.instrument.console(), before);
        QCOMPARE(readText(rig.playing().id), text);
    }

    void aWriteOrALoadThatFailsChangesNothing() {
        Editing rig("b3");
        rig.folder.write("consoles", "a file in the folder's place");
        CHECK_REFUSED(rig.editor.addEffect("main", 0, "eq"), "cannot be written");
        QCOMPARE(rig.playing().id, "b3");
        std::filesystem::remove(rig.folder.path("consoles"));
        rig.editor.addEffect("main", 0, "eq");
        const auto before = rig.instrument.console();
        const std::string text = readText(rig.playing().id);

        // As on a disk that fills up in the middle of the file.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString said = refusalOf([&] { rig.editor.removeEffect("main", 1); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(said.contains("b3-edited.toml cannot be written"), qPrintable(said));

        rig.refusesToLoad = true;
        CHECK_REFUSED(rig.editor.removeEffect("main", 1), "refused");
        CHECK_REFUSED(rig.editor.undo(), "refused");
        QCOMPARE(rig.instrument.console(), before);
        QCOMPARE(readText(rig.playing().id), text);
        QCOMPARE(rig.files().size(), 1);
        QCOMPARE(rig.editor.lastOperation(), Operation::add);
    }

    void aLockedKioskChangesNothing() {
        Editing rig("b3", true);
        CHECK_REFUSED(rig.editor.addEffect("main", 0, "convolution", rig.writeResponse("hall.wav", 0.5F)), "locked");
        QVERIFY(!std::filesystem::exists(rig.folder.path("consoles")));
        rig.policy->isLocked = false;
        rig.editor.addEffect("main", 0, "eq");
        rig.policy->isLocked = true;
        CHECK_REFUSED(rig.editor.undo(), "locked");
        CHECK_REFUSED(rig.editor.discard(), "locked");
    }

    void aVariantNeedsAnOriginal() {
        const ScratchFolder folder;
        CHECK_REFUSED(loadDescription(folder.write("lone.toml", "variant = true")),
                      "lone.toml:1: a variant needs 'extends'");
    }
};

QTEST_GUILESS_MAIN(SoundEditorTest)
#include "sound_editor_test.moc"
