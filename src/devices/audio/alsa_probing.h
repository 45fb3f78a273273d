#pragma once

#include <string>

namespace halfmoon {

/// Whether the ALSA device of this name only converts for, or leads to, one that is listed by itself.
bool isAlsaConverter(const std::string& name);

} // namespace halfmoon
