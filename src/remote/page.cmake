# The page is served as it is written, with the window's own drawings. New files are found by themselves.
file(GLOB page_files CONFIGURE_DEPENDS remote/page/*.html remote/page/*.css remote/page/*.js)
qt_add_resources(halfmoon_remote page PREFIX /remote BASE remote/page FILES ${page_files})

file(GLOB_RECURSE drawings CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/qml/art/*.svg)
qt_add_resources(halfmoon_remote drawings PREFIX /remote BASE ${PROJECT_SOURCE_DIR}/qml FILES ${drawings})
