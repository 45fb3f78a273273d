# add_layer(NAME [USES LAYER...] [SOURCES FILE...]) makes the library halfmoon_NAME of the folder NAME.
#
# Static libraries would let a circle between layers link unnoticed. So the target NAME_alone links the whole layer with
# nothing but what it uses, after checking that it includes no header of any other.
function(add_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;SOURCES")
    set(library halfmoon_${name})
    file(GLOB_RECURSE own CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(${library} STATIC ${own} ${layer_SOURCES})

    set(visible ${name})
    foreach(used IN LISTS layer_USES)
        # Fails for a layer that is declared later, so the declarations cannot form a circle either.
        get_target_property(visible_to_used halfmoon_${used} VISIBLE_LAYERS)
        list(APPEND visible ${visible_to_used})
        target_link_libraries(${library} PUBLIC halfmoon_${used})
    endforeach()

    # Each folder is compiled as one unit, so that its headers and templates are worked through once.
    set_target_properties(${library} PROPERTIES VISIBLE_LAYERS "${visible}" UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(path IN LISTS own)
        cmake_path(GET path PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${path} PROPERTIES UNITY_GROUP ${group})
    endforeach()

    add_custom_command(OUTPUT ${name}_alone.cpp DEPENDS ${own} VERBATIM
        COMMAND ${CMAKE_COMMAND} "-DFILES=${own}" "-DVISIBLE=${visible}" -DOUTPUT=${name}_alone.cpp
            -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_includes.cmake)
    add_executable(${name}_alone ${name}_alone.cpp $<TARGET_OBJECTS:${library}>)
    target_link_libraries(${name}_alone PRIVATE ${library})
endfunction()
