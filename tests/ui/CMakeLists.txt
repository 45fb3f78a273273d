find_package(Qt6 6.4 REQUIRED COMPONENTS QuickTest)

function(add_ui_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_compile_options(${name} PRIVATE -O0)
    target_link_libraries(${name} PRIVATE halfmoon_test_support halfmoon_remote halfmoon_ui halfmoon_uiplugin Qt6::QuickTest)
endfunction()

# Runs tests/qml. Each tst_NAME.qml is the test qml.NAME.
add_ui_program(ui.quick quick_main.cpp remote_rig.h rig.cpp rig.h)
file(GLOB scenes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/qml/tst_*.qml)
foreach(scene IN LISTS scenes)
    string(REGEX REPLACE ".*/tst_(.*)\\.qml$" "qml.\\1" name ${scene})
    add_qt_test(${name} ui.quick -input ${scene})
endforeach()

add_ui_program(ui.saved_state saved_state_test.cpp)
add_qt_test(ui.saved_state ui.saved_state)

# Prints the labels that come from declarations and built-in files, for lupdate.
add_ui_program(ui.labels labels_main.cpp)
add_test(NAME ui.translations COMMAND ${PROJECT_SOURCE_DIR}/translations/update.py --check $<TARGET_FILE:ui.labels>)

# Qt 6.4 can run such a handler in the middle of a garbage collection, which corrupts its heap.
add_test(NAME qml.no_destruction_handlers COMMAND grep -rn onDestruction ${PROJECT_SOURCE_DIR}/qml)
set_tests_properties(qml.no_destruction_handlers PROPERTIES WILL_FAIL TRUE)
