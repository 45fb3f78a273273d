#pragma once

#include "src/devices/audio/audio_device.h"

#include <future>

// The ways to a loudspeaker. Each does its work on a thread of its own, so a driver that hangs only leaves a future
// unanswered.
namespace halfmoon {

std::future<AudioDevices> scanPipeWire();

std::future<AudioDevices> scanPortAudio();
/// Begins the scan that the next scanPortAudio() returns. Call it before any other thread scans.
void scanPortAudioAhead();

/// Closes the JACK client, without which the server's other clients would stall. No audio device works after it.
std::future<void> leaveJack();

inline constexpr const char* kThroughQtPrefix = "PulseAudio: ";

/// Needs a QCoreApplication. Qt's PulseAudio code can crash in its static destructors, so a program that has called
/// this should end with std::_Exit.
std::future<AudioDevices> scanQtMultimedia();
/// From Qt 6.5 on, Qt Multimedia starts by trying every video accelerator, whose drivers print as they fail. This turns
/// that off through the environment, so call it before any thread starts.
void skipVideoProbes();

/// Pulls at the pace of the clock and throws the sound away, so that keys and rotors move without a device.
std::unique_ptr<AudioStream> openSilence(AudioFormat format);

/// As std::async, but the future's destructor does not wait.
template <typename Work>
auto onOwnThread(Work work) {
    std::packaged_task task(std::move(work));
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    return result;
}

} // namespace halfmoon
