#pragma once

#include "src/formats/text/words.h"

namespace halfmoon {

using Translator = std::string (*)(const char* context, const char* english);

/// Until this is called, messages stay in English.
void setTranslator(Translator translator);
/// Named as in Qt, so that lupdate finds the messages.
std::string translate(const char* context, const char* english);
/// With "%1" to "%9" replaced by `arguments`, in which such marks stay as they are.
std::string withArguments(std::string_view text, const Words& arguments);

} // namespace halfmoon
