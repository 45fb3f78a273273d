if(NOT HALFMOON_PROGRAM)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
pkg_check_modules(FFTW_DOUBLE REQUIRED IMPORTED_TARGET fftw3)
pkg_check_modules(LILV REQUIRED IMPORTED_TARGET lilv-0)
add_library(halfmoon_test_support STATIC ${support_sources})
target_link_libraries(halfmoon_test_support PUBLIC halfmoon_app halfmoon_voicing Qt6::Test PkgConfig::LILV
    PRIVATE PkgConfig::FFTW_DOUBLE)
target_compile_definitions(halfmoon_test_support
    PUBLIC HALFMOON_SOURCE_DIR="${PROJECT_SOURCE_DIR}" HALFMOON_PROGRAM_PATH="$<TARGET_FILE:halfmoon>"
    HALFMOON_BUNDLE_PATH="$<TARGET_FILE_DIR:halfmoon_lv2>")

# A program that skipped any of its cases, and failed none, shows as skipped.
function(add_qt_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Totals: [0-9]+ passed, 0 failed, [1-9][0-9]* skipped")
endfunction()

# Each *_test.cpp is one QtTest program, named after its path: engine/dsp/glide_test.cpp is engine.dsp.glide.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
    engine/*_test.cpp src/*_test.cpp consoles/*_test.cpp docs/*_test.cpp)
foreach(source IN LISTS test_sources)
    string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
    string(REPLACE "/" "." name ${name})
    # Not AUTOMOC, which would compile a second file for each test, at a third of the cost of the test itself.
    cmake_path(GET source STEM stem)
    set(moc_folder ${CMAKE_CURRENT_BINARY_DIR}/moc/${name})
    qt_generate_moc(${source} ${moc_folder}/${stem}.moc)
    add_executable(${name} ${source} ${moc_folder}/${stem}.moc)
    target_include_directories(${name} PRIVATE ${moc_folder})
    # The tests' own code only calls into the product and the support library, and compiles far faster this way.
    target_compile_options(${name} PRIVATE -O0)
    target_link_libraries(${name} PRIVATE halfmoon_test_support)
    if(first_test)
        target_precompile_headers(${name} REUSE_FROM ${first_test})
    else()
        target_precompile_headers(${name} PRIVATE support/precompiled.h <random> <QProcess> <QTest>)
        set(first_test ${name})
    endif()
    add_qt_test(${name} ${name})
endforeach()
set_tests_properties(consoles.pipe_sound consoles.recorded_organ engine.effects.every_effect engine.effects.leslie
    src.cli.large_file PROPERTIES LABELS long)
target_link_libraries(src.plugin.window PRIVATE halfmoon_plugin)
foreach(name src.remote.following src.remote.request_checks)
    target_link_libraries(${name} PRIVATE halfmoon_remote)
endforeach()
foreach(name engine.real_time src.mapping.allocation src.plugin.lv2)
    target_sources(${name} PRIVATE support/interpose/allocations.cpp)
endforeach()
add_test(NAME src.layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/src/layers.sh)

# Without QtTest, whose own threads ThreadSanitizer cannot follow.
add_executable(engine.threads engine/threads.cpp)
target_link_libraries(engine.threads PRIVATE halfmoon_formats)
add_test(NAME engine.threads COMMAND engine.threads)
add_executable(src.app.threads src/app/threads.cpp)
target_link_libraries(src.app.threads PRIVATE halfmoon_remote)
add_test(NAME src.app.threads COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/src/app/threads.sh $<TARGET_FILE:src.app.threads>)

foreach(script keyboards kiosk headless)
    add_test(NAME guest.${script} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/guest/run.sh ${script}.sh $<TARGET_FILE:halfmoon>)
    set_tests_properties(guest.${script} PROPERTIES SKIP_RETURN_CODE 77 LABELS long)
endforeach()

file(GLOB web_tests CONFIGURE_DEPENDS web/*_test.js)
foreach(script IN LISTS web_tests)
    string(REGEX REPLACE ".*/(.*)_test\\.js$" "web.\\1" name ${script})
    add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/web/node.sh $<TARGET_FILE:halfmoon> ${script})
    set_tests_properties(${name} PROPERTIES LABELS long TIMEOUT 1200)
endforeach()

add_subdirectory(ui)

add_test(NAME packaging.install
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/install.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})

# ---- Built only when a script asks for them

find_package(benchmark REQUIRED)

function(add_tool name source)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

add_tool(peer_host bench/peer_host.cpp halfmoon_mapping PkgConfig::LILV)
add_tool(stages bench/stages.cpp halfmoon_formats benchmark::benchmark)
add_tool(soak soak/offline.cpp halfmoon_formats)
add_tool(arm_render arm/render.cpp halfmoon_formats)
# These have projects of their own, and stand here to be linted.
add_tool(fuzz_targets fuzz/targets.cpp halfmoon_remote halfmoon_voicing)
add_tool(example ../packaging/example/chord.cpp halfmoon_engine)
add_tool(console_example ../packaging/example/play_console.cpp halfmoon_formats)
target_include_directories(console_example PRIVATE ../src)
