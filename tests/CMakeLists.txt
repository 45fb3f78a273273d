if(NOT HALFMOON_PROGRAM)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
pkg_check_modules(FFTW_DOUBLE REQUIRED IMPORTED_TARGET fftw3)
add_library(halfmoon_test_support STATIC ${support_sources})
target_link_libraries(halfmoon_test_support PUBLIC halfmoon_engine Qt6::Test PRIVATE PkgConfig::FFTW_DOUBLE)

# Each *_test.cpp is one QtTest program, named after its path: engine/dsp/glide_test.cpp is engine.dsp.glide.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} engine/*_test.cpp)
foreach(source IN LISTS test_sources)
    string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
    string(REPLACE "/" "." name ${name})
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
    target_link_libraries(${name} PRIVATE halfmoon_test_support)
    add_test(NAME ${name} COMMAND ${name})
endforeach()
