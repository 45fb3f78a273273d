#pragma once

#include "src/formats/text/input_error.h"

#include <map>
#include <optional>
#include <vector>

namespace halfmoon {

/// One section of a GrandOrgue file. Keys match in any letter case, and an empty value counts as missing. A value of
/// the wrong kind throws InputError with file, line and cause.
class IniSection {
public:
    std::string name;
    Place place;

    bool has(std::string_view key) const { return find(key) != nullptr; }
    std::string text(std::string_view key, std::string_view otherwise = {}) const;
    double number(std::string_view key, double otherwise) const;
    /// Without `otherwise`, the key must be there.
    int whole(std::string_view key, int minimum, int maximum, std::optional<int> otherwise = {}) const;
    bool flag(std::string_view key, bool otherwise) const;
    /// The signed numbers under "Stop001", "Stop002" and so on, as many as `countKey` says.
    std::vector<int> list(std::string_view countKey, std::string_view prefix) const;

    [[noreturn]] void fail(std::string_view key, const std::string& cause) const;

private:
    friend class IniFile;
    struct Value {
        std::string text;
        int line = 0;
    };

    const Value* find(std::string_view key) const;

    std::map<std::string, Value, std::less<>> values_;
};

/// GrandOrgue's kind of INI file, in which the last of two like keys wins.
class IniFile {
public:
    static constexpr std::size_t kMostBytes = std::size_t{24} << 20;

    /// In any encoding that decodeText() knows. Throws InputError.
    IniFile(std::string_view bytes, std::string fileName);

    /// Null if there is none.
    const IniSection* find(std::string_view name) const;
    /// Throws InputError if there is none.
    const IniSection& at(std::string_view name) const;
    /// By their names in small letters.
    const std::map<std::string, IniSection, std::less<>>& sections() const { return sections_; }

private:
    std::string fileName_;
    std::map<std::string, IniSection, std::less<>> sections_;
};

/// "Stop007".
std::string numbered(std::string_view prefix, int number);

} // namespace halfmoon
