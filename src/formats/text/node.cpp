#include "src/formats/text/node.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

const char* nameOf(Node::Kind kind) {
    constexpr std::array kNames{"a table", "a list", "text in quotes", "a number", "true or false"};
    return kNames[static_cast<int>(kind)];
}

} // namespace

void Node::expect(Kind kind) const {
    if (kind_ != kind) {
        fail(fmt::format("'{}' must be {}, not {}", key, nameOf(kind), nameOf(kind_)));
    }
}

const std::string& Node::text() const {
    expect(Kind::text);
    return text_;
}

double Node::number(double minimum, double maximum) const {
    expect(Kind::number);
    if (!(number_ >= minimum && number_ <= maximum)) {
        fail(fmt::format("'{}' must be from {} to {}, not {}", key, minimum, maximum, number_));
    }
    return number_;
}

int Node::whole(int minimum, int maximum) const {
    if (std::trunc(number(minimum, maximum)) != number_) {
        fail(fmt::format("'{}' must be a whole number, not {}", key, number_));
    }
    return static_cast<int>(number_);
}

bool Node::flag() const {
    expect(Kind::flag);
    return number_ != 0;
}

int Node::choice(const Words& choices) const {
    if (const auto index = findWord(choices, text())) {
        return *index;
    }
    fail(fmt::format("'{}' cannot be '{}'{}", key, text_, suggestion(text_, choices)));
}

int Node::reference(const Words& names, std::string_view noun) const {
    expect(Kind::text);
    return blame([&] { return requireWord(names, text_, noun); });
}

std::string Node::spelled() const {
    if (kind_ == Kind::flag) {
        return flag() ? "on" : "off";
    }
    return kind_ == Kind::number ? numberText(number_) : text();
}

int Node::keyNumber(int minimum, int maximum) const {
    if (const auto value = wholeNumberIn(key, minimum, maximum)) {
        return *value;
    }
    fail(fmt::format("the key '{}' must be a whole number from {} to {}", key, minimum, maximum));
}

std::span<const Node> Node::items() const {
    return kind_ == Kind::list ? std::span<const Node>(children_) : std::span(this, 1);
}

std::span<const Node> Node::items(std::size_t count) const {
    if (items().size() != count) {
        fail(fmt::format("'{}' must list {} values, not {}", key, count, items().size()));
    }
    return items();
}

std::span<const Node> Node::entries() const {
    expect(Kind::table);
    return children_;
}

const Node* Node::find(std::string_view name) const {
    expect(Kind::table);
    const auto found = std::ranges::find(children_, name, &Node::key);
    return found == children_.end() ? nullptr : &*found;
}

Node* Node::find(std::string_view name) {
    return const_cast<Node*>(std::as_const(*this).find(name));
}

const Node& Node::at(std::string_view name) const {
    const Node* found = find(name);
    if (found == nullptr) {
        fail(fmt::format("{} needs the key '{}'", key.empty() ? "the file" : "'" + key + "'", name));
    }
    return *found;
}

const Node& Node::section(std::string_view name) const {
    static const Node empty;
    const Node* found = find(name);
    return found != nullptr ? *found : empty;
}

std::span<const Node> Node::itemsOf(std::string_view name) const {
    const Node* found = find(name);
    return found != nullptr ? found->items() : std::span<const Node>();
}

std::string Node::textOr(std::string_view name, std::string_view otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? found->text() : std::string(otherwise);
}

double Node::numberOr(std::string_view name, double minimum, double maximum, double otherwise) const {
    const Node* node = find(name);
    return node != nullptr ? node->number(minimum, maximum) : otherwise;
}

bool Node::flagOr(std::string_view name, bool otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? found->flag() : otherwise;
}

int Node::wholeOr(std::string_view name, int minimum, int maximum, int otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? found->whole(minimum, maximum) : otherwise;
}

void Node::allowKeys(const Words& keys) const {
    for (const Node& entry : entries()) {
        if (std::ranges::count(keys, entry.key) == 0) {
            const std::string within = key.empty() ? "" : fmt::format(" in '{}'", key);
            entry.fail(fmt::format("unknown key '{}'{}{}", entry.key, within, suggestion(entry.key, keys)));
        }
    }
}

Node& Node::set(const std::string& name, Node value) {
    value.key = name;
    Node* found = find(name);
    return found != nullptr ? *found = std::move(value) : children_.emplace_back(std::move(value));
}

Node& Node::table(const std::string& name) {
    Node* found = find(name);
    return found != nullptr && found->isTable() ? *found : set(name, {});
}

bool Node::remove(std::string_view name) {
    return std::erase_if(children_, [&](const Node& child) { return child.key == name; }) > 0;
}

std::vector<Node> dottedEntries(const Node& table) {
    std::vector<Node> entries;
    for (const Node& entry : table.entries()) {
        if (!entry.isTable()) {
            entries.push_back(entry);
            continue;
        }
        for (Node& inner : dottedEntries(entry)) {
            inner.key.insert(0, entry.key + ".");
            entries.push_back(std::move(inner));
        }
    }
    return entries;
}

void checkFormat(const Node& file, int newestKnown) {
    const int format = file.wholeOr("format", 1, 1'000'000, 1);
    if (format > newestKnown) {
        file.at("format").fail(
            fmt::format("the file has format {}, from a newer Halfmoon; this one reads up to {}", format, newestKnown));
    }
}

} // namespace halfmoon
