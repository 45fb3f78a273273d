#include "src/files/plain_text.h"

#include "src/files/code_page.h"
#include "src/files/input_error.h"
#include "src/files/read_file.h"

namespace halfmoon {

std::string plainTextOf(std::string_view bytes, const std::string& fileName) {
    std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos) {
        throw InputError({fileName}, "this is not a text file");
    }
    if (const auto line = firstGarbledLine(bytes)) {
        throw InputError({fileName, *line}, "this line's letters are in an unknown code page; save the file as UTF-8");
    }
    return text;
}

} // namespace halfmoon
