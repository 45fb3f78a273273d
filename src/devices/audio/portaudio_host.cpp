#include "src/devices/audio/portaudio_host.h"

#include "src/devices/audio/audio_system.h"

#include <pa_jack.h>

#include <thread>
#include <vector>

namespace halfmoon {
namespace {

using Calls = PortAudioHost::Calls;

constexpr const char* kJackClientName = "Halfmoon";

struct LibraryCopies {
    LibraryCopies() { PaJack_SetClientName(kJackClientName); }

    /// The copies share ALSA's configuration, which initialising walks through and terminating frees.
    std::mutex alsaMutex;
    std::mutex mutex;
    std::vector<Calls> unused{Calls{}};
};

LibraryCopies& libraryCopies() {
    // Never destroyed, since a driver's thread may outlive main().
    static auto* const kept = new LibraryCopies;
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
    const std::lock_guard lock(libraryCopies().mutex);
    if (libraryCopies().unused.empty()) {
        return loadCopy();
    }
    const Calls copy = libraryCopies().unused.back();
    libraryCopies().unused.pop_back();
    return copy;
}

void giveBack(const Calls& copy) {
    const std::lock_guard lock(libraryCopies().mutex);
    libraryCopies().unused.push_back(copy);
}

} // namespace

PortAudioHost::PortAudioHost() : pa(takeCopy()) {
    const std::lock_guard alsaLock(libraryCopies().alsaMutex);
    if (const PaError error = pa.initialize(); error != paNoError) {
        const std::string cause = causeOf(error);
        giveBack(pa);
        throw std::runtime_error(cause);
    }
    hasJack = pa.hostApiOfType(paJACK) >= 0;
    jackServer = jackServerSignature();
}

std::string PortAudioHost::causeOf(PaError error) const {
    const char* own = error == paUnanticipatedHostError ? pa.lastHostError()->errorText : nullptr;
    return own != nullptr && *own != 0 ? own : Pa_GetErrorText(error);
}

PortAudioHost::~PortAudioHost() {
    // With JACK this would abort the program if the server had died, so it is left to leaveJack().
    if (!hasJack) {
        std::thread([copy = pa] {
            const std::lock_guard lock(libraryCopies().alsaMutex);
            copy.terminate();
            giveBack(copy);
        }).detach();
    }
}

} // namespace halfmoon
