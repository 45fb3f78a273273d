#include "src/cli/command_line.h"

#include "src/cli/command.h"
#include "src/devices/audio/backends.h"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>

namespace halfmoon {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

std::vector<Command> namedCommands() {
    return {renderCommand(),   processCommand(), voiceCommand(),  auditionCommand(), checkCommand(),
            controlsCommand(), devicesCommand(), importCommand(), remoteCommand()};
}

/// Takes the command's name off `words`.
Command chooseCommand(Words& words, const Fronts& fronts) {
    if (words.empty() || words.front().starts_with('-') || words.front().find('.') != std::string::npos) {
        return playCommand(fronts);
    }
    const std::vector<Command> commands = namedCommands();
    const auto found = std::ranges::find(commands, words.front(), &Command::name);
    if (found == commands.end()) {
        throw UsageError(fmt::format("there is no command '{}'{}", words.front(),
                                     suggestion(words.front(), wordsOf(commands, &Command::name))));
    }
    words.erase(words.begin());
    return *found;
}

void printHelp(const Command& command) {
    fmt::print("{}", helpText(command));
    if (command.name.empty()) {
        fmt::print("\nCommands, each with its own --help:\n");
        for (const Command& other : namedCommands()) {
            fmt::print("  {:<28}{}\n", other.name + " " + other.operands, other.summary);
        }
    }
}

} // namespace

int runCommandLine(Words words, const Fronts& fronts) {
    skipVideoProbes();
    // A file that grows past the user's limit is then an error that can be reported.
    std::signal(SIGXFSZ, SIG_IGN);
    std::string helpLine = "halfmoon --help";
    try {
        const Command command = chooseCommand(words, fronts);
        if (!command.name.empty()) {
            helpLine = fmt::format("halfmoon {} --help", command.name);
        }
        const Arguments arguments = parseArguments(command, words);
        int status = 0;
        if (arguments.has("help")) {
            printHelp(command);
        } else if (arguments.has("version")) {
            fmt::print("halfmoon {}\n", HALFMOON_VERSION);
        } else {
            status = command.run(arguments);
        }
        if (std::fflush(stdout) != 0) {
            throw std::system_error(errno, std::generic_category(), "standard output cannot be written");
        }
        return status;
    } catch (const UsageError& error) {
        printError(fmt::format("{}\nSee '{}'.", error.what(), helpLine));
        return kWrongUsage;
    } catch (const std::exception& error) {
        printError(error.what());
        return kFailed;
    }
}

} // namespace halfmoon
