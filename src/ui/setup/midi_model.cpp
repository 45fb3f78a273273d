#include "src/ui/setup/midi_model.h"

#include "src/app/subscribe.h"
#include "src/instrument/window_messages.h"
#include "src/ui/language.h"
#include "src/ui/setup/setup_text.h"

#include <QDir>

namespace halfmoon {
namespace {

QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

/// The binding that the MIDI page's choice stands for: CC 64 of every device, on every channel.
bool isChosenSustain(const Binding& binding) {
    return binding == Binding{.from = {.number = kDamperController}, .to = binding.to} && pedalNamed(binding.to);
}

Zone withChanges(Zone zone, const QVariantMap& changes) {
    const auto whole = [&](const char* name, int value, int minimum, int maximum) {
        return std::clamp(changes.value(name, value).toInt(), minimum, maximum);
    };
    zone.device = changes.value("device", qt(zone.device)).toString().toStdString();
    zone.keyboard = changes.value("keyboard", qt(zone.keyboard)).toString().toStdString();
    zone.channel = whole("channel", zone.channel, 0, kMidiChannelCount);
    zone.lowestNote = whole("lowestNote", zone.lowestNote, 0, 127);
    zone.highestNote = whole("highestNote", zone.highestNote, zone.lowestNote, 127);
    zone.octaves = whole("octaves", zone.octaves, -10, 10);
    zone.semitones = whole("semitones", zone.semitones, -127, 127);
    zone.presets = changes.value("presets", zone.presets).toBool();
    return zone;
}

} // namespace

MidiModel::MidiModel(Session& session, QObject* parent)
    : QObject(parent), instrument_(session.instrument()), midi_(session.midi()) {
    connect(&midi_, &MidiHub::devicesChanged, this, &MidiModel::changed);
    subscribe(instrument_.consoleChanged, this, &MidiModel::changed);
    connect(&midi_, &MidiHub::received, this, [this](const ReceivedMessage& message) {
        if (kindOf(message.bytes) == MidiKind::noteOn) {
            if (const bool isFirstNote = devicesThatPlayed_.insert(message.device).second; isFirstNote) {
                emit changed();
            }
            emit notePlayed(qt(message.device), channelOf(message.bytes), message.bytes[1]);
        }
    });
}

QVariantList MidiModel::devices() const {
    QVariantList list;
    for (const MidiHub::Device& device : midi_.devices()) {
        const DeviceSetup setup = midi_.setup().deviceSetup(device.name);
        list.push_back(
            QVariantMap{{"key", qt(device.name)},
                        {"text", SetupText::device(device.name, midi_)},
                        {"connected", device.connected},
                        {"enabled", setup.enabled},
                        {"profile", qt(setup.profile)},
                        {"feedback", setup.feedback.value_or(midi_.configuration().profileOf(device.name).feedback)},
                        {"takesFeedback", device.takesFeedback}});
    }
    return list;
}

bool MidiModel::hasKeyboard() const {
    return std::ranges::any_of(midi_.devices(), [this](const MidiHub::Device& device) {
        return device.connected &&
               (device.isHardware || device.name == kHostDevice || devicesThatPlayed_.contains(device.name));
    });
}

QVariantList MidiModel::profiles() const {
    static const QVariantList kBuiltIn = [] {
        QVariantList list;
        for (const std::string& name : builtInProfiles().names()) {
            list.insert(name == kDefaultProfile ? 0 : list.size(),
                        QVariantMap{{"key", qt(name)}, {"text", qt(loadProfile(name).name)}});
        }
        return list;
    }();
    QVariantList list = kBuiltIn;
    list.front() = QVariantMap{{"key", kDefaultProfile}, {"text", tr("Any keyboard")}};
    for (const QFileInfo& file : QDir(qt(ownProfileFolder())).entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        list.push_back(QVariantMap{{"key", file.fileName()}, {"text", file.fileName()}});
    }
    return list;
}

QVariantList MidiModel::keyboards() const {
    const auto console = instrument_.console();
    const std::vector<int> channels = midi_.configuration().profileOf("").channelsOn(console->spec());
    QVariantList list;
    for (const KeyboardSpec& keyboard : console->spec().keyboards) {
        list.push_back(QVariantMap{
            {"key", qt(keyboard.id)}, {"text", builtInLabel(keyboard.label)}, {"channel", channels[list.size()]}});
    }
    return list;
}

QVariantList MidiModel::zones() const {
    const auto console = instrument_.console();
    QVariantList list;
    for (const Zone& zone : midi_.setup().zones) {
        const auto keyboard = keyboardFor(zone.keyboard, console->spec());
        list.push_back(QVariantMap{{"device", qt(zone.device)},
                                   {"channel", zone.channel},
                                   {"lowestNote", zone.lowestNote},
                                   {"highestNote", zone.highestNote},
                                   {"keyboard", qt(keyboard ? console->spec().keyboards[*keyboard].id : kNoKeyboard)},
                                   {"octaves", zone.octaves},
                                   {"semitones", zone.semitones},
                                   {"presets", zone.presets},
                                   {"text", SetupText::keyboard(zone.keyboard, console->spec())},
                                   {"detail", SetupText::zone(zone, midi_)}});
    }
    return list;
}

QVariantList MidiModel::bindings() const {
    QVariantList list;
    for (const Binding& binding : midi_.setup().bindings) {
        list.push_back(QVariantMap{{"key", qt(binding.to)},
                                   {"text", SetupText::target(binding.to, instrument_.console()->spec())},
                                   {"detail", SetupText::binding(binding, midi_)}});
    }
    return list;
}

void MidiModel::setSoftTakeover(bool on) {
    midi_.change([on](MidiSetup& setup) { setup.softTakeover = on; });
}

void MidiModel::setTranspose(int semitones) {
    midi_.change([semitones](MidiSetup& setup) { setup.transpose = std::clamp(semitones, -127, 127); });
}

QString MidiModel::sustainTarget() const {
    const auto found = std::ranges::find_if(midi_.setup().bindings, isChosenSustain);
    return found != midi_.setup().bindings.end() ? qt(found->to) : "";
}

void MidiModel::setSustainTarget(const QString& target) {
    midi_.change([to = target.toStdString()](MidiSetup& setup) {
        std::erase_if(setup.bindings, isChosenSustain);
        if (!to.empty()) {
            setup.bind({{.from = {.number = kDamperController}, .to = to}});
        }
    });
}

void MidiModel::setCoupler(int coupler) {
    midi_.change([coupler](MidiSetup& setup) { setup.coupler = static_cast<PedalCoupler>(std::clamp(coupler, 0, 2)); });
}

void MidiModel::setHighestCoupledNote(int note) {
    midi_.change([note](MidiSetup& setup) { setup.highestCoupledNote = std::clamp(note, 0, 127); });
}

void MidiModel::setProfile(const QString& device, const QString& profile) {
    midi_.change([device, profile](MidiSetup& setup) {
        (device.isEmpty() ? setup.profile : setup.entryFor(device.toStdString()).profile) = profile.toStdString();
    });
}

void MidiModel::setEnabled(const QString& device, bool enabled) {
    midi_.change([device, enabled](MidiSetup& setup) { setup.entryFor(device.toStdString()).enabled = enabled; });
}

void MidiModel::setFeedback(const QString& device, bool feedback) {
    midi_.change([device, feedback](MidiSetup& setup) { setup.entryFor(device.toStdString()).feedback = feedback; });
}

void MidiModel::forgetDevice(const QString& device) {
    midi_.change([device](MidiSetup& setup) { setup.forget(device.toStdString()); });
}

// Zones and bindings are found by value, since another running copy may have changed the saved lists.

void MidiModel::removeBinding(int index) {
    if (index >= 0 && index < std::ssize(midi_.setup().bindings)) {
        midi_.change([old = midi_.setup().bindings[index]](MidiSetup& setup) { std::erase(setup.bindings, old); });
    }
}

void MidiModel::changeZone(int index, const QVariantMap& changes) {
    const bool exists = index >= 0 && index < std::ssize(midi_.setup().zones);
    const Zone old = exists ? midi_.setup().zones[index] : Zone{};
    midi_.change([index, exists, old, zone = withChanges(old, changes)](MidiSetup& setup) {
        const bool inPlace = exists && index < std::ssize(setup.zones) && setup.zones[index] == old;
        const auto found = inPlace ? setup.zones.begin() + index : std::ranges::find(setup.zones, old);
        (found != setup.zones.end() ? *found : setup.zones.emplace_back()) = zone;
    });
}

void MidiModel::removeZone(int index) {
    if (index >= 0 && index < std::ssize(midi_.setup().zones)) {
        midi_.change([old = midi_.setup().zones[index]](MidiSetup& setup) {
            if (const auto found = std::ranges::find(setup.zones, old); found != setup.zones.end()) {
                setup.zones.erase(found);
            }
        });
    }
}

int MidiModel::noteAfterZones(const QString& device, int channel, int note) const {
    const std::string label = device.toStdString();
    const auto console = instrument_.console();
    for (const Zone& zone :
         zonesOn(channel, label, midi_.setup(), midi_.configuration().profileOf(label), console->spec())) {
        if (note >= zone.lowestNote && note <= zone.highestNote) {
            return note + 12 * zone.octaves;
        }
    }
    return note;
}

void MidiModel::split(const QString& device, int channel, int note) {
    const std::string label = device.toStdString();
    const auto console = instrument_.console();
    // The compass and the octave that the guide has learnt stay as they are.
    const std::vector<Zone> before =
        zonesOn(channel, label, midi_.setup(), midi_.configuration().profileOf(label), console->spec());
    Zone upper = before.empty() ? Zone{} : std::ranges::max(before, {}, &Zone::highestNote);
    upper.device = label;
    upper.channel = channel;
    Zone lower = upper;
    upper.keyboard = "upper";
    upper.lowestNote = std::max(note, 1);
    upper.highestNote = std::max(upper.highestNote, upper.lowestNote);
    lower.keyboard = "lower";
    lower.highestNote = upper.lowestNote - 1;
    lower.lowestNote =
        std::min(before.empty() ? 0 : std::ranges::min(before, {}, &Zone::lowestNote).lowestNote, lower.highestNote);
    midi_.change([upper, lower](MidiSetup& setup) {
        std::erase_if(setup.zones, [&](const Zone& old) {
            return old.device == upper.device && (old.channel == 0 || old.channel == upper.channel);
        });
        setup.zones.insert(setup.zones.end(), {upper, lower});
    });
}

QString MidiModel::noteName(int note) {
    return SetupText::note(std::clamp(note, 0, 127));
}

} // namespace halfmoon
