#pragma once

#include "src/app/remote_access.h"
#include "src/cli/command.h"

namespace halfmoon {

/// Shows the page's URL as a QR code on standard error, if that is a terminal. A log gets no token that way.
void showPairingCode(const QString& url);

/// Gives the session's servers the addresses of --remote and --osc. Throws UsageError.
void applyRemoteFlags(const Arguments& arguments, RemoteAccess& access);

/// For the command language: prints the page's URL, after "revoke" with a new token. Throws InputError.
std::string pairAgain(RemoteAccess& access, const std::string& operand);

} // namespace halfmoon
