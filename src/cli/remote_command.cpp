#include "src/cli/pairing.h"
#include "src/cli/plain_application.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

using Service = RemoteAccess::Service;

std::optional<int> chosenWord(const Arguments& arguments, const std::string& flag, const Words& words) {
    const auto place = findWord(words, arguments.text(flag, ""));
    if (arguments.has(flag) && !place) {
        throw UsageError(fmt::format("--{} takes {}, not '{}'", flag, listed(words), arguments.required(flag)));
    }
    return place;
}

/// Each flag is read before any is saved, so a wrong one changes nothing.
void changeAccess(const Arguments& arguments, RemoteAccess& access) {
    std::vector<std::function<void()>> changes;
    for (const auto& [flag, service] :
         {std::pair<std::string, Service>("page", Service::page), {"osc", Service::osc}}) {
        if (const auto reach = chosenWord(arguments, flag, kReachNames)) {
            changes.emplace_back(
                std::bind_front(&RemoteAccess::setReach, &access, service, static_cast<Reach>(*reach)));
        }
        if (const int port = arguments.whole(flag + "-port", 0, 1, 65535); port > 0) {
            changes.emplace_back(std::bind_front(&RemoteAccess::setPort, &access, service, port));
        }
    }
    if (const auto allowed = chosenWord(arguments, "power-off", {"no", "yes"})) {
        changes.emplace_back(std::bind_front(&RemoteAccess::setAllowsPowerOff, &access, *allowed == 1));
    }
    if (arguments.has("revoke")) {
        changes.emplace_back(std::bind_front(&RemoteAccess::revoke, &access));
    }
    for (const std::function<void()>& change : changes) {
        change();
    }
}

int setUpRemote(const Arguments& arguments) {
    const auto application = makePlainApplication();
    Notices notices;
    RemoteAccess access(notices);
    changeAccess(arguments, access);
    const auto page = access.wanted(Service::page);
    const auto osc = access.wanted(Service::osc);
    const QString url = page ? access.pairingUrl(*page) : "off";
    for (const Notices::Notice& notice : notices.all()) {
        printError(notice.text.toStdString());
    }
    if (!notices.all().empty()) {
        return 1;
    }
    if (page) {
        showPairingCode(url);
    }
    fmt::print("Page: {}\nOSC: {}\nPower off by a piston: {}\n", url.toStdString(),
               osc ? osc->reachableText().toStdString() : "off", access.allowsPowerOff() ? "yes" : "no");
    return 0;
}

} // namespace

Command remoteCommand() {
    return {"remote",
            "",
            "Set up remote control, and show the code that pairs a tablet.",
            {{"page", "WHO", "who reaches the page: off, local or network"},
             {"page-port", "PORT", "at first 8091"},
             {"osc", "WHO", "the same for OSC, which has no password"},
             {"osc-port", "PORT", "at first 9091"},
             {"power-off", "yes|no", "whether a held piston may power the computer off"},
             {"revoke", "", "make a new token; every tablet must be paired again"}},
            setUpRemote};
}

} // namespace halfmoon
