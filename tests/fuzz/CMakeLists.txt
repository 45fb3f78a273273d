# Built with clang by tests/fuzz/run. The parsers are compiled again here with the sanitizers; the engine comes from the
# ordinary build.
cmake_minimum_required(VERSION 3.25)
project(HalfmoonFuzz LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
get_filename_component(root ../.. ABSOLUTE)

foreach(package fmt hwy tomlplusplus PkgConfig)
    find_package(${package} REQUIRED)
endforeach()
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(SET_FILES REQUIRED IMPORTED_TARGET yaml-cpp zlib)
pkg_check_modules(OSC REQUIRED IMPORTED_TARGET liblo)

file(GLOB_RECURSE parsers CONFIGURE_DEPENDS ${root}/src/formats/*.cpp ${root}/src/mapping/*.cpp
    ${root}/src/voicing/sets/*.cpp ${root}/src/remote/osc_packet.cpp)
list(FILTER parsers EXCLUDE REGEX "/sound/|/load_console|learner|/set_files|/organ_set")
add_executable(fuzz targets.cpp ${parsers} ${root}/build/src/built_in_files.cpp)
target_include_directories(fuzz PRIVATE ${root})
set_target_properties(fuzz PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 24)
target_compile_definitions(fuzz PRIVATE _GLIBCXX_ASSERTIONS)
target_compile_options(fuzz PRIVATE -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
target_link_libraries(fuzz PRIVATE ${root}/build/engine/libhalfmoon_engine.a
    fmt::fmt hwy::hwy PkgConfig::FFTW PkgConfig::SET_FILES PkgConfig::OSC)
