#include "src/midi/midi_hub.h"

namespace halfmoon {
namespace {

constexpr int kMostMessagesUnderway = 1000;

} // namespace

std::string ownProfileFolder() {
    return configPath("controllers");
}

MidiHub::MidiHub(Organ& organ, Notices& notices, bool saves)
    : organ_(organ), notices_(notices), saves_(saves),
      file_(configPath("midi.toml"), kMidiSetupFormat, readMidiSetup, notices) {
    adopt(readMidiSetup(file_.content()));
}

MidiHub::~MidiHub() = default;

void MidiHub::start() {
    MidiThread::Callbacks callbacks;
    callbacks.inputsChanged = [this](std::vector<MidiInput> inputs) {
        QMetaObject::invokeMethod(this, [this, inputs = std::move(inputs)] { takeInputs(inputs); });
    };
    callbacks.requested = [this](MidiOutcome::Request request) {
        QMetaObject::invokeMethod(this, [this, request] { emit requested(request.command, request.number); });
    };
    callbacks.heard = [this](HeardMessage message) {
        if (messagesUnderway_ < kMostMessagesUnderway) {
            ++messagesUnderway_;
            QMetaObject::invokeMethod(this, [this, message = std::move(message)] {
                --messagesUnderway_;
                emit heard(message);
            });
        }
    };
    thread_ = std::make_unique<MidiThread>(organ_, plan_, std::move(callbacks));
    connect(&organ_, &Organ::consoleChanged, this, [this] { thread_->followConsole(); });
    connect(&organ_, &Organ::keyingChanged, this, &MidiHub::followKeying);
    followKeying();
}

void MidiHub::followKeying() {
    thread_->post([keying = organ_.keying()](Router& router, MidiOutcome&) { router.setKeying(keying); });
}

void MidiHub::change(const std::function<void(MidiSetup&)>& edit) {
    MidiSetup setup = plan_.setup;
    if (saves_) {
        file_.change([edit](Node& file) {
            MidiSetup saved = readMidiSetup(file);
            edit(saved);
            file = midiSetupNode(saved);
        });
        setup = readMidiSetup(file_.content());
    } else {
        edit(setup);
    }
    adopt(std::move(setup));
    rememberTwins();
}

void MidiHub::adopt(MidiSetup setup) {
    plan_ = {std::move(setup)};
    Words names = wordsOf(plan_.setup.devices, &DeviceSetup::profile);
    names.push_back(plan_.setup.profile);
    std::erase(names, "");
    QStringList problems;
    for (const std::string& name : std::set(names.begin(), names.end())) {
        try {
            plan_.profiles[name] = loadProfile(profileShelf().locate(name, ownProfileFolder() + "/"));
        } catch (const InputError& error) {
            problems << QString::fromUtf8(error.what());
        }
    }
    if (problems.isEmpty()) {
        notices_.withdraw("profile");
    } else {
        notices_.post("profile", problems.join('\n'));
    }
    if (thread_) {
        thread_->post([plan = plan_](Router& router, MidiOutcome& outcome) { router.setPlan(plan, outcome); });
    }
    tellOfDevices();
    emit setupChanged();
    emit devicesChanged();
}

std::vector<MidiHub::Device> MidiHub::devices() const {
    const Words known = setup().knownDevices();
    const Words roles = rolesOf(wordsOf(inputs_, &MidiInput::label), known);
    std::vector<Device> devices;
    const auto add = [&](Device device) {
        if (std::ranges::count(devices, device.name, &Device::name) == 0) {
            devices.push_back(std::move(device));
        }
    };
    for (std::size_t index = 0; index < roles.size(); ++index) {
        add({roles[index], true, inputs_[index].isHardware, inputs_[index].takesFeedback});
    }
    std::ranges::stable_sort(devices, std::greater(), &Device::isHardware);
    for (const std::string& name : known) {
        add({name});
    }
    return devices;
}

void MidiHub::setLearning(bool learning) {
    if (thread_) {
        thread_->post([learning](Router& router, MidiOutcome& outcome) { router.setLearning(learning, outcome); });
    }
}

void MidiHub::releaseKeys() {
    if (thread_) {
        thread_->post(&Router::releaseAll);
    }
}

void MidiHub::takeInputs(std::vector<MidiInput> inputs) {
    inputs_ = std::move(inputs);
    ready_ = true;
    rememberTwins();
    tellOfDevices();
    emit devicesChanged();
}

/// A keyboard that the set-up does not name would take over its twin's role as soon as that one was unplugged.
void MidiHub::rememberTwins() {
    const Words known = setup().knownDevices();
    for (const Device& device : devices()) {
        if (device.isHardware && std::ranges::count(known, device.name) == 0 &&
            std::ranges::count(known, deviceName(device.name), deviceName) > 0) {
            change([name = device.name](MidiSetup& setup) { setup.entryFor(name); });
            return;
        }
    }
}

void MidiHub::tellOfDevices() {
    if (!ready_) {
        return;
    }
    const std::vector<Device> all = devices();
    QStringList absent;
    for (const Device& device : all) {
        if (!device.connected && std::ranges::count(setup().zones, device.name, &Zone::device) > 0) {
            absent << QString::fromStdString(device.name);
        }
    }
    const auto refused = std::ranges::find_if(inputs_, [&](const MidiInput& input) {
        return !input.refusal.empty() && setup().deviceSetup(input.label).enabled;
    });
    const auto information = Notices::Weight::information;
    if (inputs_.empty()) {
        notices_.post("midi", tr("This system offers no MIDI: the ALSA sequencer cannot be opened."), information);
    } else if (refused != inputs_.end()) {
        notices_.post("midi",
                      tr("“%1” cannot be opened (%2). Another program may be using it.")
                          .arg(QString::fromStdString(refused->label), QString::fromStdString(refused->refusal)));
    } else if (!absent.isEmpty()) {
        notices_.post("midi", tr("Not connected: %1.").arg(absent.join(", ")), information);
    } else if (std::ranges::none_of(all, &Device::isHardware)) {
        notices_.post("midi", tr("No MIDI keyboard is connected. One can be plugged in at any time."), information);
    } else {
        notices_.withdraw("midi");
    }
}

} // namespace halfmoon
