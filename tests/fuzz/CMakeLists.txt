# Built with clang by tests/fuzz/run. The parsers are compiled again here with the sanitizers; what they call on comes
# from the ordinary build's libraries.
cmake_minimum_required(VERSION 3.25)
project(HalfmoonFuzz LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
get_filename_component(root ../.. ABSOLUTE)

foreach(package fmt hwy tomlplusplus PkgConfig)
    find_package(${package} REQUIRED)
endforeach()
find_package(Qt6 REQUIRED COMPONENTS Core)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)

file(GLOB parsers CONFIGURE_DEPENDS
    ${root}/src/files/*.cpp ${root}/src/description/*.cpp ${root}/src/midi/setbfree/*.cpp)
foreach(name midi/midi_file midi/stream_parser midi/track_name practice/parts practice/performance practice/score
        practice/take_format)
    list(APPEND parsers ${root}/src/${name}.cpp)
endforeach()
add_executable(fuzz targets.cpp ${parsers} ${root}/build/src/.rcc/qrc_consoles.cpp)
target_include_directories(fuzz PRIVATE ${root})
target_precompile_headers(fuzz PRIVATE ${root}/engine/precompiled.h)
target_compile_definitions(fuzz PRIVATE _GLIBCXX_ASSERTIONS)
target_compile_options(fuzz PRIVATE -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
target_link_libraries(fuzz PRIVATE ${root}/build/src/libhalfmoon_core.a ${root}/build/engine/libhalfmoon_engine.a
    Qt6::Core fmt::fmt hwy::hwy tomlplusplus::tomlplusplus PkgConfig::FFTW)
