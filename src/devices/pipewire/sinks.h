#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace halfmoon {

struct PipeWireSink {
    std::uint32_t nodeId = 0;
    std::string name;
    std::string description;
    /// Such as "FL" or "AUX0", in the order of its ports.
    std::vector<std::string> channels{};
    bool isDefault = false;
};

/// Throws std::runtime_error if no server answers.
std::vector<PipeWireSink> listPipeWireSinks();

} // namespace halfmoon
