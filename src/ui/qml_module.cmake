# The view models here and all of qml/ make one module, Halfmoon. New files are found by themselves.
file(GLOB_RECURSE qml_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/qml/*.qml)
file(GLOB_RECURSE art CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/qml/*.svg)
foreach(path IN LISTS qml_files art)
    file(RELATIVE_PATH alias ${PROJECT_SOURCE_DIR}/qml ${path})
    set_source_files_properties(${path} PROPERTIES QT_RESOURCE_ALIAS ${alias})
    file(STRINGS ${path} singleton LIMIT_COUNT 1 REGEX "^pragma Singleton")
    if(singleton)
        set_source_files_properties(${path} PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
    endif()
endforeach()

# From Qt 6.8 on, each folder of QML gets a qmldir file that points to the module's.
if(QT_KNOWN_POLICY_QTP0004)
    qt_policy(SET QTP0004 NEW)
endif()
set_target_properties(halfmoon_ui PROPERTIES AUTOMOC ON)
qt_add_qml_module(halfmoon_ui URI Halfmoon VERSION 1.0
    RESOURCE_PREFIX /qt/qml OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/qml/Halfmoon
    NO_CACHEGEN DEPENDENCIES QtQuick QML_FILES ${qml_files} RESOURCES ${art})
target_link_libraries(halfmoon_ui PUBLIC Qt6::Quick PRIVATE Qt6::Network Qt6::Svg)
# For the About page.
target_compile_definitions(halfmoon_ui PRIVATE HALFMOON_VERSION="${PROJECT_VERSION}")
qt_add_resources(halfmoon_ui licence PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/LICENSE)
# The module's plug-in and its library refer to each other.
target_link_libraries(ui_alone PRIVATE halfmoon_uiplugin)

# Qt's type registration includes each header by its bare name.
target_include_directories(halfmoon_ui PRIVATE ui ui/practice ui/setup)
