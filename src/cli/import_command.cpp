#include "src/app/import.h"
#include "src/app/session.h"
#include "src/cli/command.h"
#include "src/cli/plain_application.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

int importFiles(const Arguments& arguments) {
    const auto application = makePlainApplication();
    Session session({.console = kDefaultConsole});
    int status = 0;
    for (const std::string& path : arguments.operands) {
        try {
            const ImportReport report = importSetbfreeFile(path, session.midi(), session.instrument().registrations());
            fmt::print("{}:\n", path);
            for (const QString& line : report.done) {
                fmt::print("  {}\n", line.toStdString());
            }
            for (const QString& line : report.leftOut) {
                fmt::print("  No counterpart: {}\n", line.toStdString());
            }
        } catch (const InputError& error) {
            printError(error.what());
            status = 1;
        }
    }
    for (const Notices::Notice& notice : session.notices().all()) {
        printError(notice.text.toStdString());
        status = notice.topic.startsWith("file:") || notice.topic.startsWith("refused:") ? 1 : status;
    }
    return status;
}

} // namespace

Command importCommand() {
    return {"import", "FILE...", "Take over setBfree's programmes (.pgm) and controller maps (.cfg).", {}, importFiles};
}

} // namespace halfmoon
