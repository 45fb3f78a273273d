#pragma once

#include <atomic>

// Plain loops over a Tick need no hand-written kernel, only a compiler that may use the processor's widest vectors.
// widest() compiles a piece of code, with all that it calls inline, once for each instruction set.
namespace halfmoon {

#if defined(__x86_64__)

enum class VectorWidth { baseline, avx2, avx512 };

/// Follows Highway's choice, and confineSimd().
extern std::atomic<VectorWidth> vectorWidth;

template <typename Work>
[[gnu::target("avx2,fma,bmi,bmi2,avx512f,avx512vl,avx512dq,avx512bw"), gnu::flatten]] auto
withAvx512(const Work& work) {
    return work();
}

template <typename Work>
[[gnu::target("avx2,fma,bmi,bmi2"), gnu::flatten]] auto withAvx2(const Work& work) {
    return work();
}

template <typename Work>
auto widest(const Work& work) {
    const VectorWidth width = vectorWidth.load(std::memory_order_relaxed);
    return width == VectorWidth::avx512 ? withAvx512(work) : width == VectorWidth::avx2 ? withAvx2(work) : work();
}

#else

template <typename Work>
auto widest(const Work& work) {
    return work();
}

#endif

} // namespace halfmoon
