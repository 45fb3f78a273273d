#pragma once

#include "src/instrument/instrument.h"

namespace halfmoon {

/// The lines of text by which a script, a person or a remote plays the instrument: ID=VALUE, or a command.
class CommandLanguage {
public:
    struct Command {
        std::string word;
        /// For `help`, which leaves out a command that has no summary.
        std::string operands;
        std::string summary;
        /// Takes the rest of the line, and returns the reply or nothing. Throws InputError.
        std::function<std::string(const std::string&)> run;
        /// It reads the console or replaces it, so earlier lines must have taken effect.
        bool waitsForEarlierLines = true;
    };

    /// Takes each key and move that a line comes to. It may refuse one, by throwing InputError.
    using Send = std::function<void(const Event&)>;

    /// Knows the commands that need nothing but the instrument. The program around it adds its own. Without `send`,
    /// keys and moves go straight to the instrument.
    explicit CommandLanguage(Instrument& instrument, Send send = {});
    CommandLanguage(const CommandLanguage&) = delete;
    CommandLanguage& operator=(const CommandLanguage&) = delete;

    /// Replaces one of the same word.
    void add(Command command);
    /// False while `line` would miss what earlier ones did. A front then holds it back, and asks again shortly.
    bool isReadyFor(std::string_view line) const;
    /// Returns the reply, or nothing. Throws InputError.
    std::string run(std::string_view line);

private:
    /// Null unless `line` is a command.
    const Command* commandOf(std::string_view line) const;
    std::string help() const;

    Instrument& instrument_;
    Send send_;
    std::vector<Command> commands_;
};

/// For a command that takes no operands and gives no reply.
inline auto withoutReply(std::function<void()> work) {
    return [work = std::move(work)](const std::string&) {
        work();
        return std::string();
    };
}

} // namespace halfmoon
