find_package(hwy REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(halfmoon_engine STATIC ${sources})
target_include_directories(halfmoon_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(halfmoon_engine PUBLIC Threads::Threads PRIVATE hwy::hwy PkgConfig::FFTW)
target_compile_options(halfmoon_engine PRIVATE -fno-math-errno $<$<CONFIG:Release>:-O3>)

# The kernels keep vectors in arrays, which SVE's sizeless types forbid; SSSE3 would gain nothing over SSE4.
target_compile_definitions(halfmoon_engine
    PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
