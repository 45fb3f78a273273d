#include "src/files/code_page.h"

#include <QRegularExpression>

namespace halfmoon {
namespace {

template <typename Test>
std::optional<int> firstLineThat(std::string_view bytes, Test test) {
    const QByteArray all(bytes.data(), std::ssize(bytes));
    // UTF-16 and UTF-32 have a zero beside every plain letter.
    if (all.contains('\0') || all.isValidUtf8()) {
        return std::nullopt;
    }
    int number = 0;
    for (const QByteArray& line : QByteArray(all).replace("\r\n", "\n").replace('\r', '\n').split('\n')) {
        ++number;
        if (const QByteArray code = line.split('#').front(); !code.isValidUtf8() && test(code)) {
            return number;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<int> firstCodePageLine(std::string_view bytes) {
    return firstLineThat(bytes, [](const QByteArray&) { return true; });
}

std::optional<int> firstGarbledLine(std::string_view bytes) {
    static const QRegularExpression garbled(
        // A byte that stands for nothing, or for a florin.
        R"([\x81\x83\x8D\x8F\x90\x9D])"
        // Four accented letters or signs running.
        R"(|[\xA1-\xFF]{4})"
        // A letter in UTF-8, on a line that is not.
        R"(|\xC3[\xA0-\xBF][a-z])"
        // A sign inside a word, other than an apostrophe, a dash or a space.
        R"(|[A-Za-z][\x80\x82\x86-\x89\x98\xA1-\xAC\xAF-\xB3\xB5\xB6\xB8\xB9\xBC-\xBF][a-z])");
    return firstLineThat(bytes, [](const QByteArray& line) { return QString::fromLatin1(line).contains(garbled); });
}

} // namespace halfmoon
