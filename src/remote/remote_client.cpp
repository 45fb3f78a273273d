#include "src/remote/remote_client.h"

#include "src/app/subscribe.h"
#include "src/instrument/registration_key.h"
#include "src/remote/library.h"
#include "src/remote/page_state.h"
#include "src/remote/refusals.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

// What a line counts for against the rate limit, by how long it holds the main thread.
constexpr double kLinesForFileWork = 200;
constexpr double kLinesForList = 50;
/// Its message searches all ids for the nearest.
constexpr double kLinesForRefusal = 20;

} // namespace

bool remoteMayMove(const KioskPolicy& policy, const ControlSpec& control) {
    return !policy.isKiosk || !control.hasLastingEffect();
}

RemoteClient::RemoteClient(Session& session, QStringList wishedLanguages)
    : session_(session), wishedLanguages_(std::move(wishedLanguages)),
      commands_(session.instrument(), std::bind_front(&RemoteClient::send, this)),
      description_(session.instrument().console()->description) {
    subscribe(session.instrument().consoleChanged, this, &RemoteClient::followConsole);
    connect(&session, &Session::panicked, this, [this] { heldKeys_.clear(); });
    addPlayerCommands();
    addLibraryCommands();
    for (const char* word : {"scale", "quit", "remote"}) {
        const auto refuse = [word](const std::string&) -> std::string {
            throw Forbidden(fmt::format("a remote may not use '{}'", word));
        };
        commands_.add({word, "", "", refuse, false});
    }
}

RemoteClient::~RemoteClient() {
    letGo();
}

const Catalogue& RemoteClient::catalogue() const {
    return Catalogue::best(QStringList(session_.language()) + wishedLanguages_);
}

void RemoteClient::addPlayerCommands() {
    commands_.add(
        {"panic", "", "stop the player, and let go of every key", withoutReply([this] { session_.panic(); }), false});
    const auto play = [this](const std::string& name) {
        const bool isDemo = name.empty() || name == kDemoPiece;
        if (!isDemo) {
            requireOwner();
        }
        const std::string path = isDemo ? kDemoPiece : pieceInMusicFolder(name);
        spend(kLinesForFileWork);
        session_.player().play(path);
        return std::string();
    };
    commands_.add({"play", "[PIECE]", "play a MIDI file of the music folder, or the demo", play});
    passOn("stop", "", "stop the player", false);
    passOn("pause", "", "pause the player", false);
    passOn("resume", "", "play the open piece on", false);
    passOn("seek", "SECONDS", "go to that time in the piece", false);
    passOn("record", "[stop]", "begin a take, or end it and print its files", true);
    passOn("keep", "", "save the last ten minutes as a MIDI file", true);
}

void RemoteClient::addLibraryCommands() {
    const auto changeConsole = [this](const std::string& name) {
        const std::string id = consoleIdOf(name, *description_);
        spend(kLinesForFileWork);
        session_.loadConsole(id);
        return std::string();
    };
    const auto listConsoles = [this](const std::string&) {
        spend(kLinesForList);
        return jsonLine("consoles", consoleList(*description_, catalogue()));
    };
    const auto listPieces = [this](const std::string& folder) {
        requireOwner();
        spend(kLinesForList);
        return jsonLine("pieces", pieceList(folder));
    };
    const auto listRegistrations = [this](const std::string&) {
        spend(kLinesForList);
        return jsonLine("registrations", registrationList(session_.instrument().registrations(), catalogue()));
    };
    const auto status = [this](const std::string&) {
        // With the name that `console` takes, in place of a path.
        const std::string id = "console=" + description_->id;
        std::string text = session_.commands().run("status");
        return text.replace(text.find(id), id.size(), "console=" + nameOfConsole(*description_));
    };
    commands_.add({"status", "", "print the console and the devices", status});
    commands_.add({"console", "NAME", "change the console, and remember it", changeConsole});
    commands_.add(
        {"store", "BANK/NAME", "keep the panel as a registration", std::bind_front(&RemoteClient::store, this)});
    commands_.add({"consoles", "", "list the consoles, as JSON", listConsoles, false});
    commands_.add({"pieces", "[FOLDER]", "list the music folder, as JSON", listPieces, false});
    commands_.add({"registrations", "", "list the registrations, as JSON", listRegistrations, false});
}

void RemoteClient::passOn(const std::string& word, const std::string& operands, const std::string& summary,
                          bool isForOwner) {
    const auto run = [this, word, isForOwner](const std::string& rest) {
        if (isForOwner) {
            requireOwner();
            spend(kLinesForFileWork);
        }
        return session_.commands().run(word + " " + rest);
    };
    commands_.add({word, operands, summary, run});
}

void RemoteClient::requireOwner() const {
    if (session_.policy().isKiosk) {
        throw Forbidden("a kiosk's visitors may not open or save files");
    }
}

std::string RemoteClient::store(const std::string& bankAndName) {
    requireOwner();
    spend(kLinesForFileWork);
    const RegistrationKey key = keyFromText("own/" + bankAndName);
    Instrument& instrument = session_.instrument();
    instrument.registrations().store(key.bank, key.name, instrument.console()->state->controlValues(),
                                     Registrations::Scope::panel);
    return {};
}

void RemoteClient::spend(double lines) {
    if (!rate_.take(lines)) {
        throw TooFast();
    }
}

std::string RemoteClient::run(std::string_view line) {
    spend(1);
    try {
        std::string reply = commands_.run(line);
        if (!trimmed(line).empty() && reply.empty()) {
            emit session_.playedElsewhere();
        }
        return reply;
    } catch (const InputError&) {
        rate_.charge(kLinesForRefusal);
        throw;
    }
}

void RemoteClient::send(const Event& event) {
    if (event.type == EventType::set) {
        const ControlSpec& control = description_->spec.controls[event.control];
        if (!remoteMayMove(session_.policy(), control)) {
            throw Forbidden(fmt::format("a kiosk's visitors may not move '{}'", control.id));
        }
        if (control.momentary && event.value > control.minimum) {
            heldControls_.insert(control.id);
        } else {
            heldControls_.erase(control.id);
        }
    } else if (event.type == EventType::keyDown || event.type == EventType::keyUp) {
        // The engine counts who holds a key, so a client must neither count twice nor end another's hold.
        const std::pair<int, int> key(event.keyboard, event.note);
        const bool changes = event.type == EventType::keyDown ? heldKeys_.insert(key).second : heldKeys_.erase(key) > 0;
        if (!changes) {
            return;
        }
    }
    session_.instrument().send(event);
}

void RemoteClient::letGo() {
    if (heldKeys_.empty() && heldControls_.empty()) {
        return;
    }
    for (const auto& [keyboard, note] : std::exchange(heldKeys_, {})) {
        session_.instrument().send(Event::key(EventType::keyUp, keyboard, note));
    }
    const ControlTable& controls = description_->spec.controls;
    for (const std::string& id : std::exchange(heldControls_, {})) {
        if (const auto control = controls.find(id)) {
            session_.instrument().send(Event::set(*control, controls[*control].minimum));
        }
    }
    emit session_.playedElsewhere();
}

void RemoteClient::followConsole() {
    const auto playing = session_.instrument().console()->description;
    if (std::exchange(description_, playing) != playing) {
        heldKeys_.clear();
    }
}

} // namespace halfmoon
