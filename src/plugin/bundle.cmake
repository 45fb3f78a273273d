# The LV2 bundle: the library, and the Turtle that a small program writes from the consoles' declarations.
set(bundle ${PROJECT_BINARY_DIR}/lv2/halfmoon.lv2)

add_library(halfmoon_lv2 MODULE $<TARGET_OBJECTS:halfmoon_plugin>)
set_target_properties(halfmoon_lv2 PROPERTIES PREFIX "" OUTPUT_NAME halfmoon LIBRARY_OUTPUT_DIRECTORY ${bundle}
    LINKER_LANGUAGE CXX LINK_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/exports.map)
target_link_libraries(halfmoon_lv2 PRIVATE halfmoon_instrument)
set(exports -Wl,--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map)
target_link_options(halfmoon_lv2 PRIVATE ${exports} LINKER:--no-undefined,--as-needed)

# FFTW's planner may not be entered by two plug-ins at once, and what one has taught it changes the others' plans. With a
# copy that no other can see, neither can happen.
find_library(FFTW_ARCHIVE libfftw3f.a)
set(own_fftw -Wl,--undefined=fftwf_plan_many_dft,--undefined=fftwf_execute_dft,--undefined=fftwf_destroy_plan ${FFTW_ARCHIVE})
if(FFTW_ARCHIVE)
    include(CheckLinkerFlag)
    check_linker_flag(CXX "-shared;${exports};${own_fftw}" FFTW_ARCHIVE_LINKS)
endif()
if(FFTW_ARCHIVE_LINKS)
    target_link_options(halfmoon_lv2 PRIVATE ${own_fftw})
else()
    # The system's then has to take turns. Its lock must outlast this library.
    file(CONFIGURE OUTPUT shared_fftw.cpp
        CONTENT "#include <fftw3.h>\n[[gnu::constructor]] static void lockPlanner() { fftwf_make_planner_thread_safe(); }\n")
    target_sources(halfmoon_lv2 PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/shared_fftw.cpp)
    target_link_libraries(halfmoon_lv2 PRIVATE fftw3f_threads)
    target_link_options(halfmoon_lv2 PRIVATE LINKER:-z,nodelete)
endif()

add_executable(write_turtle write_turtle.cpp)
target_link_libraries(write_turtle PRIVATE halfmoon_plugin)
add_custom_command(OUTPUT ${bundle}/manifest.ttl ${bundle}/plugins.ttl ${bundle}/presets.ttl VERBATIM
    COMMAND write_turtle ${bundle} $<TARGET_FILE_NAME:halfmoon_lv2> DEPENDS write_turtle)
add_custom_target(lv2_bundle DEPENDS halfmoon_lv2 ${bundle}/manifest.ttl)
