#pragma once

#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// One of Aeolus's .ae0 files as a rank that is built already. Its `credit` is the file's own. Throws InputError.
struct AeolusStop {
    SetRank rank;
    std::string credit;
};
AeolusStop readAeolusStop(std::string_view bytes, const std::string& fileName);

} // namespace halfmoon
