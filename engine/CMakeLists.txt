find_package(hwy REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(halfmoon_engine STATIC ${sources})
target_include_directories(halfmoon_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(halfmoon_engine PUBLIC cxx_std_20)
set_target_properties(halfmoon_engine PROPERTIES EXPORT_NAME engine)
target_precompile_headers(halfmoon_engine PRIVATE precompiled.h)
target_link_libraries(halfmoon_engine PUBLIC Threads::Threads PRIVATE hwy::hwy PkgConfig::FFTW)
target_compile_options(halfmoon_engine PRIVATE -fno-math-errno -fno-semantic-interposition $<$<CONFIG:Release>:-O3>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64")
    # For the code under widest(). A wide load of what narrow stores wrote would stall.
    target_compile_options(halfmoon_engine PRIVATE -mprefer-vector-width=512 -mmove-max=512 -mstore-max=512)
    # Interleaves a kernel's independent chains, which are too long for the processor to overlap by itself.
    target_compile_options(halfmoon_engine PRIVATE -fschedule-insns -fsched-pressure)
endif()

# The kernels keep vectors in arrays, which SVE's sizeless types forbid; SSSE3 would gain nothing over SSE4.
target_compile_definitions(halfmoon_engine
    PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    # Every such processor has NEON. These turn off the choice at run time, under which Highway would also ask for AES,
    # which a Raspberry Pi 4 lacks.
    target_compile_definitions(halfmoon_engine PRIVATE HWY_COMPILE_ONLY_STATIC TOOLCHAIN_MISS_SYS_AUXV_H)
endif()
