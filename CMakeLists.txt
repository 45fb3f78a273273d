cmake_minimum_required(VERSION 3.25)
project(Halfmoon VERSION 1.0.0 DESCRIPTION "A virtual organ console" LANGUAGES CXX)

option(HALFMOON_PROGRAM "Build the program; without it only the engine and its reader of descriptions are built, and Qt is not needed" ON)
option(HALFMOON_TESTS "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options(-Wall -Wextra -Wconversion)
# Only with Debian 12's compilers, which the checks use: a later one's new warnings must not stop an organist's build.
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^(GNU 12|Clang 14)\\.")
    add_compile_options(-Werror)
endif()
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>)

find_program(MOLD mold)
if(MOLD AND NOT CMAKE_CROSSCOMPILING)
    # mold links the many test programs fast. Debian 12's can begin the read-only part a byte early, so that about one
    # program in some hundreds does not load. The tests do without that part, and Halfmoon itself without mold.
    # With its threads it has also been seen to spin for ever.
    add_link_options("$<$<NOT:$<IN_LIST:$<TARGET_PROPERTY:NAME>,halfmoon$<SEMICOLON>halfmoon_lv2>>:-fuse-ld=mold;LINKER:-z,norelro,--no-threads>")
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(engine)
if(HALFMOON_PROGRAM)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus LinguistTools Multimedia Network Quick Svg)
    set(needed REQUIRED)
endif()
# The engine alone builds without these, and then cannot read descriptions.
find_package(fmt ${needed})
find_package(tomlplusplus ${needed})
pkg_check_modules(SOUND_FILES ${needed} IMPORTED_TARGET sndfile soxr)
if(fmt_FOUND AND tomlplusplus_FOUND AND SOUND_FILES_FOUND)
    add_subdirectory(src)
endif()
add_subdirectory(packaging)
if(HALFMOON_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
