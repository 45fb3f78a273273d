#include "src/instrument/registration_key.h"

namespace halfmoon {
namespace {

std::string escapedPart(std::string_view part) {
    std::string text;
    for (const char letter : part) {
        text += letter == '%' ? "%25" : letter == '/' ? "%2F" : std::string(1, letter);
    }
    return text;
}

std::string unescapedPart(std::string_view text) {
    std::string part;
    while (!text.empty()) {
        const auto code =
            text.size() >= 3 && text[0] == '%' ? wholeNumberIn(text.substr(1, 2), 0, 255, 16) : std::nullopt;
        part += static_cast<char>(code.value_or(text[0]));
        text.remove_prefix(code ? 3 : 1);
    }
    return part;
}

} // namespace

std::string keyText(const RegistrationKey& key) {
    return (key.supplied ? "supplied/" : "own/") + escapedPart(key.bank) + "/" + escapedPart(key.name);
}

RegistrationKey keyFromText(std::string_view text) {
    Words parts = split(text, '/');
    parts.resize(3);
    return {unescapedPart(parts[1]), unescapedPart(parts[2]), parts[0] == "supplied"};
}

} // namespace halfmoon
