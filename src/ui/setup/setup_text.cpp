#include "src/ui/setup/setup_text.h"

#include "src/formats/description/control_text.h"
#include "src/ui/keyboard_model.h"
#include "src/ui/language.h"

namespace halfmoon {
namespace {

const QString kDot = "  ·  ";

QString signedText(int number) {
    return (number > 0 ? "+" : "−") + QString::number(std::abs(number));
}

QString shownValue(const ControlSpec& control, float value) {
    return control.choices.empty() ? QString::number(value, 'g', 3)
                                   : builtInLabel(spokenWord(valueText(control, value)));
}

} // namespace

QString SetupText::note(int number) {
    return noteLabel(number, builtInLabel);
}

QString SetupText::device(const std::string& label, const MidiHub& midi) {
    if (label.empty()) {
        return tr("All devices");
    }
    Words twins = wordsOf(midi.devices(), &MidiHub::Device::name);
    std::erase_if(twins, [&](const std::string& other) { return deviceName(other) != deviceName(label); });
    QString name = QString::fromStdString(deviceName(label));
    if (twins.size() < 2) {
        return name;
    }
    // The socket's own number is enough, unless two controllers have the same.
    const auto socketOf = [](const std::string& one) { return one.substr(one.rfind('-') + 1); };
    const bool isEnough =
        label.find("@ usb-") != std::string::npos && std::ranges::count(twins, socketOf(label), socketOf) == 1;
    return isEnough ? name + " (USB " + QString::fromStdString(socketOf(label)) + ")" : QString::fromStdString(label);
}

QString SetupText::keyboard(const std::string& id, const ConsoleSpec& console) {
    const auto index = keyboardFor(id, console);
    return index               ? builtInLabel(console.keyboards[*index].label)
           : id == kNoKeyboard ? tr("Nothing")
                               : QString::fromStdString(id);
}

QString SetupText::key(ConsoleKey key, const ConsoleSpec& console) {
    return builtInLabel(console.keyboards[key.keyboard].label) + " " + note(key.note);
}

QString SetupText::target(const std::string& id, const ConsoleSpec& console) {
    if (const auto pedal = pedalNamed(id)) {
        const QString name = pedal->command == MidiCommand::sustain ? tr("Sustain") : tr("Sostenuto");
        return pedal->keyboard.empty() ? name : name + ", " + keyboard(pedal->keyboard, console);
    }
    if (id == kPowerOffCommand) {
        return tr("Power off, when held");
    }
    if (const auto command = findWord(kMidiCommandNames, id)) {
        return QStringList{tr("Panic"), tr("Next registration"), tr("Previous registration"),
                           tr("Registration")}[*command];
    }
    const auto index = console.controls.find(id);
    if (!index) {
        return QString::fromStdString(id);
    }
    // A label such as "Speed" needs its effect's name beside it.
    const QString label = builtInLabel(console.controls[*index].label);
    const ControlSpec& control = console.controls[*index];
    const QString effect = control.role == ControlRole::stop ? "" : builtInLabel(spokenWord(control.owner));
    return label.startsWith(effect) ? label : effect + ", " + label;
}

QString SetupText::binding(const Binding& binding, const MidiHub& midi) {
    QStringList parts{device(binding.device, midi)};
    for (const int channel : binding.channels) {
        parts << tr("Channel %1").arg(channel);
    }
    const bool isNote = binding.from.kind == SourceKind::note;
    parts << (isNote ? note(binding.from.number) : QString::fromStdString(binding.from.text()).toUpper());
    if (binding.travel) {
        parts.back() += QString(" (%1 → %2)").arg(binding.travel->from).arg(binding.travel->to);
    }
    if (!binding.value.empty()) {
        parts.back() += " → " + builtInLabel(spokenWord(binding.value));
    }
    return parts.join(kDot);
}

QString SetupText::zone(const Zone& zone, const MidiHub& midi) {
    QStringList parts{device(zone.device, midi),
                      zone.channel > 0 ? tr("Channel %1").arg(zone.channel) : tr("All channels")};
    if (zone.lowestNote > 0 || zone.highestNote < 127) {
        parts << note(zone.lowestNote) + " – " + note(zone.highestNote);
    }
    if (zone.octaves != 0) {
        parts << tr("Octave %1").arg(signedText(zone.octaves));
    }
    if (zone.semitones != 0) {
        parts << tr("Semitones %1").arg(signedText(zone.semitones));
    }
    return parts.join(kDot);
}

QString SetupText::message(MidiBytes bytes) {
    constexpr std::size_t kMostShownBytes = 32;
    const QString channel = tr("Channel %1").arg(channelOf(bytes)) + kDot;
    switch (kindOf(bytes)) {
    case MidiKind::noteOn:
        return channel + note(bytes[1]) + " ↓ " + QString::number(bytes[2]);
    case MidiKind::noteOff:
        return channel + note(bytes[1]) + " ↑";
    case MidiKind::controller:
        return channel + QString("CC %1 = %2").arg(int{bytes[1]}).arg(int{bytes[2]});
    case MidiKind::program:
        return channel + "PROGRAM " + QString::number(bytes[1]);
    default:
        return QString::fromStdString(hexText(bytes.first(std::min(bytes.size(), kMostShownBytes))));
    }
}

QString SetupText::outcome(const MidiOutcome& outcome, const ConsoleSpec& console) {
    QStringList effects;
    for (const Event& event : outcome.events) {
        if (event.type == EventType::set || event.type == EventType::alternate) {
            const ControlSpec& control = console.controls[event.control];
            effects << target(control.id, console) + ": " + shownValue(control, event.value) +
                           (event.type == EventType::set ? "" : " ↔ " + shownValue(control, event.otherValue));
        } else {
            effects << key({event.keyboard, event.note}, console) + (event.type == EventType::keyUp ? " ↑" : " ↓");
        }
    }
    for (const MidiOutcome::Request& request : outcome.requests) {
        effects << target(kMidiCommandNames[static_cast<int>(request.command)], console) +
                       (request.command == MidiCommand::registration ? " " + QString::number(request.number + 1) : "");
    }
    if (outcome.awaited) {
        effects << tr("%1 waits for the knob").arg(target(console.controls[*outcome.awaited].id, console));
    }
    return effects.join(kDot);
}

} // namespace halfmoon
