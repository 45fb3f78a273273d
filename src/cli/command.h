#pragma once

#include "src/cli/command_line.h"

#include <functional>
#include <map>
#include <stdexcept>

namespace halfmoon {

/// The command line itself is wrong, where InputError is for what it names. The exit status is 2.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Option {
    std::string name;
    /// Empty for a flag.
    std::string valueName;
    std::string help;
    std::string shortName{};
};

/// A command line, taken apart. Each way of reading it throws UsageError if it does not fit.
struct Arguments {
    Words operands;
    std::map<std::string, Words> options;

    bool has(const std::string& name) const { return options.contains(name); }
    /// Of an option that may be given many times.
    Words all(const std::string& name) const;
    /// The last that was given.
    std::string text(const std::string& name, const std::string& otherwise) const;
    std::string required(const std::string& name) const;
    double number(const std::string& name, double otherwise, double minimum, double maximum) const;
    int whole(const std::string& name, int otherwise, int minimum, int maximum) const;
};

struct Command {
    /// Empty for the one that plays.
    std::string name;
    /// As the help shows them. Empty if it takes none; optional if it is in brackets; several if it ends in "...".
    std::string operands;
    std::string summary;
    std::vector<Option> options;
    /// Returns the exit status. No QCoreApplication exists yet: a command that needs one makes it.
    std::function<int(const Arguments&)> run;
};

/// `words` follow the command's name. Every command also takes --help and --version.
Arguments parseArguments(const Command& command, const Words& words);
std::string helpText(const Command& command);

/// One line on standard error, under the program's name.
void printError(std::string_view message);

Option consoleOption();

Command playCommand(const Fronts& fronts);
Command renderCommand();
Command processCommand();
Command checkCommand();
Command controlsCommand();
Command devicesCommand();
Command importCommand();
Command remoteCommand();
Command voiceCommand();
Command auditionCommand();

} // namespace halfmoon
