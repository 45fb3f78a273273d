include(layer.cmake)

# ---- Without Qt

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/consoles/*.toml ${PROJECT_SOURCE_DIR}/consoles/*.mid)
add_custom_command(OUTPUT built_in_files.cpp DEPENDS ${built_in} formats/text/embed_files.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${built_in}" -DOUTPUT=built_in_files.cpp
        -P ${CMAKE_CURRENT_SOURCE_DIR}/formats/text/embed_files.cmake)
add_layer(formats SOURCES built_in_files.cpp)
target_link_libraries(halfmoon_formats PUBLIC halfmoon_engine fmt::fmt PRIVATE PkgConfig::SOUND_FILES)
# toml++ is used as headers alone; toml_library.h says why.
target_include_directories(halfmoon_formats SYSTEM
    PRIVATE $<TARGET_PROPERTY:tomlplusplus::tomlplusplus,INTERFACE_INCLUDE_DIRECTORIES>)
if(NOT HALFMOON_PROGRAM)
    return()
endif()

add_layer(mapping USES formats)
add_layer(instrument USES mapping)

pkg_check_modules(LV2 REQUIRED IMPORTED_TARGET lv2)
add_layer(plugin USES instrument)
target_link_libraries(halfmoon_plugin PUBLIC PkgConfig::LV2)
include(plugin/bundle.cmake)

# ---- With Qt

find_package(Eigen3 REQUIRED NO_MODULE)
pkg_check_modules(WAVPACK REQUIRED IMPORTED_TARGET wavpack)
pkg_check_modules(SET_FILES REQUIRED IMPORTED_TARGET libzip yaml-cpp zlib)
add_layer(voicing USES formats)
target_link_libraries(halfmoon_voicing
    PUBLIC Qt6::Core PRIVATE Qt6::Gui Eigen3::Eigen PkgConfig::WAVPACK PkgConfig::SET_FILES PkgConfig::SOUND_FILES)

pkg_check_modules(DEVICES REQUIRED IMPORTED_TARGET portaudio-2.0 alsa jack libpipewire-0.3 xcb)
find_library(PORTMIDI portmidi REQUIRED)
add_layer(devices USES instrument)
target_link_libraries(halfmoon_devices
    PUBLIC Qt6::Core Qt6::DBus PRIVATE Qt6::Multimedia PkgConfig::DEVICES ${PORTMIDI} ${CMAKE_DL_LIBS})
# For the copies of PortAudio.
target_link_options(halfmoon_devices INTERFACE LINKER:--export-dynamic-symbol=own_pcm_*)

add_layer(app USES devices)
set_target_properties(halfmoon_app PROPERTIES AUTOMOC ON)
pkg_check_modules(QR_CODES REQUIRED IMPORTED_TARGET qrcodegencpp)
target_link_libraries(halfmoon_app PUBLIC Qt6::Gui Qt6::Network PRIVATE PkgConfig::QR_CODES)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(halfmoon_app TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(halfmoon_app translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

find_package(Boost 1.74 REQUIRED CONFIG)
pkg_check_modules(OSC REQUIRED IMPORTED_TARGET liblo)
add_layer(remote USES app)
target_link_libraries(halfmoon_remote PRIVATE Boost::headers PkgConfig::OSC)
include(remote/page.cmake)

add_layer(cli USES app voicing)
target_compile_definitions(halfmoon_cli PRIVATE HALFMOON_VERSION="${PROJECT_VERSION}")

add_layer(ui USES app voicing)
include(ui/qml_module.cmake)

# The program spends next to no time in these, and they compile in two thirds of the time.
foreach(layer instrument devices app remote ui)
    target_compile_options(halfmoon_${layer} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

add_executable(halfmoon main.cpp)
set_target_properties(halfmoon PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(halfmoon PRIVATE halfmoon_cli halfmoon_remote halfmoon_ui halfmoon_uiplugin)
add_dependencies(halfmoon lv2_bundle
    formats_alone mapping_alone instrument_alone plugin_alone voicing_alone devices_alone app_alone remote_alone
    cli_alone ui_alone)
add_custom_command(TARGET halfmoon POST_BUILD VERBATIM
    COMMAND ${PROJECT_SOURCE_DIR}/packaging/linux/man_page.sh $<TARGET_FILE:halfmoon> ${PROJECT_BINARY_DIR}/halfmoon.1)
