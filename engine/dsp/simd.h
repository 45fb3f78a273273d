#pragma once

#include <string>
#include <vector>

namespace halfmoon {

/// The instruction set that the vector code runs on, such as "AVX2".
std::string simdName();

/// Every instruction set that both this build and this processor have, best first.
std::vector<std::string> availableSimd();

/// Confines the vector code to one of availableSimd(), or frees it again when `name` is empty. For comparing them;
/// nothing may be rendering meanwhile.
void confineSimd(const std::string& name);

} // namespace halfmoon
