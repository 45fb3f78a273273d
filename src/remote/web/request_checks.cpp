#include "src/remote/web/request_checks.h"

#include "src/formats/text/words.h"

namespace halfmoon {
namespace {

/// Names under these are never given out on the internet. Home routers and mDNS append them.
const Words kHomeDomains{"", ".local", ".lan", ".home", ".home.arpa", ".internal", ".localdomain"};

std::string_view withoutPort(std::string_view host) {
    const std::size_t colon = host.rfind(':');
    if (colon != std::string_view::npos && wholeNumberIn(host.substr(colon + 1), 0, 65535)) {
        host = host.substr(0, colon);
    }
    return host.starts_with('[') && host.ends_with(']') ? host.substr(1, host.size() - 2) : host;
}

} // namespace

bool namesThisComputer(std::string_view host, const std::string& localAddress, const std::string& computerName) {
    const std::string name = lowerCase(withoutPort(host));
    const std::string firstPart = lowerCase(computerName.substr(0, computerName.find('.')));
    const auto isInHomeDomain = [&](const std::string& domain) { return name == firstPart + domain; };
    return !name.empty() && (name == localAddress || name == "localhost" || name == lowerCase(computerName) ||
                             std::ranges::any_of(kHomeDomains, isInHomeDomain));
}

bool isOwnOrigin(std::string_view origin, std::string_view host) {
    return lowerCase(origin) == "http://" + lowerCase(host);
}

std::string_view offeredToken(std::string_view authorization, std::string_view protocols) {
    constexpr std::string_view kScheme = "bearer ";
    constexpr std::string_view kProtocol = "token.";
    if (lowerCase(authorization).starts_with(kScheme)) {
        return trimmed(authorization.substr(kScheme.size()));
    }
    const std::size_t start = protocols.find(kProtocol);
    if (start == std::string_view::npos) {
        return {};
    }
    const std::string_view rest = protocols.substr(start + kProtocol.size());
    return trimmed(rest.substr(0, rest.find(',')));
}

bool isSameToken(std::string_view offered, std::string_view token) {
    // The length is no secret.
    if (offered.size() != token.size()) {
        return false;
    }
    // Volatile, so that the compiler does not end the loop at the first difference.
    volatile int differences = 0;
    for (std::size_t place = 0; place < token.size(); ++place) {
        differences = differences | (offered[place] ^ token[place]);
    }
    return differences == 0;
}

} // namespace halfmoon
