#include "src/plugin/window_process.h"

#include <csignal>
#include <filesystem>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace halfmoon {
namespace {

/// It has this long to save its size and place.
constexpr auto kTimeToQuit = std::chrono::milliseconds(500);

/// In a build, or installed under the same prefix. Otherwise the search path must have it.
std::string programNear(const std::string& bundle) {
    std::error_code ignored;
    for (const char* way : {"../../bin/halfmoon", "../../../bin/halfmoon"}) {
        const std::filesystem::path path = std::filesystem::canonical(std::filesystem::path(bundle) / way, ignored);
        if (!path.empty() && access(path.c_str(), X_OK) == 0) {
            return path;
        }
    }
    return "halfmoon";
}

/// A host that brings its own libraries and Qt must not pass them on.
std::vector<char*> environmentForWindow() {
    std::vector<char*> kept;
    for (char** variable = environ; *variable != nullptr; ++variable) {
        const std::string_view text = *variable;
        const auto isNamed = [&](const char* name) { return text.starts_with(name); };
        if (std::ranges::none_of(std::array{"LD_LIBRARY_PATH=", "LD_PRELOAD=", "QT_PLUGIN_PATH=", "QML2_IMPORT_PATH="},
                                 isNamed)) {
            kept.push_back(*variable);
        }
    }
    kept.push_back(nullptr);
    return kept;
}

/// Returns 0, or the number of the error.
int spawnWindow(std::string program, int socket, pid_t& process) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    // Or it would keep the host's devices and sockets open.
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    std::string option = std::string("--") + kPluginWindowOption;
    const std::array<char*, 3> words{program.data(), option.data(), nullptr};
    const int error =
        posix_spawnp(&process, program.c_str(), &actions, &attributes, words.data(), environmentForWindow().data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

} // namespace

WindowProcess::WindowProcess(Lv2Instance& instance, const std::string& bundle) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "the console cannot be opened");
    }
    const int error = spawnWindow(programNear(bundle), ends[1], process_);
    close(ends[1]);
    if (error != 0) {
        close(ends[0]);
        throw std::system_error(error, std::generic_category(), "the program 'halfmoon' cannot be started");
    }
    link_.emplace(instance, ends[0]);
}

WindowProcess::~WindowProcess() {
    link_.reset();
    const auto deadline = std::chrono::steady_clock::now() + kTimeToQuit;
    while (waitpid(process_, nullptr, WNOHANG) == 0) {
        if (std::chrono::steady_clock::now() > deadline) {
            kill(process_, SIGKILL);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
}

} // namespace halfmoon
