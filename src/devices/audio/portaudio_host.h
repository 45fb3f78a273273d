#pragma once

#include <portaudio.h>

#include <atomic>
#include <memory>
#include <mutex>
#include <string>

namespace halfmoon {

/// PortAudio, initialised once, with the devices that it found then.
///
/// Workaround: PortAudio looks for devices only when it is initialised, cannot do that while it plays, and can be
/// neither closed nor terminated once its JACK server has died. So each host has a copy of the library to itself: a new
/// one can look while an old one plays or hangs. Copies that were terminated cleanly are used again.
class PortAudioHost {
public:
    struct Calls {
        decltype(&Pa_Initialize) initialize = Pa_Initialize;
        decltype(&Pa_Terminate) terminate = Pa_Terminate;
        decltype(&Pa_GetDeviceCount) deviceCount = Pa_GetDeviceCount;
        decltype(&Pa_GetDeviceInfo) deviceInfo = Pa_GetDeviceInfo;
        decltype(&Pa_GetHostApiInfo) hostApiInfo = Pa_GetHostApiInfo;
        decltype(&Pa_HostApiTypeIdToHostApiIndex) hostApiOfType = Pa_HostApiTypeIdToHostApiIndex;
        decltype(&Pa_OpenStream) openStream = Pa_OpenStream;
        decltype(&Pa_SetStreamFinishedCallback) setFinishedCallback = Pa_SetStreamFinishedCallback;
        decltype(&Pa_StartStream) startStream = Pa_StartStream;
        decltype(&Pa_GetStreamInfo) streamInfo = Pa_GetStreamInfo;
        decltype(&Pa_CloseStream) closeStream = Pa_CloseStream;
        decltype(&Pa_GetLastHostErrorInfo) lastHostError = Pa_GetLastHostErrorInfo;
    };

    /// May hang. Throws std::runtime_error.
    PortAudioHost();
    ~PortAudioHost();
    PortAudioHost(const PortAudioHost&) = delete;
    PortAudioHost& operator=(const PortAudioHost&) = delete;

    /// In the driver's own words where PortAudio has none. Ask before the next call.
    std::string causeOf(PaError error) const;

    const Calls pa;
    /// PortAudio's list of streams is not safe for two threads.
    std::timed_mutex mutex;
    bool hasJack = false;
    /// Of the JACK server that it joined.
    std::string jackServer;
    std::atomic<bool> jackFailed = false;
    std::atomic<bool> terminated = false;
};

} // namespace halfmoon
