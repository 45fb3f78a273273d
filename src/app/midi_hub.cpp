#include "src/app/midi_hub.h"

#include "src/app/subscribe.h"

#include <set>

namespace halfmoon {
namespace {

constexpr int kMostMessagesUnderway = 1000;

} // namespace

MidiHub::MidiHub(Instrument& instrument, Notices& notices, std::shared_ptr<Document> file)
    : instrument_(instrument), notices_(notices), file_(std::move(file)) {
    adopt(readMidiSetup(file_->content()));
}

MidiHub::~MidiHub() = default;

void MidiHub::start() {
    MidiThread::Callbacks callbacks;
    callbacks.inputsChanged = [this](std::vector<MidiInput> inputs) {
        mainThread_.post([this, inputs = std::move(inputs)] { takeInputs(inputs); });
    };
    callbacks.requested = [this](MidiOutcome::Request request) {
        mainThread_.post([this, request] { emit requested(request.command, request.number); });
    };
    callbacks.received = [this](ReceivedMessage message) {
        if (messagesUnderway_ < kMostMessagesUnderway) {
            ++messagesUnderway_;
            mainThread_.post([this, message = std::move(message)] {
                --messagesUnderway_;
                emit received(message);
            });
        }
    };
    thread_ = std::make_unique<MidiThread>(instrument_, configuration_, std::move(callbacks));
    subscribe(instrument_.consoleChanged, this, [this] { thread_->followConsole(); });
    subscribe(instrument_.splitTransposeChanged, this, &MidiHub::followSplitTranspose);
    followSplitTranspose();
}

void MidiHub::followHost(const MidiSetup& setup, const std::string& device) {
    inputs_ = {{0, device}};
    change([setup](MidiSetup& own) { own = setup; });
}

void MidiHub::followSplitTranspose() {
    post([splitTranspose = instrument_.splitTranspose()](Router& router, MidiOutcome&) {
        router.setSplitTranspose(splitTranspose);
    });
}

void MidiHub::change(const std::function<void(MidiSetup&)>& edit) {
    file_->change([edit](Node& file) {
        MidiSetup saved = readMidiSetup(file);
        edit(saved);
        file = midiSetupNode(saved);
    });
    adopt(readMidiSetup(file_->content()));
    rememberTwins();
}

void MidiHub::adopt(MidiSetup setup) {
    configuration_ = {std::move(setup)};
    Words names = wordsOf(configuration_.setup.devices, &DeviceSetup::profile);
    names.push_back(configuration_.setup.profile);
    std::erase(names, "");
    QStringList problems;
    for (const std::string& name : std::set(names.begin(), names.end())) {
        try {
            configuration_.profiles[name] = loadProfile(builtInProfiles().locate(name, ownProfileFolder() + "/"));
        } catch (const InputError& error) {
            problems << QString::fromUtf8(error.what());
        }
    }
    if (problems.isEmpty()) {
        notices_.withdraw("profile");
    } else {
        notices_.post("profile", problems.join('\n'));
    }
    post([configuration = configuration_](Router& router, MidiOutcome& outcome) {
        router.setConfiguration(configuration, outcome);
    });
    reportDevices();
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
    post([learning](Router& router, MidiOutcome& outcome) { router.setLearning(learning, outcome); });
    emit learningChanged(learning);
}

void MidiHub::releaseKeys() {
    post(&Router::releaseAll);
}

void MidiHub::post(MidiThread::Task task) {
    if (thread_) {
        thread_->post(std::move(task));
    }
}

void MidiHub::takeInputs(std::vector<MidiInput> inputs) {
    inputs_ = std::move(inputs);
    ready_ = true;
    rememberTwins();
    reportDevices();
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

void MidiHub::reportDevices() {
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
        notices_.post("midi", tr("This system offers no MIDI: there is no ALSA sequencer, JACK or PipeWire."),
                      information);
    } else if (refused != inputs_.end()) {
        notices_.post("midi",
                      tr("“%1” cannot be opened (%2). Another program may be using it.")
                          .arg(QString::fromStdString(refused->label), QString::fromStdString(refused->refusal)));
    } else if (!absent.isEmpty()) {
        notices_.post("midi", tr("Not connected: %1.").arg(absent.join(", ")), information);
    } else if (std::ranges::none_of(all, &Device::isHardware) && inputs_.front().label != kPatchedMidiName) {
        notices_.post("midi", tr("No MIDI keyboard is connected. One can be plugged in at any time."), information);
    } else {
        notices_.withdraw("midi");
    }
}

} // namespace halfmoon
