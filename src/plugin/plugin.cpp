#include "src/plugin/plugin.h"

#include "src/formats/text/toml_file.h"
#include "src/formats/user_file.h"
#include "src/formats/user_folders.h"
#include "src/instrument/registration_list.h"
#include "src/instrument/window_messages.h"

namespace halfmoon {
namespace {

/// Zones and transposing are about the keyboards in the room, which the host has seen to.
MidiSetup userMidiSetup() {
    const MidiSetup saved = readMidiSetup(readUserFile(configPath("midi.toml"), kMidiSetupFormat));
    MidiSetup setup{.guided = true, .profile = saved.profile};
    for (Binding binding : saved.bindings) {
        binding.device.clear();
        setup.bind({binding});
    }
    return setup;
}

Profile profileOf(const PluginState& state) {
    const std::string name = state.midi.deviceSetup(kHostDevice).profile;
    if (!state.profile.empty()) {
        return readProfile(parseToml(state.profile, name));
    }
    return name.empty() ? Profile() : loadProfile(name);
}

} // namespace

Plugin::Plugin(const PluginKind& kind, double sampleRate, const std::function<void(const std::string&)>& warn)
    : kind_(kind), sampleRate_(sampleRate), input_(kind.isEffect() ? std::make_unique<TrackInput>() : nullptr),
      state_{.console = kind.isEffect() ? "" : kind.console, .midi = {.guided = true}}, profile_(profileOf(state_)) {
    Description description = describe(state_.console);
    parameters_ = parametersOf(kind, description);
    start(std::move(description), {});
    const auto tryTo = [&](const std::function<void()>& read) {
        try {
            read();
        } catch (const InputError& error) {
            warn(error.what());
        }
    };
    tryTo([this] { keepMidiSetup(userMidiSetup()); });
    tryTo([this] { state_.registrations = readUserRegistrationsFile(); });
    offerRouting();
}

Description Plugin::describe(const std::string& nameOrPath) {
    if (kind_.isEffect() != nameOrPath.empty()) {
        throw InputError(kind_.isEffect() ? "the rotary speaker cannot load a console" : "no console is named");
    }
    return kind_.isEffect() ? rotaryEffect(*input_) : loadDescription(nameOrPath);
}

void Plugin::start(Description description, const Snapshot& snapshot) {
    const InstrumentHost host{.plugin = InstrumentHost::PluginFormat{sampleRate_}};
    auto instrument = std::make_unique<Instrument>(std::move(description), host, snapshot);
    player_ = std::make_unique<BlockPlayer>(*instrument, input_.get(), sampleRate_);
    instrument_ = std::move(instrument);
}

void Plugin::offerRouting() {
    state_.snapshot.splitTranspose = instrument_->splitTranspose();
    player_->offer(std::make_unique<HostRouting>(instrument_->console(), state_, profile_, parameters_));
}

PluginState Plugin::state() {
    if (const auto splitTranspose = player_->takeSplitTranspose()) {
        instrument_->setSplitTranspose(*splitTranspose);
    }
    state_.snapshot = instrument_->snapshot();
    return state_;
}

void Plugin::reset() {
    if (player_->hasPlayed()) {
        const Snapshot snapshot = state().snapshot;
        const ReadThroughCopies copies(state_.files, ReadThroughCopies::Mode::replay);
        start(*instrument_->console()->description, snapshot);
        offerRouting();
        ++revision_;
    }
}

void Plugin::collectRetired() {
    instrument_->doHousekeeping();
    player_->collectRetired();
}

void Plugin::moveControls(const std::vector<Assignment>& assignments) {
    for (const auto& [control, value] : assignments) {
        instrument_->send(Event::set(control, value));
    }
}

void Plugin::restore(PluginState state) {
    const ReadThroughCopies copies(state.files, ReadThroughCopies::Mode::replay);
    Profile profile = profileOf(state);
    Description description = describe(state.console);
    if (kind_.isEffect() && player_->hasPlayed()) {
        // Its input cannot feed two engines, so it is not cross-faded to another.
        const ControlTable& controls = description.spec.controls;
        std::vector<float> values = controls.initialValues();
        for (const auto& [control, value] : assignmentsFor(state.snapshot.controls, controls)) {
            values[control] = value;
        }
        for (int control = 0; control < controls.size(); ++control) {
            instrument_->send(Event::set(control, values[control]));
        }
    } else {
        instrument_->restore(std::move(description), state.snapshot);
    }
    state_ = std::move(state);
    profile_ = std::move(profile);
    offerRouting();
    ++revision_;
}

void Plugin::loadConsole(const std::string& nameOrPath) {
    if (kind_.isEffect()) {
        throw InputError("the rotary speaker cannot load a console");
    }
    const std::string path = builtInConsoles().locate(nameOrPath);
    const std::string console = isBuiltIn(path) ? nameOrPath : canonicalPath(path);
    FileCopies files;
    {
        const ReadThroughCopies copies(files, ReadThroughCopies::Mode::collect);
        instrument_->load(describe(console));
    }
    state_.console = console;
    state_.files = std::move(files);
    offerRouting();
    ++revision_;
}

void Plugin::recall(const std::string& registration) {
    const Description& console = *instrument_->console()->description;
    const RegistrationList list({}, console);
    const RegistrationEntry* entry = list.named(registration);
    if (entry == nullptr) {
        throw InputError("this console has no registration '" + registration + "'");
    }
    if (player_->hasPlayed()) {
        Words refusals;
        moveControls(recalledValues(entry->values, readWiring(state_.registrations, console.organId),
                                    console.spec.controls, refusals));
        return;
    }
    // Nothing would take the moves, and the host may save before it plays.
    PluginState recalled = state();
    for (const auto& [control, value] : assignmentsFor(entry->values, console.spec.controls)) {
        recalled.snapshot.controls[console.spec.controls[control].id] =
            valueText(console.spec.controls[control], value);
    }
    restore(std::move(recalled));
}

void Plugin::setMidiSetup(MidiSetup setup) {
    keepMidiSetup(std::move(setup));
    offerRouting();
}

void Plugin::keepMidiSetup(MidiSetup setup) {
    PluginState next{.console = {}, .midi = std::move(setup)};
    if (const std::string name = next.midi.deviceSetup(kHostDevice).profile; !name.empty()) {
        // One that came with the project need not be on this machine.
        const bool isKept = name == state_.midi.deviceSetup(kHostDevice).profile;
        const std::string path = isKept ? "" : builtInProfiles().locate(name, ownProfileFolder() + "/");
        next.profile = isKept ? state_.profile : isBuiltIn(path) ? "" : readText(path);
    }
    profile_ = profileOf(next);
    state_.midi = std::move(next.midi);
    state_.profile = std::move(next.profile);
}

void Plugin::readUserRegistrations() {
    state_.registrations = readUserRegistrationsFile();
    offerRouting();
}

} // namespace halfmoon
