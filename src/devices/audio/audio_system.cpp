#include "src/devices/audio/audio_system.h"

#include <alsa/asoundlib.h>
#include <dlfcn.h>
#include <glob.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <fmt/format.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <span>
#include <stdexcept>

#include "src/formats/text/words.h"

namespace halfmoon {
namespace {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

/// Of the files that match; one that is made anew under the same name has another.
std::string signatureOf(const std::string& pattern) {
    std::string signature;
    glob_t found{};
    glob(pattern.c_str(), 0, nullptr, &found);
    for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
        if (struct stat file{}; stat(path, &file) == 0) {
            signature += fmt::format("{}:{}:{}.{} ", path, file.st_ino, file.st_ctim.tv_sec, file.st_ctim.tv_nsec);
        }
    }
    globfree(&found);
    return signature;
}

/// Workaround: PortAudio, and the database that JACK's library uses, print to `stderr` from any thread and at any time,
/// and export no hook for it. So `stderr` becomes a stream that drops their lines.
ssize_t writeUnlessFromDriver(void* /*cookie*/, const char* bytes, std::size_t count) {
    if (const std::string_view line(bytes, count);
        line.starts_with("Expression '") || line.starts_with("/dev/shm/jack_db") || line.starts_with("BDB")) {
        return static_cast<ssize_t>(count);
    }
    return std::max<ssize_t>(write(STDERR_FILENO, bytes, count), 0);
}

std::string jackSocketPath() {
    const std::string server = environment("JACK_DEFAULT_SERVER");
    return fmt::format("/dev/shm/jack_{}_{}_0", server.empty() ? "default" : server, getuid());
}

void ignoreAlsaError(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                     const char* /*format*/, ...) {}

void installMessageFilters() {
    snd_lib_error_set_handler(ignoreAlsaError);
    using JackPrinter = void (*)(const char*);
    for (const char* name : {"jack_set_error_function", "jack_set_info_function"}) {
        if (const auto setPrinter = reinterpret_cast<void (*)(JackPrinter)>(dlsym(RTLD_DEFAULT, name))) {
            setPrinter([](const char*) {});
        }
    }
    if (FILE* filtered = fopencookie(nullptr, "w", {nullptr, writeUnlessFromDriver, nullptr, nullptr})) {
        setvbuf(filtered, nullptr, _IOLBF, BUFSIZ);
        stderr = filtered;
    }
}

} // namespace

bool driverMessagesAreSilenced() {
    return environment("HALFMOON_DRIVER_LOG").empty();
}

void silenceDriverMessages() {
    static std::once_flag once;
    if (driverMessagesAreSilenced()) {
        std::call_once(once, installMessageFilters);
    }
}

std::string jackServerSignature() {
    return signatureOf(jackSocketPath());
}

bool jackServerWasKilled() {
    sockaddr_un address{AF_UNIX, {}};
    jackSocketPath().copy(address.sun_path, sizeof(address.sun_path) - 1);
    const int probe = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    const int result = connect(probe, reinterpret_cast<const sockaddr*>(&address), sizeof(address));
    const bool refused = result != 0 && errno == ECONNREFUSED;
    close(probe);
    return refused;
}

std::string pipeWireSignature() {
    const std::string folder = environment("PIPEWIRE_RUNTIME_DIR");
    const std::string name = environment("PIPEWIRE_REMOTE");
    const std::filesystem::path base = folder.empty() ? environment("XDG_RUNTIME_DIR") : folder;
    return signatureOf(base / (name.empty() ? "pipewire-0" : name));
}

std::string soundServerSignature() {
    return jackServerSignature() + pipeWireSignature();
}

std::string audioHardwareSignature() {
    return signatureOf("/dev/snd/pcm*p") + signatureOf(environment("XDG_RUNTIME_DIR") + "/pulse/native") +
           soundServerSignature();
}

void* loadLibraryAfresh(void* function) {
    Dl_info library{};
    std::ifstream original(dladdr(function, &library) != 0 ? library.dli_fname : "", std::ios::binary);
    std::string bytes{std::istreambuf_iterator<char>(original), {}};
    // The copy must find its own functions before the first copy's, and so would find ALSA's snd_pcm_open before ours.
    // It is made to ask for ours by a name that ALSA does not have.
    if (const std::size_t at = bytes.find(std::string("snd_pcm_open") + '\0'); at != std::string::npos) {
        bytes.replace(at, 3, "own");
    }
    // It stays open: the loader knows a library by its path, so no later copy may get this number.
    const int copy = memfd_create("halfmoon-library", MFD_CLOEXEC);
    std::ignore = write(copy, bytes.data(), bytes.size());
    void* handle = dlopen(fmt::format("/proc/self/fd/{}", copy).c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    if (handle == nullptr) {
        close(copy);
        throw std::runtime_error(dlerror());
    }
    return handle;
}

void* symbolIn(void* library, const char* name) {
    void* symbol = dlsym(library, name);
    if (symbol == nullptr) {
        throw std::runtime_error(dlerror());
    }
    return symbol;
}

bool isAlsaConverter(const std::string& name) {
    return findWord({"a52", "jack", "lavrate", "null", "oss", "samplerate", "speex", "speexrate", "upmix", "vdownmix"},
                    name)
        .has_value();
}

} // namespace halfmoon

/// Workaround: PortAudio tries every ALSA device in both directions, and cannot be told not to. Microphones and
/// converters take two thirds of a scan: "a52" loads all of FFmpeg, and "jack" joins the server twice. Deleting them
/// from ALSA's configuration would break the user's devices that lead to them, so this stands in for ALSA's own
/// function.
extern "C" int snd_pcm_open(snd_pcm_t** pcm, const char* name, snd_pcm_stream_t stream, int mode) {
    static const auto alsas = reinterpret_cast<decltype(&snd_pcm_open)>(dlsym(RTLD_NEXT, "snd_pcm_open"));
    return stream == SND_PCM_STREAM_CAPTURE || halfmoon::isAlsaConverter(name) ? -ENODEV
                                                                               : alsas(pcm, name, stream, mode);
}

// NOLINTNEXTLINE(readability-identifier-naming): it must be as long as ALSA's name
extern "C" int own_pcm_open(snd_pcm_t** pcm, const char* name, snd_pcm_stream_t stream, int mode) {
    return snd_pcm_open(pcm, name, stream, mode);
}
