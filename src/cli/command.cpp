#include "src/cli/command.h"

#include "src/formats/description/description.h"
#include "src/formats/text/input_error.h"

#include <QCommandLineParser>
#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

std::vector<Option> optionsOf(const Command& command) {
    std::vector<Option> options = command.options;
    options.push_back({"help", "", "show this help", "h"});
    options.push_back({"version", "", "show the version"});
    return options;
}

void checkOperands(const Command& command, const Words& operands) {
    const std::size_t most = command.operands.empty() ? 0 : command.operands.ends_with("...") ? operands.size() : 1;
    if (operands.size() > most) {
        throw UsageError(fmt::format("'{}' is not expected here", operands[most]));
    }
    if (operands.empty() && !command.operands.empty() && !command.operands.starts_with('[')) {
        throw UsageError(fmt::format("'{}' needs {}", command.name, command.operands));
    }
}

} // namespace

Words Arguments::all(const std::string& name) const {
    return has(name) ? options.at(name) : Words{};
}

std::string Arguments::text(const std::string& name, const std::string& otherwise) const {
    return has(name) ? options.at(name).back() : otherwise;
}

std::string Arguments::required(const std::string& name) const {
    if (text(name, "").empty()) {
        throw UsageError(fmt::format("--{} is missing", name));
    }
    return text(name, "");
}

double Arguments::number(const std::string& name, double otherwise, double minimum, double maximum) const {
    if (!has(name)) {
        return otherwise;
    }
    const std::string takes = fmt::format("--{} takes a number from {} to {}", name, minimum, maximum);
    double value = 0;
    try {
        value = parseNumber(text(name, ""));
    } catch (const InputError& error) {
        throw UsageError(fmt::format("{}, and {}", takes, error.what()));
    }
    if (value < minimum || value > maximum) {
        throw UsageError(fmt::format("{}, not {}", takes, text(name, "")));
    }
    return value;
}

int Arguments::whole(const std::string& name, int otherwise, int minimum, int maximum) const {
    const double value = number(name, otherwise, minimum, maximum);
    if (value != std::floor(value)) {
        throw UsageError(fmt::format("--{} takes a whole number, not {}", name, text(name, "")));
    }
    return static_cast<int>(value);
}

Arguments parseArguments(const Command& command, const Words& words) {
    const std::vector<Option> options = optionsOf(command);
    QCommandLineParser parser;
    Words spellings;
    for (const Option& option : options) {
        QStringList names{QString::fromStdString(option.name)};
        if (!option.shortName.empty()) {
            names << QString::fromStdString(option.shortName);
        }
        parser.addOption({names, {}, QString::fromStdString(option.valueName)});
        spellings.push_back("--" + option.name);
    }
    // Latin-1 carries any bytes through unchanged.
    QStringList line{"halfmoon"};
    for (const std::string& word : words) {
        line << QString::fromLatin1(word.c_str());
    }
    const auto bytesOf = [](const QStringList& list) {
        return wordsOf(list, [](const QString& word) { return word.toLatin1().toStdString(); });
    };
    if (!parser.parse(line)) {
        if (parser.unknownOptionNames().empty()) {
            throw UsageError(parser.errorText().toLatin1().toStdString());
        }
        const std::string name = bytesOf(parser.unknownOptionNames()).front();
        const std::string spelled = (name.size() > 1 ? "--" : "-") + name;
        throw UsageError(fmt::format("there is no option '{}'{}", spelled, suggestion(spelled, spellings)));
    }
    Arguments arguments{bytesOf(parser.positionalArguments()), {}};
    for (const Option& option : options) {
        if (const QString name = QString::fromStdString(option.name); parser.isSet(name)) {
            arguments.options[option.name] = option.valueName.empty() ? Words{""} : bytesOf(parser.values(name));
        }
    }
    if (!arguments.has("help") && !arguments.has("version")) {
        checkOperands(command, arguments.operands);
    }
    return arguments;
}

std::string helpText(const Command& command) {
    std::string text = "Usage: halfmoon";
    for (const std::string& word : {command.name, command.operands}) {
        text += word.empty() ? "" : " " + word;
    }
    text += fmt::format(" [OPTIONS]\n{}\n\nOptions:\n", command.summary);
    for (const Option& option : optionsOf(command)) {
        const std::string shortForm = option.shortName.empty() ? "" : "-" + option.shortName + ", ";
        text += fmt::format("  {:<26}{}\n", shortForm + "--" + option.name + " " + option.valueName, option.help);
    }
    return text;
}

void printError(std::string_view message) {
    fmt::print(stderr, "halfmoon: {}\n", message);
}

Option consoleOption() {
    Words names = builtInConsoles().names();
    names.emplace_back("a file");
    return {"console", "NAME", listed(names)};
}

} // namespace halfmoon
