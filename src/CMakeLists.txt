find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(tomlplusplus REQUIRED)
pkg_check_modules(SOUND_FILES REQUIRED IMPORTED_TARGET sndfile soxr wavpack)
pkg_check_modules(DEVICES REQUIRED IMPORTED_TARGET portaudio-2.0 alsa)
find_library(PORTMIDI portmidi REQUIRED)

# Reading consoles, which is all that the sanitizers' builds need beside the engine.
file(GLOB sources CONFIGURE_DEPENDS files/*.cpp description/*.cpp)
add_library(halfmoon_description STATIC ${sources})
target_link_libraries(halfmoon_description PUBLIC halfmoon_engine Qt6::Core fmt::fmt PRIVATE tomlplusplus::tomlplusplus)

# The rest of the program but its window and its command line.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "^(ui|cli|files|description)/")
add_library(halfmoon_core STATIC ${sources})
set_target_properties(halfmoon_core PROPERTIES AUTOMOC ON)
target_link_libraries(halfmoon_core
    PUBLIC halfmoon_description
    PRIVATE Qt6::Gui Qt6::Multimedia Eigen3::Eigen PkgConfig::SOUND_FILES PkgConfig::DEVICES ${PORTMIDI}
        ${CMAKE_DL_LIBS})

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/consoles/*.toml ${PROJECT_SOURCE_DIR}/consoles/*.mid)
qt_add_resources(halfmoon_description consoles PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

add_subdirectory(ui)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(halfmoon ${sources})
set_target_properties(halfmoon PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_compile_definitions(halfmoon PRIVATE HALFMOON_VERSION="${PROJECT_VERSION}")
target_link_libraries(halfmoon PRIVATE halfmoon_core halfmoon_ui halfmoon_uiplugin)

set(standard_headers ${PROJECT_SOURCE_DIR}/engine/precompiled.h <fmt/core.h>)
target_precompile_headers(halfmoon_description PRIVATE ${standard_headers})
target_precompile_headers(halfmoon_core PRIVATE ${standard_headers} <QCoreApplication> <QDir> <QTimer> <QVariant>)
target_precompile_headers(halfmoon PRIVATE ${standard_headers})
target_precompile_headers(halfmoon_ui PRIVATE ${standard_headers} <QDir> <QGuiApplication> <QQmlEngine> <QQuickItem> <QTimer>)
