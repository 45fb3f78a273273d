# Writes the C++ table of built-in files.   cmake -DROOT=FOLDER -DFILES=PATHS -DOUTPUT=FILE.cpp -P embed_files.cmake
set(table "")
foreach(path IN LISTS FILES)
    file(READ ${path} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    file(RELATIVE_PATH name ${ROOT} ${path})
    string(APPEND table "{\":/${name}\", \"${bytes}\"sv},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"src/formats/text/read_file.h\"
using namespace std::string_view_literals;
std::span<const halfmoon::BuiltInFile> halfmoon::builtInFiles() {
static constexpr BuiltInFile kFiles[]{\n${table}};
return kFiles;
}\n")
