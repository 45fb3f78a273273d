#pragma once

#include "src/formats/text/input_error.h"
#include "src/formats/text/words.h"

#include <span>

namespace halfmoon {

/// One value of a TOML file, which knows where it stands and keeps the order of the file. Each way of reading it
/// throws an InputError with file, line and cause if the value is of another kind or out of range.
class Node {
public:
    enum class Kind { table, list, text, number, flag };

    /// An empty table.
    Node() = default;
    static Node ofText(std::string text) { return {Kind::text, std::move(text), 0, {}}; }
    static Node ofNumber(double number) { return {Kind::number, {}, number, {}}; }
    static Node ofFlag(bool flag) { return {Kind::flag, {}, flag ? 1.0 : 0.0, {}}; }
    static Node ofList(std::vector<Node> items = {}) { return {Kind::list, {}, 0, std::move(items)}; }

    /// Its name in its table. The items of a list have the list's.
    std::string key;
    Place place;
    /// It comes from a file that this one extends.
    bool inherited = false;

    Kind kind() const { return kind_; }
    bool isTable() const { return kind_ == Kind::table; }

    const std::string& text() const;
    double number(double minimum, double maximum) const;
    int whole(int minimum, int maximum) const;
    bool flag() const;
    /// The place of its text among `choices`, in any letter case.
    int choice(const Words& choices) const;
    /// The same for the name of a `noun` that the file declares.
    int reference(const Words& names, std::string_view noun) const;
    /// Text, a number or a flag, as it would be typed on the command line.
    std::string spelled() const;
    /// The key as a whole number, in tables such as { 1 = 70, 12 = 60 }.
    int keyNumber(int minimum, int maximum) const;

    /// Of a list. Anything else counts as a list of itself.
    std::span<const Node> items() const;
    /// Of a list with just so many.
    std::span<const Node> items(std::size_t count) const;

    // Of a table.
    std::span<const Node> entries() const;
    const Node* find(std::string_view name) const;
    const Node& at(std::string_view name) const;
    /// An empty table if it is missing.
    const Node& section(std::string_view name) const;
    /// Of the table or list under `name`; none if that is missing.
    std::span<const Node> entriesOf(std::string_view name) const { return section(name).entries(); }
    std::span<const Node> itemsOf(std::string_view name) const;
    std::string textOr(std::string_view name, std::string_view otherwise) const;
    double numberOr(std::string_view name, double minimum, double maximum, double otherwise) const;
    bool flagOr(std::string_view name, bool otherwise) const;
    int wholeOr(std::string_view name, int minimum, int maximum, int otherwise) const;
    /// `Choice` is an int, or an enumeration in the order of `choices`.
    template <typename Choice>
    Choice choiceOr(std::string_view name, const Words& choices, Choice otherwise) const {
        return find(name) != nullptr ? static_cast<Choice>(at(name).choice(choices)) : otherwise;
    }
    /// Refuses any other key, and suggests the nearest of these.
    void allowKeys(const Words& keys) const;

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(place, cause); }

    /// Runs `read`, and gives this node's place to its error.
    auto blame(auto read) const { return withPlace(place, read); }

    // For building and changing.
    Node* find(std::string_view name);
    /// Replaces the entry of that name in its place, or adds one.
    Node& set(const std::string& name, Node value);
    /// The table of that name, added if it is missing.
    Node& table(const std::string& name);
    bool remove(std::string_view name);
    std::vector<Node>& children() { return children_; }

private:
    Node(Kind kind, std::string text, double number, std::vector<Node> children)
        : kind_(kind), text_(std::move(text)), number_(number), children_(std::move(children)) {}

    void expect(Kind kind) const;

    Kind kind_ = Kind::table;
    std::string text_;
    double number_ = 0;
    std::vector<Node> children_;
};

/// The values of a table with nested tables unfolded, so that room.mix and "room.mix" are the same key.
std::vector<Node> dottedEntries(const Node& table);

/// Checks the `format` key that every file may have, which is 1 where it is missing.
void checkFormat(const Node& file, int newestKnown);

} // namespace halfmoon
