#pragma once

#include <cstdint>
#include <functional>

namespace halfmoon::test {

/// How often, on any thread, memory was allocated or freed or a mutex locked while `work` ran.
std::int64_t allocationsAndLocksDuring(const std::function<void()>& work);

} // namespace halfmoon::test
