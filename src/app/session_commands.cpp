// The commands of the language that need more than the instrument.

#include "src/app/audio_output.h"
#include "src/app/midi_hub.h"
#include "src/app/session.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

std::string statusOf(Session& session) {
    const AudioStatus& audio = session.audio().status();
    std::string text = fmt::format("status console={}; audio={}", session.instrument().console()->description->id,
                                   audio.device.empty() ? kNoAudio : audio.device);
    if (!audio.device.empty()) {
        text += fmt::format("; rate={}; channels={}; latency_ms={:.1f}", audio.format.sampleRate, audio.format.channels,
                            1000 * session.audio().latencySeconds());
        text += audio.format.bufferFrames > 0 ? fmt::format("; buffer={}", audio.format.bufferFrames) : "";
        text += session.audio().hasRealTimePriority()
                    ? "; realtime=yes"
                    : "; realtime=no (install rtkit, or give your user an rtprio limit in /etc/security/limits.d)";
    }
    text += fmt::format("; dropouts={}", session.dropouts());
    for (const MidiHub::Device& device : session.midi().devices()) {
        text += device.connected ? "; midi=" + device.name : "";
    }
    return text;
}

void requireUnlocked(Session& session) {
    if (!session.policy().allowsSaving(KioskPolicy::Saved::settings)) {
        throw InputError("nothing can be recorded while the kiosk is locked");
    }
}

std::string savedLines(const QStringList& paths) {
    return paths.isEmpty() ? "" : "saved " + paths.join("\nsaved ").toStdString();
}

std::string record(Session& session, const std::string& operand) {
    requireUnlocked(session);
    if (operand.empty()) {
        session.startRecording();
        return {};
    }
    if (lowerCase(operand) != "stop") {
        throw InputError(fmt::format("write 'record' or 'record stop', and not 'record {}'", operand));
    }
    if (!session.recorder().isRecording()) {
        throw InputError("nothing is being recorded");
    }
    return savedLines(session.recorder().stop());
}

std::string keep(Session& session, const std::string& /*operand*/) {
    requireUnlocked(session);
    return savedLines(session.recorder().keepThat(Session::takesFolder()));
}

void requirePiece(const Player& player) {
    if (player.score() == nullptr) {
        throw InputError("no piece is open; begin one with 'play'");
    }
}

std::string resumePiece(Player& player, const std::string& /*operand*/) {
    requirePiece(player);
    player.resume();
    return {};
}

std::string seekPiece(Player& player, const std::string& seconds) {
    requirePiece(player);
    player.seek(std::clamp(parseNumber(seconds), 0.0, player.score()->seconds));
    return {};
}

} // namespace

void Session::addCommands() {
    const auto play = [this](const std::string& path) {
        player_.play(path.empty() ? kDemoPiece : path);
        return std::string();
    };
    const auto changeConsole = [this](const std::string& name) {
        loadConsole(name);
        return std::string();
    };
    const auto tune = [this](const std::string& path) {
        loadScale(path);
        return std::string();
    };
    commands_.add({"panic", "", "stop the player, and let go of every key", withoutReply([this] { panic(); }), false});
    commands_.add({"play", "[FILE.mid]", "play a MIDI file, or the demo", play});
    commands_.add({"stop", "", "stop the player", withoutReply([this] { player_.stop(); }), false});
    commands_.add({"pause", "", "pause the player", withoutReply([this] { player_.pause(); }), false});
    commands_.add({"resume", "", "play the open piece on", std::bind_front(resumePiece, std::ref(player_))});
    commands_.add({"seek", "SECONDS", "go to that time in the piece", std::bind_front(seekPiece, std::ref(player_))});
    commands_.add(
        {"record", "[stop]", "begin a take, or end it and print its files", std::bind_front(record, std::ref(*this))});
    commands_.add({"keep", "", "save the last ten minutes as a MIDI file", std::bind_front(keep, std::ref(*this))});
    commands_.add({"console", "NAME", "change the console, and remember it", changeConsole});
    commands_.add({"scale", "FILE.scl", "tune the pipes to a Scala file", tune});
    commands_.add(
        {"status", "", "print the console and the devices", [this](const std::string&) { return statusOf(*this); }});
}

} // namespace halfmoon
