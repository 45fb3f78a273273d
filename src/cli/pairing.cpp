#include "src/cli/pairing.h"

#include "src/app/qr_code.h"

#include <fmt/format.h>
#include <unistd.h>

namespace halfmoon {

void showPairingCode(const QString& url) {
    if (isatty(STDERR_FILENO) != 0) {
        std::fputs(terminalQrCodeOf(url.toStdString()).c_str(), stderr);
    }
}

void applyRemoteFlags(const Arguments& arguments, RemoteAccess& access) {
    for (const auto& [flag, service] :
         {std::pair("remote", RemoteAccess::Service::page), {"osc", RemoteAccess::Service::osc}}) {
        try {
            if (arguments.has(flag)) {
                access.setForThisRun(service, ListenAddress::parse(arguments.required(flag)));
            }
        } catch (const InputError& error) {
            throw UsageError(fmt::format("--{}: {}", flag, error.what()));
        }
    }
}

std::string pairAgain(RemoteAccess& access, const std::string& operand) {
    if (lowerCase(operand) == "revoke") {
        access.revoke();
    } else if (!operand.empty()) {
        throw InputError(fmt::format("write 'remote' or 'remote revoke', and not 'remote {}'", operand));
    }
    const std::optional<ListenAddress>& page = access.listening(RemoteAccess::Service::page);
    if (!page) {
        throw InputError("the remote page is off; start Halfmoon with --remote PORT");
    }
    const QString url = access.pairingUrl(*page);
    showPairingCode(url);
    return url.toStdString();
}

} // namespace halfmoon
