include(CMakePackageConfigHelpers)

# ---- The engine, for other programs. These headers are its interface; the rest of engine/ may change.

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Halfmoon)
install(TARGETS halfmoon_engine EXPORT HalfmoonTargets COMPONENT engine
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halfmoon)
foreach(header engine.h engine_setup.h console_spec.h console_state.h source.h action/event.h action/keyboard.h
        controls/control.h controls/control_table.h controls/settings.h dsp/glide.h dsp/limiter_work.h dsp/tick.h effects/effect.h
        action/shown_memory.h pipes/envelope.h pipes/pipe_organ_spec.h pipes/rank_voice.h pipes/temperament.h
        tonewheel/division.h tonewheel/tonewheels.h)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ../engine/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halfmoon/engine/${folder} COMPONENT engine)
endforeach()
install(EXPORT HalfmoonTargets NAMESPACE Halfmoon:: DESTINATION ${package_folder} COMPONENT engine)
write_basic_package_version_file(HalfmoonConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES HalfmoonConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/HalfmoonConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT engine)

if(TARGET halfmoon_formats)
    set_target_properties(halfmoon_formats PROPERTIES EXPORT_NAME formats)
    install(TARGETS halfmoon_formats EXPORT HalfmoonFormatsTargets COMPONENT engine)
    install(FILES ../src/formats/load_console.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halfmoon/formats COMPONENT engine)
    install(EXPORT HalfmoonFormatsTargets NAMESPACE Halfmoon:: DESTINATION ${package_folder} COMPONENT engine)
endif()

if(NOT HALFMOON_PROGRAM)
    return()
endif()

# ---- The program

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS halfmoon)
# Hosts look in lib/lv2, whatever the system calls its folder of libraries.
install(DIRECTORY ${PROJECT_BINARY_DIR}/lv2/halfmoon.lv2 DESTINATION lib/lv2 FILES_MATCHING PATTERN *.ttl)
install(TARGETS halfmoon_lv2 LIBRARY DESTINATION lib/lv2/halfmoon.lv2)
install(FILES linux/halfmoon.desktop DESTINATION ${share}/applications)
install(FILES ../qml/art/emblem.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME halfmoon.svg)
install(FILES linux/org.halfmoon.Halfmoon.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES linux/completion.bash DESTINATION ${share}/bash-completion/completions RENAME halfmoon)
install(FILES ${PROJECT_BINARY_DIR}/halfmoon.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES linux/halfmoon-kiosk.service linux/halfmoon-headless.service DESTINATION lib/systemd/system)
install(FILES linux/kiosk-user.conf linux/kiosk-limits.conf linux/power-off.rules DESTINATION ${share}/halfmoon)
# Only for the package, since it lies outside any prefix.
install(FILES linux/kiosk-limits.conf DESTINATION /etc/security/limits.d RENAME halfmoon-kiosk.conf
    COMPONENT system EXCLUDE_FROM_ALL)
install(DIRECTORY ../consoles DESTINATION ${share}/halfmoon FILES_MATCHING PATTERN *.toml)
install(FILES ../README.md DESTINATION ${share}/doc/halfmoon)
install(FILES ../LICENSE DESTINATION ${share}/doc/halfmoon RENAME copyright)
install(DIRECTORY ../docs DESTINATION ${share}/doc/halfmoon PATTERN plots EXCLUDE PATTERN remake EXCLUDE)

# ---- The Debian package. Libraries are found by dpkg-shlibdeps; what Qt loads while it runs is listed.

file(STRINGS packages.txt loaded_at_run_time REGEX "^(qml6-module-qt(qml|quick)|fonts-|libasound2-plugins|qt6-qpa)")
list(TRANSFORM loaded_at_run_time REPLACE " .*" "")
list(JOIN loaded_at_run_time ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME halfmoon)
set(CPACK_PACKAGE_CONTACT "Halfmoon")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "virtual organ console")
set(CPACK_PACKAGE_DESCRIPTION "Tonewheel, church and theatre organs for MIDI keyboards and touchscreens.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Halfmoon;program;/" "${PROJECT_BINARY_DIR};Halfmoon;system;/")
file(CONFIGURE OUTPUT conffiles CONTENT "/etc/security/limits.d/halfmoon-kiosk.conf\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_BINARY_DIR}/conffiles)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, libgl1-mesa-dri, rtkit")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cage, jackd2")
include(CPack)
