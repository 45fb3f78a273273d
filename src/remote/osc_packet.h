#pragma once

#include <span>
#include <string>
#include <variant>
#include <vector>

namespace halfmoon {

struct OscMessage {
    using Argument = std::variant<double, std::string>;

    std::string address;
    std::vector<Argument> arguments{};
};

/// A message, or all that a bundle holds; time tags are ignored. Throws InputError.
std::vector<OscMessage> readOscPacket(std::span<const char> packet);

/// Numbers go as floats.
std::string oscPacketOf(const OscMessage& message);

} // namespace halfmoon
