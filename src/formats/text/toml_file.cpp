#include "src/formats/text/toml_file.h"

#include "src/formats/text/read_file.h"
#include "src/formats/text/toml_library.h"

#include <algorithm>
#include <sstream>

namespace halfmoon {
namespace {

constexpr int kDeepestNesting = 32;
constexpr std::size_t kMostEntries = 20'000;
constexpr int kMostDotsInKey = 200;

Node convert(const toml::node& value, const std::string& key, Place place, int depth);

Node convertTable(const toml::table& table, const Place& place, int depth) {
    if (table.size() > kMostEntries) {
        throw InputError(place, "a table has more than " + std::to_string(kMostEntries) + " keys");
    }
    std::vector<std::pair<const toml::key*, const toml::node*>> entries;
    for (const auto& [key, value] : table) {
        entries.emplace_back(&key, &value);
    }
    std::ranges::sort(entries, [](const auto& one, const auto& other) {
        return one.first->source().begin < other.first->source().begin;
    });
    Node node;
    node.children().reserve(entries.size());
    for (const auto& [key, value] : entries) {
        const int line = static_cast<int>(key->source().begin.line);
        node.children().push_back(convert(*value, std::string(key->str()), {place.file, line}, depth + 1));
    }
    return node;
}

Node convert(const toml::node& value, const std::string& key, Place place, int depth) {
    if (depth > kDeepestNesting) {
        throw InputError(place, "tables and lists are nested more than " + std::to_string(kDeepestNesting) + " deep");
    }
    Node node;
    if (const auto* table = value.as_table()) {
        node = convertTable(*table, place, depth);
    } else if (const auto* array = value.as_array()) {
        node = Node::ofList();
        node.children().reserve(array->size());
        for (const toml::node& item : *array) {
            const int line = static_cast<int>(item.source().begin.line);
            node.children().push_back(convert(item, key, {place.file, line}, depth + 1));
        }
    } else if (const auto* text = value.as_string()) {
        node = Node::ofText(text->get());
    } else if (const auto* flag = value.as_boolean()) {
        node = Node::ofFlag(flag->get());
    } else if (const auto* whole = value.as_integer()) {
        node = Node::ofNumber(static_cast<double>(whole->get()));
    } else if (const auto* number = value.as_floating_point()) {
        node = Node::ofNumber(number->get());
    } else {
        throw InputError(place, "'" + key + "' is a date or a time; put it in quotes if it is meant as text");
    }
    node.key = key;
    node.place = std::move(place);
    return node;
}

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isBareKey(std::string_view key) {
    return !key.empty() && std::ranges::all_of(lowerCase(key), [](char letter) {
        return isDigit(letter) || (letter >= 'a' && letter <= 'z') || letter == '_' || letter == '-';
    });
}

/// A line without its comment, and with nothing between its pairs of straight quotes, where any letter may stand.
std::string codeOf(std::string_view line) {
    std::string code;
    for (std::size_t at = 0; at < line.size() && line[at] != '#'; ++at) {
        code += line[at];
        const std::size_t closing = line[at] == '"' || line[at] == '\'' ? line.find(line[at], at + 1) : line.size();
        if (closing < line.size()) {
            at = closing;
            code += line[at];
        }
    }
    return code;
}

bool canBeKey(std::string_view code) {
    return std::ranges::all_of(split(code, '.'), [](const std::string& part) {
        const std::string_view name = trimmed(part);
        return isBareKey(name) || name == R"("")" || name == "''";
    });
}

/// The slips that word processors and other languages' habits cause, which the parser's own words would not explain.
std::string causeOf(std::string_view line, std::string_view parserSays) {
    const std::string kept = codeOf(line);
    const std::string_view code = kept;
    const auto has = [&](std::string_view part) { return code.find(part) != std::string_view::npos; };
    if (has("“") || has("”") || has("„") || has("‘") || has("’")) {
        return "this line has curly quotes; write straight ones, as in name = \"My organ\"";
    }
    if (has("\u00A0")) {
        return "this line has a no-break space; type an ordinary one";
    }
    if (has("−") || has("–")) {
        return "this line has a dash where a minus sign belongs; type -";
    }
    const std::string_view key = trimmed(code.substr(0, code.find('=')));
    if (has("=") && !key.empty() && key.find_first_of("[{") == std::string_view::npos && !canBeKey(key)) {
        return "'" + std::string(key) + "' cannot be a key, which has only the letters a to z, digits, '-' and '_'";
    }
    const std::size_t equals = code.rfind('=');
    const std::string_view value = equals == std::string_view::npos ? "" : trimmed(code.substr(equals + 1));
    const std::size_t comma = value.find(',');
    if (comma != std::string_view::npos && comma > 0 && comma + 1 < value.size() && isDigit(value[comma - 1]) &&
        isDigit(value[comma + 1]) && value.find_first_of("[\"") == std::string_view::npos) {
        return "'" + std::string(value) + "' has a decimal comma; write a point, as in 0.5";
    }
    const bool unquoted = !value.empty() && value.find_first_of("\"'[]{}") == std::string_view::npos;
    if (unquoted && parserSays.find("redefine") == std::string_view::npos) {
        return "'" + std::string(value) + "' is not a number; text needs quotes: \"" + std::string(value) + "\"";
    }
    const std::size_t colon = parserSays.find(": ");
    return std::string(colon == std::string_view::npos ? parserSays : parserSays.substr(colon + 2));
}

/// Where the string ends whose opening quote is at `start`. One that is never closed ends with its line.
std::size_t endOfString(std::string_view text, std::size_t start) {
    const char quote = text[start];
    const std::string triple(3, quote);
    const bool isMultiLine = text.substr(start).starts_with(triple);
    for (std::size_t at = start + (isMultiLine ? 3 : 1); at < text.size(); ++at) {
        if (text[at] == '\\' && quote == '"') {
            ++at;
        } else if (isMultiLine && text.substr(at).starts_with(triple)) {
            // Up to two more quotes belong to the string.
            return std::min({text.find_first_not_of(quote, at), at + 5, text.size()});
        } else if (!isMultiLine && (text[at] == quote || text[at] == '\n')) {
            return text[at] == quote ? at + 1 : at;
        }
    }
    return text.size();
}

/// The parser recurses for each part of a dotted key, and sets no limit of its own. Keys in nested inline tables add
/// up, so this counts the dots of all those that are open, and none inside strings or comments.
void refuseDeepKeys(std::string_view text, const std::string& fileName) {
    std::vector<int> dotsOutside{0};
    int dots = 0;
    for (std::size_t at = 0; at < text.size();) {
        const char letter = text[at];
        if (letter == '.') {
            ++dots;
        } else if (letter == '{' || letter == '[') {
            dotsOutside.push_back(dots);
        } else if ((letter == '}' || letter == ']') && dotsOutside.size() > 1) {
            dotsOutside.pop_back();
        } else if (letter == ',' || letter == '\n') {
            dots = dotsOutside.back();
        }
        if (dots > kMostDotsInKey) {
            const auto line = std::ranges::count(text.substr(0, at), '\n') + 1;
            throw InputError({fileName, static_cast<int>(line)}, "a key has too many dotted parts");
        }
        at = letter == '"' || letter == '\'' ? endOfString(text, at) : letter == '#' ? text.find('\n', at) : at + 1;
    }
}

template <typename Value>
std::string formatted(const Value& value) {
    std::ostringstream text;
    text << toml::toml_formatter(value, toml::format_flags::allow_unicode_strings);
    return text.str();
}

std::string keyText(const std::string& key) {
    return isBareKey(key) ? key : formatted(toml::value<std::string>(key));
}

std::string inlineText(const Node& node) {
    switch (node.kind()) {
    case Node::Kind::text:
        return formatted(toml::value<std::string>(node.text()));
    case Node::Kind::flag:
        return node.flag() ? "true" : "false";
    case Node::Kind::number:
        return node.spelled();
    default:
        std::string text;
        for (const Node& child : node.isTable() ? node.entries() : node.items()) {
            text += text.empty() ? "" : ", ";
            text += (node.isTable() ? keyText(child.key) + " = " : "") + inlineText(child);
        }
        return node.isTable() ? "{ " + text + " }" : "[" + text + "]";
    }
}

bool getsHeading(const Node& node) {
    return !node.items().empty() && std::ranges::all_of(node.items(), &Node::isTable);
}

void writeTable(const Node& table, const std::string& prefix, std::string& text) {
    for (const Node& entry : table.entries()) {
        if (!getsHeading(entry)) {
            text += keyText(entry.key) + " = " + inlineText(entry) + "\n";
        }
    }
    for (const Node& entry : table.entries()) {
        if (getsHeading(entry)) {
            const std::string path = prefix + keyText(entry.key);
            for (const Node& item : entry.items()) {
                // The headings of its own tables say that it is there.
                if (!entry.isTable() || item.entries().empty() || !std::ranges::all_of(item.entries(), getsHeading)) {
                    text += entry.isTable() ? "\n[" + path + "]\n" : "\n[[" + path + "]]\n";
                }
                writeTable(item, path + ".", text);
            }
        }
    }
}

} // namespace

Node parseToml(std::string_view text, const std::string& fileName) {
    refuseDeepKeys(text, fileName);
    try {
        return convert(toml::parse(text), "", {fileName, 1}, 0);
    } catch (const toml::parse_error& error) {
        const Words lines = split(text, '\n');
        const int line = std::clamp(static_cast<int>(error.source().begin.line), 1, static_cast<int>(lines.size()));
        throw InputError({fileName, line}, causeOf(lines[line - 1], error.description()));
    }
}

Node readToml(const std::string& path) {
    return parseToml(readText(path), path);
}

std::string tomlText(const Node& table) {
    std::string text;
    writeTable(table, "", text);
    return text;
}

} // namespace halfmoon
