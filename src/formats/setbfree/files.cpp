#include "src/formats/setbfree/files.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon::setbfree {

void LeftOut::add(const std::string& what, const Place& place) {
    constexpr std::size_t kMostEntries = 200;
    const std::string kind = entries_.size() < kMostEntries ? what : "other lines";
    const auto found = std::ranges::find(entries_, kind, &Entry::what);
    ++(found != entries_.end() ? *found : entries_.emplace_back(Entry{kind, place})).count;
}

Words LeftOut::lines() const {
    Words lines;
    for (const auto& [what, first, count] : entries_) {
        const Place place{first.file.substr(first.file.rfind('/') + 1), first.line};
        lines.push_back(
            fmt::format("{} ({}{})", what, place.text(), count > 1 ? fmt::format(" and {} more", count - 1) : ""));
    }
    return lines;
}

bool isItsFile(const std::string& path) {
    return lowerCase(path).ends_with(".pgm") || lowerCase(path).ends_with(".cfg");
}

Contents readFile(const std::string& path) {
    if (!isItsFile(path)) {
        throw InputError({path}, "only setBfree's .pgm and .cfg files can be imported");
    }
    if (lowerCase(path).ends_with(".cfg")) {
        return parseConfiguration(readText(path), path, readText);
    }
    Contents contents;
    parseProgrammes(readText(path), path, contents);
    return contents;
}

std::string summaryOf(const Contents& contents) {
    Words parts;
    const auto count = [&](std::size_t number, const char* noun) {
        if (number > 0) {
            parts.push_back(counted(number, noun));
        }
    };
    count(contents.programmes.size(), "programme");
    count(contents.profile ? contents.profile->bindings.size() : 0, "controller binding");
    count(contents.zones.size() + (contents.transpose ? 1 : 0), "transposition");
    if (!contents.sound.entries().empty()) {
        parts.emplace_back("sound settings");
    }
    std::string text = fmt::format("a setBfree file with {}", fmt::join(parts, ", "));
    text += parts.empty() ? "nothing that Halfmoon can take" : "";
    for (const std::string& line : contents.leftOut.lines()) {
        text += "\n  no counterpart: " + line;
    }
    return text;
}

} // namespace halfmoon::setbfree
