#include "src/instrument/translation.h"

#include <atomic>

namespace halfmoon {
namespace {

std::atomic<Translator> installedTranslator = nullptr;

} // namespace

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

std::string translate(const char* context, const char* english) {
    const Translator translator = installedTranslator;
    return translator != nullptr ? translator(context, english) : english;
}

std::string withArguments(std::string_view text, const Words& arguments) {
    std::string result;
    while (!text.empty()) {
        const int mostMarks = static_cast<int>(arguments.size());
        const auto number = text.front() == '%' ? wholeNumberIn(text.substr(1, 1), 1, mostMarks) : std::nullopt;
        result += number ? arguments[*number - 1] : text.substr(0, 1);
        text.remove_prefix(number ? 2 : 1);
    }
    return result;
}

} // namespace halfmoon
