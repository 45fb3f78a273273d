#pragma once

#include <algorithm>
#include <functional>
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
/// The same where it must be there. Throws InputError: "there is no `noun` ...", with a suggestion.
int requireWord(const Words& words, std::string_view word, std::string_view noun);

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

/// A list of what `function`, which may be a pointer to a member, gives for each item.
template <typename List>
List transformed(const auto& items, auto function) {
    List list;
    std::ranges::transform(items, std::back_inserter(list), function);
    return list;
}

/// One word for each item, such as its name.
Words wordsOf(const auto& items, auto function) {
    return transformed<Words>(items, function);
}

} // namespace halfmoon
