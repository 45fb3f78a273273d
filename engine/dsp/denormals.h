#pragma once

#include <cstdint>

#if defined(__SSE__)
#include <xmmintrin.h>
#endif

namespace halfmoon {

/// Flushes subnormal numbers to zero on this thread while it lives: decaying tails would slow a hundredfold on them.
class FlushDenormals {
public:
    FlushDenormals() { setFlags(saved_ | kFlushFlags); }
    ~FlushDenormals() { setFlags(saved_); }
    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;

private:
#if defined(__SSE__)
    static constexpr std::uint64_t kFlushFlags = 0x8040;
    static std::uint64_t flags() {
        return _mm_getcsr();
    }
    static void setFlags(std::uint64_t value) {
        _mm_setcsr(static_cast<unsigned>(value));
    }
#elif defined(__aarch64__)
    static constexpr std::uint64_t kFlushFlags = 1U << 24U;
    static std::uint64_t flags() {
        std::uint64_t value = 0;
        asm volatile("mrs %0, fpcr" : "=r"(value));
        return value;
    }
    static void setFlags(std::uint64_t value) {
        asm volatile("msr fpcr, %0" : : "r"(value));
    }
#else
    static constexpr std::uint64_t kFlushFlags = 0;
    static std::uint64_t flags() {
        return 0;
    }
    static void setFlags(std::uint64_t /*value*/) {}
#endif

    std::uint64_t saved_ = flags();
};

} // namespace halfmoon
