# The LV2 bundle: the library, and the Turtle that a small program writes from the consoles' declarations.
set(bundle ${PROJECT_BINARY_DIR}/lv2/halfmoon.lv2)

# FFTW's planner may not be entered by two plug-ins at once, and what one has taught it changes the others' plans. With a
# copy that no other can see, neither can happen.
find_library(FFTW_ARCHIVE libfftw3f.a REQUIRED)

add_library(halfmoon_lv2 MODULE $<TARGET_OBJECTS:halfmoon_plugin>)
set_target_properties(halfmoon_lv2 PROPERTIES PREFIX "" OUTPUT_NAME halfmoon LIBRARY_OUTPUT_DIRECTORY ${bundle}
    LINKER_LANGUAGE CXX LINK_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/exports.map)
target_link_libraries(halfmoon_lv2 PRIVATE halfmoon_instrument)
target_link_options(halfmoon_lv2 PRIVATE LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map,--no-undefined,--as-needed
    LINKER:--undefined=fftwf_plan_many_dft,--undefined=fftwf_execute_dft,--undefined=fftwf_destroy_plan ${FFTW_ARCHIVE})

add_executable(write_turtle write_turtle.cpp)
target_link_libraries(write_turtle PRIVATE halfmoon_plugin)
add_custom_command(OUTPUT ${bundle}/manifest.ttl ${bundle}/plugins.ttl ${bundle}/presets.ttl VERBATIM
    COMMAND write_turtle ${bundle} $<TARGET_FILE_NAME:halfmoon_lv2> DEPENDS write_turtle)
add_custom_target(lv2_bundle DEPENDS halfmoon_lv2 ${bundle}/manifest.ttl)
