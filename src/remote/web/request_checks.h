#pragma once

#include <string>
#include <string_view>

// Who may talk to the server. Any web page that the owner visits can make their browser send requests to it.
namespace halfmoon {

/// Whether a Host header names this computer: as the address that the request came in on, as localhost, or by its own
/// name. Any other name may be a stranger's, pointed at this address so that their page passes for ours.
bool namesThisComputer(std::string_view host, const std::string& localAddress, const std::string& computerName);

/// Programs send no Origin, and browsers say which page made them ask.
bool isOwnOrigin(std::string_view origin, std::string_view host);

/// From "Bearer TOKEN", or from a WebSocket's protocols, "halfmoon, token.TOKEN", since a page cannot set headers
/// there.
std::string_view offeredToken(std::string_view authorization, std::string_view protocols);

/// Takes the same time wherever the first difference lies.
bool isSameToken(std::string_view offered, std::string_view token);

} // namespace halfmoon
