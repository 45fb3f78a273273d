#include "src/plugin/window_link.h"

#include "src/formats/text/toml_file.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace halfmoon {
namespace {

constexpr int kNewsIntervalMs = 8;

bool sendAll(int socket, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
    }
    return true;
}

} // namespace

WindowLink::WindowLink(Lv2Instance& instance, int socket)
    : instance_(instance), plugin_(instance.plugin()), socket_(socket), thread_(&WindowLink::converse, this) {}

WindowLink::~WindowLink() {
    shutdown(socket_, SHUT_RDWR);
    thread_.join();
    close(socket_);
}

void WindowLink::converse() {
    std::string received;
    std::array<char, 1 << 14> piece{};
    while (true) {
        std::string outgoing;
        {
            const auto lock = plugin_.lock();
            while (const std::optional<WindowMessage> message = WindowMessage::takeFrom(received)) {
                obey(*message);
            }
            outgoing = news();
        }
        // Without the lock, so that a window which hangs holds up nothing but this thread.
        if (!sendAll(socket_, outgoing)) {
            break;
        }
        if (pollfd waiting{socket_, POLLIN, 0}; poll(&waiting, 1, kNewsIntervalMs) > 0) {
            const ssize_t count = read(socket_, piece.data(), piece.size());
            if (count <= 0) {
                break;
            }
            received.append(piece.data(), count);
        }
    }
    const auto lock = plugin_.lock();
    releaseHeld();
    plugin_.player().setLearning(false);
    plugin_.player().setListening(false);
    isOpen_ = false;
}

void WindowLink::obey(const WindowMessage& message) {
    using Kind = WindowMessage::Kind;
    try {
        if (message.kind == Kind::events) {
            play(message);
        } else if (message.kind == Kind::learning) {
            plugin_.player().setLearning(!message.payload.empty());
        } else if (message.kind == Kind::panic) {
            plugin_.player().releaseKeys();
        } else if (message.kind == Kind::console) {
            plugin_.loadConsole(message.payload);
            instance_.noteChange();
        } else if (message.kind == Kind::midiSetup) {
            plugin_.setMidiSetup(readMidiSetup(parseToml(message.payload, "midi.toml")));
            instance_.noteChange();
        } else if (message.kind == Kind::registrations) {
            plugin_.readUserRegistrations();
            instance_.noteChange();
        } else if (SplitTranspose wanted; message.kind == Kind::split) {
            message.payload.copy(reinterpret_cast<char*>(&wanted), sizeof(wanted));
            plugin_.instrument().setSplitTranspose(wanted);
            plugin_.player().setSplitTranspose(wanted);
        }
    } catch (const std::exception& error) {
        replies_ += WindowMessage{Kind::notice, error.what()}.bytes();
    }
}

void WindowLink::play(const WindowMessage& message) {
    if (message.console != stateCount_ || revision_ != plugin_.revision()) {
        return;
    }
    const ControlTable& controls = plugin_.instrument().console()->spec().controls;
    for (const Event& event : message.events()) {
        const std::pair<int, int> key(event.keyboard, event.note);
        if (event.type == EventType::keyDown) {
            heldKeys_.insert(key);
        } else if (event.type == EventType::keyUp && heldKeys_.contains(key)) {
            heldKeys_.erase(heldKeys_.find(key));
        } else if (event.type == EventType::releaseAll) {
            heldKeys_.clear();
        } else if (event.type == EventType::set && event.control >= 0 && event.control < controls.size()) {
            if (controls[event.control].momentary && event.value != 0) {
                heldControls_.insert(event.control);
            } else {
                heldControls_.erase(event.control);
            }
            instance_.noteChange();
        }
        plugin_.instrument().send(event);
    }
}

std::string WindowLink::wholeState() {
    releaseHeld();
    revision_ = plugin_.revision();
    ++stateCount_;
    plugin_.player().setListening(true);
    const std::string state = pluginStateBytes(plugin_.state());
    const auto console = plugin_.instrument().console();
    std::vector<Event> keys;
    for (int keyboard = 0; keyboard < std::ssize(console->spec().keyboards); ++keyboard) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (console->state->keyIsDown(keyboard, note)) {
                keys.push_back(Event::key(EventType::keyDown, keyboard, note, 1));
            }
        }
    }
    return WindowMessage{WindowMessage::Kind::state, state, stateCount_}.bytes() +
           WindowMessage::ofEvents(keys, stateCount_).bytes();
}

std::string WindowLink::news() {
    Journal& journal = plugin_.instrument().journal();
    const int console = plugin_.instrument().console()->number;
    std::vector<Event> changes;
    for (; journal.peekEntry() != nullptr; journal.popEntry()) {
        if (const Journal::Entry& entry = *journal.peekEntry(); entry.isChange && entry.console == console) {
            changes.push_back(entry.event);
        }
    }
    std::string bytes = std::exchange(replies_, {});
    const bool hasLostChanges = journal.takeLoss();
    if (revision_ != plugin_.revision() || hasLostChanges) {
        bytes += wholeState();
    } else if (!changes.empty()) {
        bytes += WindowMessage::ofEvents(changes, stateCount_).bytes();
    }
    for (BlockPlayer::HeardMessage heard{}; plugin_.player().takeHeard(heard);) {
        bytes +=
            WindowMessage{WindowMessage::Kind::midi, {heard.bytes.begin(), heard.bytes.begin() + heard.size}}.bytes();
    }
    return bytes;
}

void WindowLink::releaseHeld() {
    // A console that was built anew holds nothing of the window's.
    if (revision_ == plugin_.revision()) {
        for (const auto& [keyboard, note] : heldKeys_) {
            plugin_.instrument().send(Event::key(EventType::keyUp, keyboard, note));
        }
        std::ranges::for_each(heldControls_, [&](int control) { plugin_.instrument().send(Event::set(control, 0)); });
    }
    heldKeys_.clear();
    heldControls_.clear();
}

} // namespace halfmoon
