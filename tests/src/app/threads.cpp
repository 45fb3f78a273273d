// A whole session with all its threads at once: MIDI, player, recorder, audio supervisor, web server and a PortAudio
// stream. It is meant to run under ThreadSanitizer, by threads.sh. No device fails here: recovery loads a second copy
// of PortAudio with RTLD_DEEPBIND, which the sanitizer refuses.

#include "src/app/audio_output.h"
#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/devices/quitting.h"
#include "src/remote/remote.h"
#include "tests/support/web_request.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

using namespace halfmoon;

/// These libraries are not instrumented, so their own locks are invisible and their allocations would pass for races.
extern "C" const char* __tsan_default_suppressions() { // NOLINT(bugprone-reserved-identifier)
    return "called_from_lib:libQt6Core.so\n"
           "called_from_lib:libQt6Multimedia.so\n"
           "called_from_lib:libglib-2.0.so\n"
           "called_from_lib:libpulse.so\n"
           "called_from_lib:libpulsecommon-*.so\n";
}

namespace {

void waitUntil(const char* what, const std::function<bool()>& holds) {
    for (const QDeadlineTimer deadline(std::chrono::minutes(2)); !holds(); QCoreApplication::processEvents()) {
        if (deadline.hasExpired()) {
            throw std::runtime_error(std::string("it never happened that ") + what);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

/// On the MIDI thread, as a keyboard's messages would be, which no test can count on having.
void playFromMidi(Session& session, std::uint8_t note, bool down) {
    session.midi().post([=](Router& router, MidiOutcome& outcome) {
        router.setPorts({{-1, "Manual"}}, outcome);
        for (const MidiMessage& message : {MidiMessage{0x90, note, down ? note : std::uint8_t{0}}, {0xB0, 11, note}}) {
            router.take(-1, message, LiveClock::now(), outcome);
        }
    });
}

void playRound(Session& session, const std::string& console, const AudioSettings& audio) {
    // No demo plays it.
    constexpr std::uint8_t kNote = 95;
    test::WebRequest tablet(session.remote(), test::kSocketRequest);
    test::WebRequest script(session.remote(), "GET /main.js HTTP/1.1");
    test::WebRequest command(session.remote(), "POST /api/command HTTP/1.1");
    waitUntil("the remote answered", [&] {
        return tablet.hasReceived("panel {") && script.hasReceived("200 OK") && command.hasReceived("200 OK");
    });
    session.loadConsole(console);
    session.player().play(kDemoPiece);
    session.instrument().registrations().step(1);
    session.startRecording();
    playFromMidi(session, kNote, true);
    session.chooseAudio(audio);
    session.midi().change([](MidiSetup& setup) { setup.softTakeover = !setup.softTakeover; });
    waitUntil("the device changed", [&] {
        const AudioStatus& status = session.audio().status();
        return status.settled && (audio.device == kNoAudio
                                      ? status.device.empty()
                                      : status.format.sampleRate == audio.sampleRate && status.device == audio.device);
    });
    waitUntil("a second was recorded", [&] {
        session.instrument().doHousekeeping();
        session.player().change({.tempo = 1.5});
        session.commands().run("status");
        playFromMidi(session, 96, session.player().seconds() > 0.5);
        return session.recorder().seconds() > 1;
    });
    waitUntil("the MIDI key went down",
              [&] { return session.commands().run("keys").find("upper:95") != std::string::npos; });
    playFromMidi(session, kNote, false);
    if (session.recorder().keepThat(Session::takesFolder()).isEmpty() || session.recorder().stop().isEmpty()) {
        throw std::runtime_error("nothing was recorded");
    }
    session.panic();
    session.remote().revoke();
}

void playAllRounds() {
    Session session({.audio = kNoAudio});
    session.remote().setForThisRun(RemoteAccess::Service::page, {});
    const std::shared_ptr<void> remote = openRemote(session);
    session.start();
    waitUntil("the MIDI inputs were listed", [&] { return session.midi().isReady(); });
    session.player().setMetronome({.on = true, .beatsPerMinute = 300});
    playRound(session, "b3", {kNoAudio});
    playRound(session, "lite", {"ALSA: pulse", 44100, 4096});
    playRound(session, "m3", {"ALSA: pulse", 48000, 4096});
    playRound(session, "lite", {kNoAudio});
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        playAllRounds();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        endProgram(1);
    }
    endProgram(0);
}
