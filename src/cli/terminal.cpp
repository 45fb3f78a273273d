#include "src/cli/terminal.h"

#include "src/cli/command.h"
#include "src/formats/text/encoding.h"

#include <QCoreApplication>

#include <unistd.h>

#include <csignal>

namespace halfmoon {
namespace {

constexpr std::size_t kMostLineBytes = 1 << 16;
constexpr auto kRetryInterval = std::chrono::milliseconds(1);

} // namespace

Terminal::Terminal(CommandLanguage& commands) : commands_(commands), input_(STDIN_FILENO, QSocketNotifier::Read) {
    // A job in the background then gets an error from the terminal, where it would be stopped in mid-chord.
    std::signal(SIGTTIN, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    commands.add({"quit", "", "end the program", withoutReply(&QCoreApplication::quit)});
    QObject::connect(&input_, &QSocketNotifier::activated, [this] { readInput(); });
    retry_.setSingleShot(true);
    retry_.callOnTimeout([this] { runWaitingLines(); });
}

void Terminal::readInput() {
    std::array<char, 4096> bytes{};
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
        return;
    }
    inputHasEnded_ = count <= 0;
    for (const char letter : inputHasEnded_ ? "\n" : std::string_view(bytes.data(), count)) {
        if (letter == '\n') {
            endLine();
        } else if (unfinished_.size() <= kMostLineBytes) {
            unfinished_ += letter;
        }
    }
    runWaitingLines();
}

void Terminal::endLine() {
    if (unfinished_.size() > kMostLineBytes) {
        printError("the line is too long");
    } else {
        waiting_.push_back(decodeText(unfinished_));
    }
    unfinished_.clear();
}

void Terminal::runWaitingLines() {
    for (; !waiting_.empty() && commands_.isReadyFor(waiting_.front()); waiting_.pop_front()) {
        try {
            if (const std::string reply = commands_.run(waiting_.front()); !reply.empty()) {
                std::puts(reply.c_str());
                std::fflush(stdout);
            }
        } catch (const InputError& error) {
            printError(error.what());
        }
    }
    input_.setEnabled(waiting_.empty() && !inputHasEnded_);
    if (!waiting_.empty()) {
        retry_.start(kRetryInterval);
    }
}

} // namespace halfmoon
