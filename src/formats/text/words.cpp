#include "src/formats/text/words.h"

#include "src/formats/text/input_error.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace halfmoon {
namespace {

constexpr std::size_t kMostWordsListed = 20;
constexpr std::size_t kLongestWordCompared = 100;

/// Letters put in, left out, changed or swapped with their neighbour.
std::size_t editDistance(std::string_view one, std::string_view other) {
    std::vector rows(one.size() + 1, std::vector<std::size_t>(other.size() + 1));
    for (std::size_t i = 0; i <= one.size(); ++i) {
        for (std::size_t j = 0; j <= other.size(); ++j) {
            if (i == 0 || j == 0) {
                rows[i][j] = i + j;
                continue;
            }
            const std::size_t changed = one[i - 1] == other[j - 1] ? 0 : 1;
            rows[i][j] = std::min({rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + changed});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                rows[i][j] = std::min(rows[i][j], rows[i - 2][j - 2] + 1);
            }
        }
    }
    return rows.back().back();
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kSpace = " \t\r\n";
    const std::size_t first = text.find_first_not_of(kSpace);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

Words split(std::string_view text, char separator) {
    Words parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::optional<int> findWord(const Words& words, std::string_view word) {
    const std::string wanted = lowerCase(trimmed(word));
    const auto found = std::ranges::find(words, wanted, lowerCase);
    return found == words.end() ? std::nullopt : std::optional(static_cast<int>(found - words.begin()));
}

int requireWord(const Words& words, std::string_view word, std::string_view noun) {
    if (const auto place = findWord(words, word)) {
        return *place;
    }
    throw InputError(fmt::format("there is no {} '{}'{}", noun, word, suggestion(word, words)));
}

std::string listed(const Words& words) {
    std::string list;
    for (std::size_t index = 0; index < words.size(); ++index) {
        list += index == 0 ? "" : index + 1 < words.size() ? ", " : " or ";
        list += words[index];
    }
    return list;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string suggestion(std::string_view word, const Words& valid) {
    const std::string typed = lowerCase(word.substr(0, kLongestWordCompared));
    const std::string* nearest = nullptr;
    std::size_t least = std::max<std::size_t>(typed.size() / 3, 1) + 1;
    for (const std::string& candidate : valid) {
        const std::string lower = lowerCase(candidate.substr(0, kLongestWordCompared));
        // A key whose unit was left off, or a control without its effect's name.
        const bool isPart = lower.starts_with(typed + "_") || lower.ends_with("." + typed);
        if (const std::size_t distance = isPart ? 1 : editDistance(typed, lower); distance < least) {
            least = distance;
            nearest = &candidate;
        }
    }
    if (nearest != nullptr) {
        return fmt::format("; did you mean '{}'?", *nearest);
    }
    return valid.empty() || valid.size() > kMostWordsListed ? "" : "; use " + listed(valid);
}

double parseNumber(std::string_view text) {
    text = trimmed(text);
    const std::string_view digits = text.substr(text.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error == std::errc() && end == digits.data() + digits.size() && std::isfinite(value)) {
        return value;
    }
    if (error == std::errc() && end != digits.data() + digits.size() && *end == ',') {
        throw InputError(fmt::format("'{}' has a decimal comma; write a point, as in 0.5", text));
    }
    throw InputError(fmt::format("'{}' is not a number", text));
}

std::optional<int> wholeNumberIn(std::string_view text, int minimum, int maximum, int base) {
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    const bool isWhole = error == std::errc() && end == text.data() + text.size();
    return isWhole && value >= minimum && value <= maximum ? std::optional(value) : std::nullopt;
}

int parseWholeNumber(std::string_view text, int minimum, int maximum) {
    const double number = parseNumber(text);
    if (number < minimum || number > maximum || number != std::floor(number)) {
        throw InputError(fmt::format("'{}' is not a whole number from {} to {}", text, minimum, maximum));
    }
    return static_cast<int>(number);
}

std::string numberText(double value) {
    return fmt::format("{}", value);
}

std::string numberText(float value) {
    return fmt::format("{}", value);
}

} // namespace halfmoon
