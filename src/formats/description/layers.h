#pragma once

#include "src/formats/text/node.h"

namespace halfmoon {

/// A description laid over all those that it extends.
struct Layers {
    /// Tables are merged key by key; any other value replaces the one below it.
    Node merged;
    /// The entries of every [defaults] under their full dotted ids, from the lowest layer up.
    std::vector<Node> defaults;
    /// From the top layer down.
    Words files;
};

Layers readLayers(const std::string& path);

/// The values of a table with nested tables unfolded, so that room.mix and "room.mix" are the same key.
std::vector<Node> dottedEntries(const Node& table);

} // namespace halfmoon
