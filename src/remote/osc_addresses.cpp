#include "src/remote/osc_addresses.h"

#include "src/formats/description/control_text.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// OSC keeps '#' for itself, and the preset keys have it in their ids.
constexpr const char* kSharp = "-sharp";
constexpr float kUsualKeySpeed = 0.8F;
const Words kButtonCommands{"panic", "next", "previous"};

std::string idOf(const std::string& address, const ControlTable& controls) {
    QString id = QString::fromStdString(lowerCase(address.substr(1))).replace('/', '.');
    return (hasId(controls, id.toStdString()) ? id : id.replace(kSharp, "#")).toStdString();
}

double numberOf(const OscMessage& message, std::size_t place, double otherwise) {
    if (place >= message.arguments.size()) {
        return otherwise;
    }
    const auto* text = std::get_if<std::string>(&message.arguments[place]);
    return text != nullptr ? parseNumber(*text) : std::get<double>(message.arguments[place]);
}

std::string textOf(const OscMessage::Argument& argument) {
    const auto* text = std::get_if<std::string>(&argument);
    return text != nullptr ? *text : fmt::format("{:.0f}", std::get<double>(argument));
}

void moveKey(const Words& parts, double speed, const ConsoleSpec& console, RemoteClient& client) {
    const int keyboard = requireWord(wordsOf(console.keyboards, &KeyboardSpec::id), parts[2], "keyboard");
    const KeyboardSpec& compass = console.keyboards[keyboard];
    const int note = parseWholeNumber(parts[3], compass.lowestNote, compass.highestNote);
    // Above 1 it is a MIDI velocity. Exactly 1 is a button, which has no speed.
    const double share = speed == 1 ? kUsualKeySpeed : speed > 1 ? speed / 127 : speed;
    client.send(Event::key(speed > 0 ? EventType::keyDown : EventType::keyUp, keyboard, note,
                           static_cast<float>(std::clamp(share, 0.0, 1.0))));
}

/// A fader sends any fraction, and may overshoot its ends.
void setControl(const ControlTable& controls, int control, double value, RemoteClient& client) {
    const ControlSpec& spec = controls[control];
    const double inRange = std::clamp<double>(value, spec.minimum, spec.maximum);
    client.send(Event::set(control, spec.fitted(static_cast<float>(inRange))));
}

void moveControls(const std::string& id, const OscMessage& message, const ControlTable& controls,
                  RemoteClient& client) {
    const ControlGroup* group = controls.findGroup(id);
    const std::size_t count = message.arguments.size();
    if (count == 1 && std::holds_alternative<std::string>(message.arguments.front()) && hasId(controls, id)) {
        client.run(id + "=" + textOf(message.arguments.front()));
    } else if (group != nullptr && count == group->members.size()) {
        for (std::size_t place = 0; place < count; ++place) {
            setControl(controls, group->members[place], numberOf(message, place, 0), client);
        }
    } else if (group != nullptr) {
        throw InputError(fmt::format("'{}' takes {} numbers, or its digits as a string", id, group->members.size()));
    } else if (const int control = controlNamed(controls, id); count == 1 && !controls[control].isPiston()) {
        setControl(controls, control, numberOf(message, 0, 0), client);
    } else if (count > 1 || !controls[control].isPiston()) {
        throw InputError(fmt::format("'{}' takes one value: {}", id, rangeText(controls[control])));
    } else {
        // A piston comes up first, since a script may never have let go of it, and UDP may have lost that.
        client.send(Event::set(control, 0));
        setControl(controls, control, numberOf(message, 0, 1), client);
        if (count == 0) {
            client.send(Event::set(control, 0));
        }
    }
}

} // namespace

void runOscMessage(const OscMessage& message, const ConsoleSpec& console, RemoteClient& client) {
    const std::string id = idOf(message.address, console.controls);
    const Words parts = split(message.address, '/');
    const bool isControl = hasId(console.controls, id);
    if (!isControl && parts.size() == 4 && parts[1] == "key") {
        moveKey(parts, numberOf(message, 0, 1), console, client);
    } else if (!isControl && id == "registration" && message.arguments.size() == 1) {
        client.run("registration " + textOf(message.arguments.front()));
    } else if (isControl || !findWord(kButtonCommands, id)) {
        moveControls(id, message, console.controls, client);
    } else if (numberOf(message, 0, 1) > 0) {
        client.run(id);
    }
}

OscMessage oscMessageOf(const Event& event, const ConsoleSpec& console) {
    if (event.type == EventType::set) {
        const QString id = QString::fromStdString(console.controls[event.control].id).replace('#', kSharp);
        return {"/" + id.toStdString(), {double{event.value}}};
    }
    return {fmt::format("/key/{}/{}", console.keyboards[event.keyboard].id, event.note),
            {event.type == EventType::keyDown ? 1.0 : 0.0}};
}

} // namespace halfmoon
