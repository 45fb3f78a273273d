#include "src/instrument/command_language.h"

#include "src/instrument/registration_key.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

std::string_view firstWordOf(std::string_view line) {
    return line.substr(0, line.find_first_of(" \t"));
}

void assign(const Instrument& instrument, const CommandLanguage::Send& send, std::string_view line) {
    const auto console = instrument.console();
    const auto [id, text] = splitAssignment(line);
    for (const auto& [control, value] : parseAssignment(console->spec().controls, id, text)) {
        send(Event::set(control, value));
        // It springs back, ready for the next press.
        if (console->spec().controls[control].isPiston()) {
            send(Event::set(control, 0));
        }
    }
}

std::string holdDown(const Instrument& instrument, const CommandLanguage::Send& send, const std::string& id) {
    const auto console = instrument.console();
    const int control = controlNamed(console->spec().controls, lowerCase(id));
    if (!console->spec().controls[control].momentary) {
        throw InputError(fmt::format("'{}' does not spring back, so it cannot be held; write {}=VALUE", id, id));
    }
    send(Event::set(control, 1));
    return {};
}

std::string moveKeys(const Instrument& instrument, const CommandLanguage::Send& send, EventType type,
                     const std::string& text) {
    Words words = split(text, ' ');
    std::erase(words, "");
    if (words.size() < 2) {
        throw InputError("a keyboard and its notes are needed, as in: press upper 60 64 67");
    }
    const auto console = instrument.console();
    const int index = requireWord(wordsOf(console->spec().keyboards, &KeyboardSpec::id), words[0], "keyboard");
    const KeyboardSpec& keyboard = console->spec().keyboards[index];
    std::vector<Event> events;
    for (const std::string& word : std::span(words).subspan(1)) {
        const double note = parseNumber(word);
        if (note < keyboard.lowestNote || note > keyboard.highestNote || note != static_cast<int>(note)) {
            throw InputError(fmt::format("'{}' has the notes {} to {}, and not {}", keyboard.id, keyboard.lowestNote,
                                         keyboard.highestNote, word));
        }
        events.push_back(Event::key(type, index, static_cast<int>(note), 0.8F));
    }
    for (const Event& event : events) {
        send(event);
    }
    return {};
}

std::string valueOf(const Instrument& instrument, const std::string& typed) {
    const std::string id = lowerCase(typed);
    const auto console = instrument.console();
    const ControlTable& controls = console->spec().controls;
    if (const ControlGroup* group = controls.findGroup(id)) {
        return id + "=" + groupText(*group, console->state->controlValues());
    }
    const int control = controlNamed(controls, id);
    return id + "=" + valueText(controls[control], console->state->control(control));
}

std::string keysDown(const Instrument& instrument) {
    const auto console = instrument.console();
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

std::string recallNamed(Instrument& instrument, const std::string& text) {
    const RegistrationList list(instrument.registrations().playable());
    const auto byKey = std::ranges::find(list.entries(), keyFromText(text), &RegistrationEntry::key);
    const RegistrationEntry* entry = byKey != list.entries().end() ? &*byKey : list.named(text);
    if (entry == nullptr) {
        throw InputError(fmt::format("there is no registration '{}' for this console{}", text,
                                     suggestion(text, wordsOf(list.entries(), &RegistrationEntry::name))));
    }
    instrument.registrations().recall(entry->key);
    return {};
}

} // namespace

CommandLanguage::CommandLanguage(Instrument& instrument, Send send)
    : instrument_(instrument),
      send_(send ? std::move(send) : Send([&instrument](const Event& event) { instrument.send(event); })) {
    add({"get", "ID", "print a control's value", std::bind_front(valueOf, std::cref(instrument))});
    add({"press", "KEYBOARD NOTE...", "hold keys down",
         std::bind_front(moveKeys, std::cref(instrument), std::cref(send_), EventType::keyDown), false});
    add({"release", "KEYBOARD NOTE...", "let them go",
         std::bind_front(moveKeys, std::cref(instrument), std::cref(send_), EventType::keyUp), false});
    add({"hold", "ID", "keep a piston down until ID=off",
         std::bind_front(holdDown, std::cref(instrument), std::cref(send_)), false});
    add({"keys", "", "print the keys that are down", [&](const std::string&) { return keysDown(instrument); }});
    add({"next", "", "recall the next registration", withoutReply([&] { instrument.registrations().step(1); })});
    add({"previous", "", "recall the one before", withoutReply([&] { instrument.registrations().step(-1); })});
    add({"registration", "NAME", "recall one by NAME or BANK/NAME",
         std::bind_front(recallNamed, std::ref(instrument))});
    add({"panic", "", "let go of every key", withoutReply([&] { instrument.send({.type = EventType::releaseAll}); }),
         false});
    add({"help", "", "print this list", [this](const std::string&) { return help(); }, false});
}

void CommandLanguage::add(Command command) {
    std::erase_if(commands_, [&](const Command& old) { return old.word == command.word; });
    commands_.push_back(std::move(command));
}

const CommandLanguage::Command* CommandLanguage::commandOf(std::string_view line) const {
    const std::string_view word = firstWordOf(line);
    const auto found = findWord(wordsOf(commands_, &Command::word), word);
    return found && !trimmed(line.substr(word.size())).starts_with('=') ? &commands_[*found] : nullptr;
}

bool CommandLanguage::isReadyFor(std::string_view line) const {
    const Command* command = commandOf(trimmed(line));
    return command == nullptr || !command->waitsForEarlierLines || instrument_.isUpToDate();
}

std::string CommandLanguage::run(std::string_view line) {
    line = trimmed(line);
    if (line.empty() || line.starts_with('#')) {
        return {};
    }
    if (const Command* command = commandOf(line)) {
        return command->run(std::string(trimmed(line.substr(command->word.size()))));
    }
    if (line.find('=') == std::string_view::npos) {
        throw InputError(fmt::format("'{}' is neither ID=VALUE nor a command{}", line,
                                     suggestion(firstWordOf(line), wordsOf(commands_, &Command::word))));
    }
    assign(instrument_, send_, line);
    return {};
}

std::string CommandLanguage::help() const {
    std::string text =
        fmt::format("{:<26}{}", "ID=VALUE", "move a control, or press a piston; 'halfmoon controls' lists them");
    for (const Command& command : commands_) {
        if (!command.summary.empty()) {
            text += fmt::format("\n{:<26}{}", command.word + " " + command.operands, command.summary);
        }
    }
    return text;
}

} // namespace halfmoon
