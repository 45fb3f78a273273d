#include "src/app/import.h"
#include "src/app/session.h"
#include "src/app/stored_file.h"
#include "src/cli/command.h"
#include "src/cli/plain_application.h"
#include "src/cli/progress_bar.h"
#include "src/voicing/importing/import_organ.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

int importSetbfreeFiles(const Words& paths) {
    Session session({.console = kDefaultConsole});
    int status = 0;
    for (const std::string& path : paths) {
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

void importSet(const SetChoice& choice, const Arguments& arguments) {
    OrganSet set = openOrganSet(choice);
    const std::string folder = arguments.text("output", freeFolderFor(set.organ, configPath("consoles")));
    fmt::print("{}:\n", set.organ.name);
    std::fflush(stdout);
    const ImportedOrgan organ = [&] {
        ProgressBar bar("Fitting");
        return importOrgan(std::move(set), folder,
                           [&](double share) {
                               bar.show(share);
                               return true;
                           })
            .value();
    }();
    for (const std::string& line : organ.done) {
        fmt::print("  {}\n", line);
    }
    for (const std::string& line : organ.leftOut) {
        fmt::print("  Left out: {}\n", line);
    }
    fmt::print("  The console is {}\n  The set's licence holds for it too.\n", organ.path);
}

int importFiles(const Arguments& arguments) {
    const auto application = makePlainApplication();
    Words sets;
    Words combinations;
    Words others;
    for (const std::string& path : arguments.operands) {
        (isOrganSet(path) ? sets : isCombinationFile(path) ? combinations : others).push_back(path);
    }
    if (sets.size() != 1 && (arguments.has("output") || arguments.has("organ") || !combinations.empty())) {
        throw UsageError("-o, --organ and files of combinations go with one organ: a .organ or .orgue file, or the "
                         "folder that has an Aeolus instrument's 'definition'");
    }
    int status = others.empty() ? 0 : importSetbfreeFiles(others);
    for (const std::string& path : sets) {
        try {
            importSet({path, arguments.whole("organ", 1, 1, 999), combinations}, arguments);
        } catch (const InputError& error) {
            printError(error.what());
            status = 1;
        }
    }
    return status;
}

} // namespace

Command importCommand() {
    return {"import",
            "FILE...",
            "Make a console of a GrandOrgue or Aeolus organ, or take over setBfree's .pgm and .cfg files.",
            {{"output", "FOLDER", "Write the organ's console there, and not among your consoles.", "o"},
             {"organ", "NUMBER", "Which organ of a package that has several. The default is 1."}},
            importFiles};
}

} // namespace halfmoon
