#include "src/ui/setup/guide_model.h"

#include "src/ui/language.h"
#include "src/ui/setup/setup_text.h"

namespace halfmoon {

GuideModel::GuideModel(Session& session, QObject* parent)
    : QObject(parent), instrument_(session.instrument()), midi_(session.midi()) {
    connect(&midi_, &MidiHub::received, this, &GuideModel::takeMessage);
    connect(&midi_, &MidiHub::devicesChanged, this, [this] { takeDevices(midi_.devices()); });
}

void GuideModel::takeDevices(const std::vector<MidiHub::Device>& devices) {
    wanted_ = !midi_.setup().guided && std::ranges::any_of(devices, &MidiHub::Device::isHardware);
    emit wantedChanged();
}

void GuideModel::start() {
    const auto console = instrument_.console();
    keyboards_ = console->spec().keyboards;
    shoes_.clear();
    for (const PanelGroup& group : console->description->panel.groups) {
        for (const PanelItem& item : group.items) {
            if (item.control && item.handle == Handle::shoe) {
                shoes_.push_back(console->spec().controls[*item.control]);
            }
        }
    }
    results_.clear();
    running_ = true;
    enter(0);
    emit started();
}

void GuideModel::enter(int step) {
    step_ = std::clamp(step, 0, stepCount());
    compass_ = {};
    shoe_.reset();
    if (const auto place = step_ - std::ssize(keyboards_); place >= 0 && step_ < stepCount()) {
        shoe_.emplace(shoes_[place].id, shoes_[place]);
    }
    // A piano's bottom C would press Cancel before its compass is known.
    midi_.setLearning(step_ < stepCount());
    emit changed();
}

void GuideModel::next() {
    keepShoe();
    enter(step_ + 1);
}

void GuideModel::back() {
    keepShoe();
    enter(step_ - 1);
}

void GuideModel::finish() {
    if (running_) {
        running_ = false;
        keepShoe();
        shoe_.reset();
        midi_.setLearning(false);
        midi_.change([](MidiSetup& setup) { setup.guided = true; });
    }
}

void GuideModel::keepShoe() {
    if (const std::vector<Binding> found = shoe_ ? shoe_->proposal() : std::vector<Binding>(); !found.empty()) {
        midi_.change([found](MidiSetup& setup) { setup.bind(found); });
    }
}

void GuideModel::takeMessage(const ReceivedMessage& message) {
    if (shoe_) {
        shoe_->take(message.device, message.bytes, message.time);
        for (const Binding& binding : shoe_->proposal()) {
            results_[step_] = subject() + ":  " + SetupText::binding(binding, midi_);
        }
    } else if (!running_ || step_ >= std::ssize(keyboards_)) {
        return;
    } else if (const auto zone = compass_.take(message.device, message.bytes, keyboards_[step_])) {
        midi_.change([zone, console = instrument_.console()](MidiSetup& setup) {
            std::erase_if(setup.zones, [&](const Zone& old) {
                return keyboardFor(old.keyboard, console->spec()) == keyboardFor(zone->keyboard, console->spec());
            });
            setup.zones.push_back(*zone);
        });
        results_[step_] = subject() + ":  " + SetupText::zone(*zone, midi_);
        enter(step_ + 1);
    }
    emit changed();
}

QString GuideModel::subject() const {
    const auto keyboardCount = std::ssize(keyboards_);
    if (step_ >= stepCount()) {
        return tr("Ready to play");
    }
    return builtInLabel(step_ < keyboardCount ? keyboards_[step_].label : shoes_[step_ - keyboardCount].label);
}

QString GuideModel::instruction() const {
    if (step_ >= stepCount()) {
        return tr("To bind a drawbar or a switch, press long on it or right-click it.");
    }
    if (shoe_) {
        return tr("Rock the pedal to and fro, and leave it fully open.");
    }
    if (compass_.hasOneEnd()) {
        return tr("Now the one at the other end.");
    }
    return keyboards_[step_].kind == KeyboardKind::pedalboard
               ? tr("Press your lowest pedal, then the highest.")
               : tr("Press the lowest key of this manual, then the highest.");
}

} // namespace halfmoon
