#include "src/live/terminal.h"

#include "src/audio/audio_output.h"
#include "src/description/control_text.h"
#include "src/midi/midi_hub.h"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

namespace halfmoon {
namespace {

constexpr std::size_t kMostLineBytes = 1 << 16;

enum class Verb { get, press, release, keys, panic, play, stop, console, next, previous, status, quit };

const Words& verbs() {
    static const Words words{"get",  "press",   "release", "keys",     "panic",  "play",
                             "stop", "console", "next",    "previous", "status", "quit"};
    return words;
}

} // namespace

Terminal::Terminal(Session& session) : session_(session), registrations_(session.organ(), session.notices()) {
    connect(&session, &Session::registrationStepped, &registrations_, &Registrations::step);
    connect(&session, &Session::registrationCalled, &registrations_, &Registrations::recallNumbered);
}

void Terminal::listen() {
    // A job in the background then gets an error from the terminal, where it would be stopped in mid-chord.
    std::signal(SIGTTIN, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    input_.emplace(STDIN_FILENO, QSocketNotifier::Read);
    connect(&*input_, &QSocketNotifier::activated, this, &Terminal::readInput);
}

void Terminal::readInput() {
    std::array<char, 4096> bytes{};
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
        return;
    }
    if (count <= 0) {
        input_->setEnabled(false);
        takeLine(std::exchange(unfinished_, {}));
        return;
    }
    for (const char letter : std::span(bytes).first(count)) {
        if (letter == '\n') {
            takeLine(std::exchange(unfinished_, {}));
        } else if (unfinished_.size() <= kMostLineBytes) {
            unfinished_ += letter;
        }
    }
}

void Terminal::takeLine(const std::string& line) {
    try {
        if (line.size() > kMostLineBytes) {
            throw InputError("the line is too long");
        }
        if (const std::string answer = obey(decodeText(line)); !answer.empty()) {
            std::puts(answer.c_str());
            std::fflush(stdout);
        }
    } catch (const InputError& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
}

std::string Terminal::obey(std::string_view line) {
    line = trimmed(line);
    if (line.empty() || line.starts_with('#')) {
        return {};
    }
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    const std::string rest(trimmed(line.substr(word.size())));
    const auto verb = findWord(verbs(), word);
    if (!verb && line.find('=') == std::string_view::npos) {
        throw InputError(fmt::format("'{}' is neither ID=VALUE nor a command{}", line, suggestion(word, verbs())));
    }
    if (!verb || rest.starts_with('=')) {
        const auto [id, value] = splitAssignment(line);
        for (const Assignment& assignment : parseAssignment(session_.organ().console()->spec().controls, id, value)) {
            session_.organ().send(Event::set(assignment.control, assignment.value));
        }
        return {};
    }
    switch (static_cast<Verb>(*verb)) {
    case Verb::get:
        return valueOf(lowerCase(rest));
    case Verb::keys:
        return keysDown();
    case Verb::status:
        return status();
    case Verb::press:
        moveKeys(EventType::keyDown, rest);
        break;
    case Verb::release:
        moveKeys(EventType::keyUp, rest);
        break;
    case Verb::panic:
        session_.panic();
        break;
    case Verb::play:
        session_.player().play(rest.empty() ? "demo" : rest);
        break;
    case Verb::stop:
        session_.player().stop();
        break;
    case Verb::console:
        session_.loadConsole(rest);
        break;
    case Verb::next:
        registrations_.step(1);
        break;
    case Verb::previous:
        registrations_.step(-1);
        break;
    case Verb::quit:
        emit quitRequested();
    }
    return {};
}

void Terminal::moveKeys(EventType type, const std::string& text) {
    Words words = split(text, ' ');
    std::erase(words, "");
    if (words.size() < 2) {
        throw InputError("a keyboard and its notes are needed, as in: press upper 60 64 67");
    }
    const auto console = session_.organ().console();
    const Words ids = wordsOf(console->spec().keyboards, &KeyboardSpec::id);
    const auto index = findWord(ids, words[0]);
    if (!index) {
        throw InputError(fmt::format("there is no keyboard '{}'{}", words[0], suggestion(words[0], ids)));
    }
    const KeyboardSpec& keyboard = console->spec().keyboards[*index];
    std::vector<Event> events;
    for (const std::string& word : std::span(words).subspan(1)) {
        const double note = parseNumber(word);
        if (note < keyboard.lowestNote || note > keyboard.highestNote || note != static_cast<int>(note)) {
            throw InputError(fmt::format("'{}' has the notes {} to {}, and not {}", keyboard.id, keyboard.lowestNote,
                                         keyboard.highestNote, word));
        }
        events.push_back(Event::key(type, *index, static_cast<int>(note), 0.8F));
    }
    for (const Event& event : events) {
        session_.organ().send(event);
    }
}

std::string Terminal::valueOf(const std::string& id) {
    const auto console = session_.organ().console();
    const ControlTable& controls = console->spec().controls;
    if (const ControlGroup* group = controls.findGroup(id)) {
        return id + "=" + groupText(*group, console->state->controlValues());
    }
    const int control = controlNamed(controls, id);
    return id + "=" + valueText(controls[control], console->state->control(control));
}

std::string Terminal::keysDown() {
    const auto console = session_.organ().console();
    std::string text = "keys";
    for (int index = 0; index < std::ssize(console->spec().keyboards); ++index) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (console->state->keyIsDown(index, note)) {
                text += fmt::format(" {}:{}", console->spec().keyboards[index].id, note);
            }
        }
    }
    return text;
}

std::string Terminal::status() {
    const AudioStatus& audio = session_.audio().status();
    std::string text = fmt::format("status console={}; audio={}", session_.organ().console()->description->id,
                                   audio.device.empty() ? kNoAudio : audio.device);
    if (!audio.device.empty()) {
        text += fmt::format("; rate={}; channels={}; latency_ms={:.1f}", audio.format.sampleRate, audio.format.channels,
                            1000 * session_.audio().latencySeconds());
    }
    text += fmt::format("; dropouts={}", session_.dropouts());
    for (const MidiHub::Device& device : session_.midi().devices()) {
        text += device.connected ? "; midi=" + device.name : "";
    }
    return text;
}

} // namespace halfmoon
