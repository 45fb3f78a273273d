#include "src/voicing/sets/ini_file.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/words.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kMostIniLines = 1'000'000;
constexpr std::size_t kMostIniSections = 50'000;
constexpr int kHighestSectionNumber = 999;

} // namespace

const IniSection::Value* IniSection::find(std::string_view key) const {
    const auto found = values_.find(lowerCase(key));
    return found != values_.end() && !found->second.text.empty() ? &found->second : nullptr;
}

std::string IniSection::text(std::string_view key, std::string_view otherwise) const {
    const Value* value = find(key);
    return value != nullptr ? value->text : std::string(otherwise);
}

double IniSection::number(std::string_view key, double otherwise) const {
    std::string digits = text(key);
    std::ranges::replace(digits, ',', '.');
    try {
        return digits.empty() ? otherwise : parseNumber(digits);
    } catch (const InputError&) {
        fail(key, fmt::format("'{}' must be a number, not '{:.40}'", key, text(key)));
    }
}

int IniSection::whole(std::string_view key, int minimum, int maximum, std::optional<int> otherwise) const {
    if (!has(key) && !otherwise) {
        fail(key, fmt::format("[{}] needs the key '{}'", name, key));
    }
    const double value = number(key, otherwise.value_or(0));
    if (has(key) && (value < minimum || value > maximum || value != std::floor(value))) {
        fail(key, fmt::format("'{}' must be a whole number from {} to {}, not {}", key, minimum, maximum, text(key)));
    }
    return static_cast<int>(value);
}

bool IniSection::flag(std::string_view key, bool otherwise) const {
    const std::string word = lowerCase(text(key, otherwise ? "y" : "n"));
    if (word.front() != 'y' && word.front() != 'n') {
        fail(key, fmt::format("'{}' must be Y or N, not '{:.40}'", key, text(key)));
    }
    return word.front() == 'y';
}

std::vector<int> IniSection::list(std::string_view countKey, std::string_view prefix) const {
    std::vector<int> numbers(whole(countKey, 0, kHighestSectionNumber, 0));
    for (int place = 0; place < std::ssize(numbers); ++place) {
        numbers[place] = whole(numbered(prefix, place + 1), -kHighestSectionNumber, kHighestSectionNumber);
    }
    return numbers;
}

void IniSection::fail(std::string_view key, const std::string& cause) const {
    const Value* value = find(key);
    throw InputError({place.file, value != nullptr ? value->line : place.line}, cause);
}

IniFile::IniFile(std::string_view bytes, std::string fileName) : fileName_(std::move(fileName)) {
    if (bytes.size() > kMostBytes) {
        throw InputError({fileName_}, fmt::format("the file is larger than the limit of {} MiB", kMostBytes >> 20));
    }
    const auto lineEnds = std::max(std::ranges::count(bytes, '\n'), std::ranges::count(bytes, '\r'));
    if (lineEnds > kMostIniLines) {
        throw InputError({fileName_}, fmt::format("the file has more than {} lines", kMostIniLines));
    }
    const std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos) {
        throw InputError({fileName_}, "this is not a text file");
    }
    IniSection* section = nullptr;
    int lineNumber = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view whole = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), whole.size() + 1));
        ++lineNumber;
        std::string_view line = trimmed(whole.substr(0, whole.find(';')));
        if (line.starts_with('[')) {
            const std::string_view name = trimmed(line.substr(1, line.find(']') - 1));
            section = &sections_[lowerCase(name)];
            section->name = name;
            section->place = {fileName_, lineNumber};
        } else if (const std::size_t equals = line.find('='); section != nullptr && equals != std::string_view::npos) {
            section->values_[lowerCase(trimmed(line.substr(0, equals)))] = {
                std::string(trimmed(line.substr(equals + 1))), lineNumber};
        }
        if (sections_.size() > kMostIniSections) {
            throw InputError({fileName_, lineNumber},
                             fmt::format("the file has more than {} sections", kMostIniSections));
        }
    }
}

const IniSection* IniFile::find(std::string_view name) const {
    const auto found = sections_.find(lowerCase(name));
    return found != sections_.end() ? &found->second : nullptr;
}

const IniSection& IniFile::at(std::string_view name) const {
    const IniSection* section = find(name);
    if (section == nullptr) {
        throw InputError({fileName_}, fmt::format("the section [{}] is missing", name));
    }
    return *section;
}

std::string numbered(std::string_view prefix, int number) {
    return fmt::format("{}{:03}", prefix, number);
}

} // namespace halfmoon
