// JACK's own example clients play the organ, on a JACK server and on PipeWire.
#include "tests/src/devices/listening.h"
#include "tests/support/pipewire_server.h"

#include <optional>

using namespace halfmoon::test;

namespace {

/// No multiple of any buffer.
constexpr int kNoteSpacingFrames = 7001;

/// Either server, with the way to run a JACK client on it.
class Patchbay {
public:
    explicit Patchbay(bool isPipeWire) {
        if (isPipeWire) {
            pipeWire_.emplace(room);
            pipeWire_->addSink("Speakers", 2);
        } else {
            jack_.emplace(room, SoundServer::Kind::jack);
        }
    }

    std::unique_ptr<Daemon> startClient(const QString& command) const {
        const QStringList words = wordsOf(command);
        return std::make_unique<Daemon>(room, words.front(), words.mid(1));
    }

    /// Tries until it works, since a client takes a moment to make its ports.
    bool comesToRun(const QString& command) const {
        const QStringList words = wordsOf(command);
        return comesTrue([&] { return room.run(words.front(), words.mid(1)); });
    }

    std::vector<std::vector<float>> record() const { return jack_ ? jack_->record(2) : pipeWire_->record(2); }

    Room room;

private:
    QStringList wordsOf(const QString& command) const { return ((jack_ ? "" : "pw-jack ") + command).split(' '); }

    std::optional<SoundServer> jack_;
    std::optional<PipeWireServer> pipeWire_;
};

/// From each note's first sound to the next one's, in frames.
std::vector<int> onsetSpacings(const std::vector<float>& sound) {
    std::vector<int> spacings;
    int lastOnset = -1;
    int silentFrames = 0;
    for (int frame = 0; frame < std::ssize(sound); ++frame) {
        if (sound[frame] != 0 && silentFrames > 1000) {
            if (lastOnset >= 0) {
                spacings.push_back(frame - lastOnset);
            }
            lastOnset = frame;
        }
        silentFrames = sound[frame] == 0 ? silentFrames + 1 : 0;
    }
    return spacings;
}

void addServers() {
    QTest::addColumn<bool>("isPipeWire");
    QTest::newRow("JACK") << false;
    QTest::newRow("PipeWire") << true;
}

} // namespace

class PatchedMidiTest : public QObject {
    Q_OBJECT

private slots:
    void notesSoundExactlyAsFarApartAsTheyWereSent_data() { addServers(); }
    void notesSoundExactlyAsFarApartAsTheyWereSent() {
        QFETCH(bool, isPipeWire);
        const Patchbay bay(isPipeWire);
        bay.room.write("halfmoon/settings.toml", "format = 1\n[audio]\nbuffer = 1024");
        RunningProgram program(bay.room, {"--console", bay.room.write("several.toml", kSeveralOutputs)});
        CHECK_SAYS(program, "status", "midi=JACK MIDI");
        program.say("upper.drawbars=888888888\npercussion.enabled=off\ncontacts.bounce=0\ncontacts.click=1");
        const auto sequencer = bay.startClient(QString("jack_midiseq keys %1 0 69 2000").arg(kNoteSpacingFrames));
        QVERIFY(bay.comesToRun("jack_connect keys:out Halfmoon-MIDI:midi_in"));

        // A busy machine can make a note late, so it listens until it has had a second without that.
        QList<int> heard;
        const bool wasExact = comesTrue([&] {
            const auto channels = bay.record();
            const std::vector<int> spacings = channels.empty() ? std::vector<int>() : onsetSpacings(channels[0]);
            heard = {spacings.begin(), spacings.end()};
            return heard.size() >= 5 && heard.count(kNoteSpacingFrames) == heard.size();
        });
        QVERIFY2(wasExact, qPrintable(QDebug::toString(heard)));
        CHECK_QUITS_CLEANLY(program);
    }

    void pullingThePatchLetsGoOfTheKeys_data() { addServers(); }
    void pullingThePatchLetsGoOfTheKeys() {
        QFETCH(bool, isPipeWire);
        const Patchbay bay(isPipeWire);
        RunningProgram program(bay.room, {"--console", "lite"});
        const auto sequencer = bay.startClient("jack_midiseq keys 48000 0 69 47990");
        QVERIFY(bay.comesToRun("jack_connect keys:out Halfmoon-MIDI:midi_in"));
        CHECK_SAYS(program, "keys", "upper:69");
        QVERIFY(bay.comesToRun("jack_disconnect keys:out Halfmoon-MIDI:midi_in"));
        QVERIFY(comesTrue([&] { return program.ask("keys") == "keys"; }));
        CHECK_QUITS_CLEANLY(program);
    }

    void lampsAndFadersFollowThroughTheOutput_data() { addServers(); }
    void lampsAndFadersFollowThroughTheOutput() {
        QFETCH(bool, isPipeWire);
        const Patchbay bay(isPipeWire);
        bay.room.write("halfmoon/midi.toml", "format = 1\n[[devices]]\ndevice = 'JACK MIDI'\nfeedback = true\n"
                                             "[[bindings]]\nfrom = 'cc 20'\nchannel = 3\nto = 'upper.drawbar.9'\n");
        RunningProgram program(bay.room, {"--console", "lite"});
        const auto monitor = bay.startClient("stdbuf -oL jack_midi_dump");
        QVERIFY(bay.comesToRun("jack_connect Halfmoon-MIDI:midi_out midi-monitor:input"));
        QVERIFY2(comesTrue([&] {
                     program.say(program.ask("get upper.drawbar.9").endsWith('8') ? "upper.drawbar.9=0"
                                                                                  : "upper.drawbar.9=8");
                     return monitor->output().contains("b2 14 7f");
                 }),
                 monitor->output());
        CHECK_QUITS_CLEANLY(program);
    }
};

QTEST_GUILESS_MAIN(PatchedMidiTest)
#include "patched_midi_test.moc"
