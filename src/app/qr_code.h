#pragma once

#include <string>
#include <vector>

namespace halfmoon {

/// The rows of a QR code with its light margin. True is dark.
std::vector<std::vector<bool>> qrCodeOf(const std::string& text);

/// The same in block letters for a terminal, in black and white whatever its own colours are.
std::string terminalQrCodeOf(const std::string& text);

} // namespace halfmoon
