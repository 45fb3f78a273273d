#include "src/cli/command.h"
#include "src/cli/plain_application.h"
#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"
#include "src/devices/midi/midi_inputs.h"
#include "src/devices/midi/patched_midi.h"
#include "src/devices/quitting.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr auto kTimeout = std::chrono::seconds(8);

void listAudio() {
    const auto deadline = std::chrono::steady_clock::now() + kTimeout;
    AudioDevices devices;
    for (auto& [name, answer] :
         std::array{std::pair("PipeWire", scanPipeWire()), std::pair("PortAudio", scanPortAudio()),
                    std::pair("Qt Multimedia", scanQtMultimedia())}) {
        if (answer.wait_until(deadline) == std::future_status::ready) {
            std::ranges::move(answer.get(), std::back_inserter(devices));
        } else {
            printError(fmt::format("{} does not answer; a sound server may have hung", name));
        }
    }
    std::ranges::stable_sort(devices, {}, &AudioDevice::kind);
    fmt::print("Audio outputs, for --audio:\n");
    for (const AudioDevice& device : devices) {
        fmt::print("  {:<44} {} channel{}, {} Hz\n", device.name, device.channels, device.channels == 1 ? "" : "s",
                   device.usualRate);
    }
    fmt::print("  {:<44} no sound{}\n", kNoAudio, devices.empty() ? "; no device was found" : "");
}

void listMidi() {
    fmt::print("MIDI inputs, all of which play:\n");
    const bool hasPatchbay = !soundServerSignature().empty();
    if (hasPatchbay) {
        fmt::print("  {} ({}:{}, while Halfmoon runs)\n", kPatchedMidiName, kMidiClientName, kMidiInName);
    }
    const auto sequencer = Sequencer::open();
    if (!sequencer) {
        fmt::print("  {}: the ALSA sequencer cannot be opened\n", hasPatchbay ? "no others" : "none");
        return;
    }
    for (const MidiInput& input : inputsAmong(sequencer->ports())) {
        fmt::print("  {}{}\n", input.label,
                   input.label == kVirtualInputName ? " (for other programs, while Halfmoon runs)" : "");
    }
}

int listDevices(const Arguments& /*arguments*/) {
    const auto application = makePlainApplication();
    listAudio();
    listMidi();
    endProgram(0);
}

} // namespace

Command devicesCommand() {
    return {"devices", "", "List the audio outputs and the MIDI inputs.", {}, listDevices};
}

} // namespace halfmoon
