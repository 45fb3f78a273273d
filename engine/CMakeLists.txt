find_package(hwy REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

# Files are compiled together, so that headers and templates are worked through once: the vector kernels as one unit,
# and the rest by folder.
set(kernels)
foreach(path IN LISTS sources)
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    string(REGEX REPLACE "^(action|controls|live)$" engine group ${group})
    set_source_files_properties(${path} PROPERTIES UNITY_GROUP ${group})
    file(STRINGS ${path} is_kernel LIMIT_COUNT 1 REGEX "^#include <hwy/foreach_target.h>")
    if(is_kernel)
        string(APPEND kernels "#include \"${path}\"\n")
        set_source_files_properties(${path} PROPERTIES HEADER_FILE_ONLY ON SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endforeach()
# Highway includes the unit again for each instruction set, and each kernel has pointed the macro at itself.
set(include_again "#undef HWY_TARGET_INCLUDE\n#define HWY_TARGET_INCLUDE \"${CMAKE_CURRENT_BINARY_DIR}/kernels.cpp\"\n")
file(CONFIGURE OUTPUT kernels.cpp CONTENT "${include_again}#include <hwy/foreach_target.h>\n${kernels}${include_again}")
# widest() copies all the code that it can see, once for each instruction set.
set_source_files_properties(mixer/effect_slot.cpp tonewheel/tonewheel_source.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(halfmoon_engine STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/kernels.cpp)
set_target_properties(halfmoon_engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(halfmoon_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(halfmoon_engine PUBLIC cxx_std_20)
set_target_properties(halfmoon_engine PROPERTIES EXPORT_NAME engine)
target_link_libraries(halfmoon_engine PUBLIC Threads::Threads PRIVATE hwy::hwy PkgConfig::FFTW)
target_compile_options(halfmoon_engine PRIVATE -fno-math-errno -fno-semantic-interposition $<$<CONFIG:Release>:-O3>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64")
    # For the code under widest(). A wide load of what narrow stores wrote would stall.
    target_compile_options(halfmoon_engine PRIVATE -mprefer-vector-width=512 -mmove-max=512 -mstore-max=512)
    # Interleaves a kernel's independent chains, which are too long for the processor to overlap by itself.
    target_compile_options(halfmoon_engine PRIVATE -fschedule-insns -fsched-pressure)
endif()

# The kernels keep vectors in arrays, which SVE's sizeless types forbid. SSSE3 would gain nothing over SSE4, nor the later
# kinds of AVX-512, whose bits lie below HWY_AVX3, over the first.
target_compile_definitions(halfmoon_engine
    PRIVATE "HWY_DISABLED_TARGETS=((HWY_AVX3-1)|HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    # Every such processor has NEON. These turn off the choice at run time, under which Highway would also ask for AES,
    # which a Raspberry Pi 4 lacks.
    target_compile_definitions(halfmoon_engine PRIVATE HWY_COMPILE_ONLY_STATIC TOOLCHAIN_MISS_SYS_AUXV_H)
endif()
