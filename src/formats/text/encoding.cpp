#include "src/formats/text/encoding.h"

#include "src/formats/text/input_error.h"
#include "src/formats/text/words.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace halfmoon {
namespace {

constexpr std::size_t kLongestTrackName = 200;
constexpr wchar_t kReplacementCharacter = 0xFFFD;

struct Encoding {
    const char* name;
    std::size_t unitBytes = 1;
    std::string_view byteOrderMark{};
};
constexpr Encoding kUtf8{"UTF-8"};
constexpr Encoding kWindows1252{"WINDOWS-1252"};
constexpr Encoding kShiftJis{"CP932"};
constexpr Encoding kUtf16Little{"UTF-16LE", 2, "\xFF\xFE"};
constexpr Encoding kUtf16Big{"UTF-16BE", 2, "\xFE\xFF"};
constexpr Encoding kUtf32Little{"UTF-32LE", 4, {"\xFF\xFE\0\0", 4}};
constexpr Encoding kUtf32Big{"UTF-32BE", 4, {"\0\0\xFE\xFF", 4}};

/// Converts up to the first sequence that is invalid, and takes what it has converted off `bytes`.
template <typename Text>
void appendConverted(std::string_view& bytes, iconv_t converter, Text& text) {
    std::array<typename Text::value_type, 256> buffer{};
    char* input = const_cast<char*>(bytes.data());
    std::size_t inputLeft = bytes.size();
    for (bool bufferWasFull = true; bufferWasFull;) {
        char* output = reinterpret_cast<char*>(buffer.data());
        std::size_t room = sizeof(buffer);
        const std::size_t result = iconv(converter, &input, &inputLeft, &output, &room);
        bufferWasFull = result == static_cast<std::size_t>(-1) && errno == E2BIG;
        text.append(buffer.data(), buffer.size() - room / sizeof(buffer[0]));
    }
    bytes = {input, inputLeft};
}

struct Decoded {
    /// In place of an invalid byte stands the character of that number, and of a wider unit the replacement character.
    std::wstring characters;
    bool isValid = true;
};

Decoded decoded(std::string_view bytes, const Encoding& encoding) {
    Decoded result;
    // If the system lacks the encoding, every call fails and all the bytes count as invalid.
    iconv_t converter = iconv_open("WCHAR_T", encoding.name);
    for (appendConverted(bytes, converter, result.characters); !bytes.empty();) {
        result.isValid = false;
        result.characters += encoding.unitBytes == 1 ? static_cast<unsigned char>(bytes[0]) : kReplacementCharacter;
        bytes.remove_prefix(std::min(encoding.unitBytes, bytes.size()));
        appendConverted(bytes, converter, result.characters);
    }
    iconv_close(converter);
    result.isValid = result.isValid && std::ranges::all_of(result.characters, [](int one) { return one <= 0x10FFFF; });
    return result;
}

std::string utf8Of(std::wstring_view characters) {
    std::string_view bytes(reinterpret_cast<const char*>(characters.data()), characters.size() * sizeof(wchar_t));
    std::string text;
    iconv_t converter = iconv_open(kUtf8.name, "WCHAR_T");
    appendConverted(bytes, converter, text);
    iconv_close(converter);
    return text;
}

bool isUtf8(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; }) || decoded(bytes, kUtf8).isValid;
}

const Encoding* wideEncodingOf(std::string_view bytes) {
    for (const Encoding* encoding : {&kUtf32Little, &kUtf32Big, &kUtf16Little, &kUtf16Big}) {
        if (bytes.starts_with(encoding->byteOrderMark)) {
            return encoding;
        }
    }
    // Every format begins with a plain letter, which in UTF-16 has a zero beside it.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? &kUtf16Big : &kUtf16Little;
    }
    return nullptr;
}

Words linesOf(std::string_view bytes) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (!bytes.substr(at).starts_with("\r\n")) {
            text += bytes[at] == '\r' ? '\n' : bytes[at];
        }
    }
    return split(text, '\n');
}

bool isBetween(int character, int lowest, int highest) {
    return character >= lowest && character <= highest;
}

bool isPlainLetter(int character) {
    return isBetween(character, 'a', 'z') || isBetween(character, 'A', 'Z');
}

/// Whether Windows-1252 would make of it what no language writes.
bool isGarbled(std::string_view line) {
    constexpr std::string_view kUnassignedOrFlorin = "\x81\x83\x8D\x8F\x90\x9D";
    // All but the apostrophes, dashes and spaces.
    constexpr std::string_view kSigns = "\x80\x82\x86\x87\x88\x89\x98\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC"
                                        "\xAF\xB0\xB1\xB2\xB3\xB5\xB6\xB8\xB9\xBC\xBD\xBE\xBF";
    const auto byteAt = [&](std::size_t at) { return at < line.size() ? static_cast<unsigned char>(line[at]) : 0; };
    int accentsRunning = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        accentsRunning = byteAt(at) >= 0xA1 ? accentsRunning + 1 : 0;
        const bool wordGoesOn = isBetween(byteAt(at + 2), 'a', 'z');
        const bool isUtf8Letter = byteAt(at) == 0xC3 && isBetween(byteAt(at + 1), 0xA0, 0xBF);
        const bool isSignAfterLetter =
            isPlainLetter(byteAt(at)) && std::ranges::count(kSigns, char(byteAt(at + 1))) > 0;
        if (accentsRunning == 4 || (wordGoesOn && (isUtf8Letter || isSignAfterLetter))) {
            return true;
        }
    }
    return line.find_first_of(kUnassignedOrFlorin) != std::string_view::npos;
}

std::optional<int> firstCodePageLineThat(std::string_view bytes, bool (*test)(std::string_view)) {
    // UTF-16 and UTF-32 have a zero beside every plain letter.
    if (bytes.find('\0') != std::string_view::npos || isUtf8(bytes)) {
        return std::nullopt;
    }
    const Words lines = linesOf(bytes);
    const auto found = std::ranges::find_if(lines, [&](std::string_view line) {
        const std::string_view code = line.substr(0, line.find('#'));
        return !isUtf8(code) && test(code);
    });
    return found != lines.end() ? std::optional(static_cast<int>(found - lines.begin()) + 1) : std::nullopt;
}

/// An accented letter and the next one are often a valid kanji, but seldom twice running or with no other letter.
bool looksJapanese(const std::wstring& text) {
    const auto isKanaOrKanji = [](int one) { return isBetween(one, 0x3000, 0x9FFF); };
    const auto hasRun = [&](int length, auto test) {
        const auto passes = [&](int one, bool wanted) { return test(one) == wanted; };
        return std::search_n(text.begin(), text.end(), length, true, passes) != text.end();
    };
    return hasRun(2, [&](int one) { return isKanaOrKanji(one) || isBetween(one, 0xFF01, 0xFF5E); }) ||
           hasRun(3, [](int one) { return isBetween(one, 0xFF61, 0xFF9F); }) ||
           (std::ranges::any_of(text, isKanaOrKanji) && std::ranges::none_of(text, isPlainLetter));
}

} // namespace

std::string decodeText(std::string_view bytes) {
    const Encoding* wide = wideEncodingOf(bytes);
    std::string text;
    // Line by line, so that one pasted from elsewhere does not spoil the accents of a file that is UTF-8.
    for (const std::string& line : linesOf(wide != nullptr ? utf8Of(decoded(bytes, *wide).characters) : bytes)) {
        text.append(isUtf8(line) ? line : utf8Of(decoded(line, kWindows1252).characters)).append("\n");
    }
    text.pop_back();
    constexpr std::string_view kByteOrderMark = "\uFEFF";
    return text.substr(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
}

std::string plainTextOf(std::string_view bytes, const std::string& fileName) {
    std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos) {
        throw InputError({fileName}, "this is not a text file");
    }
    if (const auto line = firstCodePageLineThat(bytes, isGarbled)) {
        throw InputError({fileName, *line}, "this line's letters are in an unknown code page; save the file as UTF-8");
    }
    return text;
}

std::optional<int> firstCodePageLine(std::string_view bytes) {
    return firstCodePageLineThat(bytes, [](std::string_view) { return true; });
}

std::string decodeTrackName(std::string_view bytes) {
    bytes = bytes.substr(0, bytes.find('\0'));
    Decoded name = decoded(bytes, kUtf8);
    if (!name.isValid) {
        name = decoded(bytes, kShiftJis);
        name = name.isValid && looksJapanese(name.characters) ? name : decoded(bytes, kWindows1252);
    }
    const auto isControl = [](int one) { return one < ' ' || isBetween(one, 0x7F, 0x9F) || one == 0xFEFF; };
    std::ranges::replace_if(name.characters, isControl, L' ');
    return simplified(utf8Of(name.characters), kLongestTrackName);
}

std::string simplified(std::string_view text, std::size_t mostCharacters) {
    constexpr std::wstring_view kSpaces = L" \t\n\v\f\r\x85\u00A0\u1680\u2028\u2029\u202F\u205F\u3000";
    std::wstring result;
    for (const wchar_t character : decoded(text, kUtf8).characters) {
        if (kSpaces.find(character) == std::wstring_view::npos && !isBetween(character, 0x2000, 0x200A)) {
            result += character;
        } else if (!result.empty() && result.back() != L' ') {
            result += L' ';
        }
    }
    return std::string(trimmed(utf8Of(result.substr(0, mostCharacters))));
}

} // namespace halfmoon
