#include "src/devices/audio/portaudio_host.h"

#include "src/devices/audio/audio_system.h"

#include <pa_jack.h>

#include <thread>
#include <utility>
#include <vector>

namespace halfmoon {
namespace {

using Calls = PortAudioHost::Calls;

constexpr const char* kJackClientName = "Halfmoon";

struct Spares {
    Spares() { PaJack_SetClientName(kJackClientName); }

    /// The copies share ALSA's configuration, which initialising walks through and terminating frees.
    std::mutex alsaMutex;
    std::mutex mutex;
    std::vector<Calls> copies{Calls{}};
    /// Each with the signature of its server.
    std::vector<std::pair<Calls, std::string>> jackClients;
};

Spares& spares() {
    // Never destroyed, since a driver's thread may outlive main().
    static auto* const kept = new Spares;
    return *kept;
}

Calls loadCopy() {
    void* library = loadLibraryAfresh(reinterpret_cast<void*>(Pa_Initialize));
    const auto find = [&]<typename Function>(Function* /*like*/, const char* name) {
        return reinterpret_cast<Function*>(symbolIn(library, name));
    };
#define IN_COPY(function) find(function, #function)
    IN_COPY(PaJack_SetClientName)(kJackClientName);
    return {IN_COPY(Pa_Initialize),     IN_COPY(Pa_Terminate),
            IN_COPY(Pa_GetDeviceCount), IN_COPY(Pa_GetDeviceInfo),
            IN_COPY(Pa_GetHostApiInfo), IN_COPY(Pa_HostApiTypeIdToHostApiIndex),
            IN_COPY(Pa_OpenStream),     IN_COPY(Pa_SetStreamFinishedCallback),
            IN_COPY(Pa_StartStream),    IN_COPY(Pa_GetStreamInfo),
            IN_COPY(Pa_CloseStream),    IN_COPY(Pa_GetLastHostErrorInfo)};
#undef IN_COPY
}

Calls takeCopy() {
    const std::lock_guard lock(spares().mutex);
    if (spares().copies.empty()) {
        return loadCopy();
    }
    const Calls copy = spares().copies.back();
    spares().copies.pop_back();
    return copy;
}

void giveBack(const Calls& copy) {
    const std::lock_guard lock(spares().mutex);
    spares().copies.push_back(copy);
}

} // namespace

PortAudioHost::PortAudioHost() : pa(takeCopy()) {
    const std::lock_guard alsaLock(spares().alsaMutex);
    if (const PaError error = pa.initialize(); error != paNoError) {
        const std::string cause = causeOf(error);
        giveBack(pa);
        throw std::runtime_error(cause);
    }
    hasJack = pa.hostApiOfType(paJACK) >= 0;
    if (hasJack) {
        const std::lock_guard lock(spares().mutex);
        spares().jackClients.emplace_back(pa, jackServerSignature());
    }
}

std::string PortAudioHost::causeOf(PaError error) const {
    const char* own = error == paUnanticipatedHostError ? pa.lastHostError()->errorText : nullptr;
    return own != nullptr && *own != 0 ? own : Pa_GetErrorText(error);
}

void PortAudioHost::terminateJackClients() {
    const std::lock_guard lock(spares().mutex);
    for (const auto& [copy, server] : std::exchange(spares().jackClients, {})) {
        if (server == jackServerSignature()) {
            copy.terminate();
        }
    }
}

PortAudioHost::~PortAudioHost() {
    // With JACK this aborts the program if the server has died, and nothing tells whether it has.
    if (!hasJack) {
        std::thread([copy = pa] {
            const std::lock_guard lock(spares().alsaMutex);
            copy.terminate();
            giveBack(copy);
        }).detach();
    }
}

} // namespace halfmoon
