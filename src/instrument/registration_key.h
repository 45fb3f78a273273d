#pragma once

#include "src/formats/registrations_file.h"

namespace halfmoon {

/// "own/BANK/NAME" or "supplied/BANK/NAME". Within a part, '%' is written "%25" and '/' is "%2F".
std::string keyText(const RegistrationKey& key);
RegistrationKey keyFromText(std::string_view text);

} // namespace halfmoon
