#pragma once

#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

struct AeolusFiles {
    /// The path of `definition`, for messages. Its folder names the organ.
    std::string path;
    std::string definition;
    /// Empty if the instrument has none.
    std::string presets{};
    /// The bytes of a stop's file. Throws InputError, without a place.
    std::function<std::string(const std::string& name)> readStop{};
};

/// All its ranks are built, but for those whose files are missing or damaged. Throws InputError with file, line and
/// cause.
SetOrgan readAeolus(const AeolusFiles& files);

} // namespace halfmoon
