#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Matching what users type against what is valid.
namespace halfmoon {

using Words = std::vector<std::string>;

/// Of the letters A to Z only.
std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
Words split(std::string_view text, char separator);

/// The place of `word` among `words`, ignoring letter case and surrounding space.
std::optional<int> findWord(const Words& words, std::string_view word);

/// "a, b or c".
std::string listed(const Words& words);

/// "1 note", "2 notes".
std::string counted(std::size_t count, std::string_view noun);
/// Ends a message about an invalid word: "; did you mean 'x'?" if one is near, or else the valid ones if they are few.
std::string suggestion(std::string_view word, const Words& valid);

/// A finite number with a decimal point, whatever the locale. Throws InputError with the cause.
double parseNumber(std::string_view text);

/// Nothing unless all of `text` is the digits of a number from `minimum` to `maximum`.
std::optional<int> wholeNumberIn(std::string_view text, int minimum, int maximum, int base = 10);
/// As parseNumber(), for a whole number from `minimum` to `maximum`.
int parseWholeNumber(std::string_view text, int minimum, int maximum);
/// The shortest text that reads back as the same value.
std::string numberText(double value);
std::string numberText(float value);

/// One member of each item, such as its name.
template <typename Items, typename Member>
Words wordsOf(const Items& items, Member member) {
    Words words;
    for (const auto& item : items) {
        words.emplace_back(item.*member);
    }
    return words;
}

} // namespace halfmoon
