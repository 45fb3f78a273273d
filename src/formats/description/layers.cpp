#include "src/formats/description/readers.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon {
namespace {

constexpr std::size_t kMostLayers = 16;

void markInherited(Node& node) {
    node.inherited = true;
    for (Node& child : node.children()) {
        markInherited(child);
    }
}

void merge(Node& below, const Node& above) {
    below.inherited = false;
    below.place = above.place;
    for (const Node& entry : above.entries()) {
        Node* existing = below.find(entry.key);
        if (existing != nullptr && existing->isTable() && entry.isTable()) {
            merge(*existing, entry);
        } else {
            below.set(entry.key, entry);
        }
    }
}

/// Keys may have dots of their own, as those of [controls] do.
bool removePath(Node& table, std::string_view path) {
    return table.remove(path) || std::ranges::any_of(table.children(), [&](Node& entry) {
               return entry.isTable() && path.starts_with(entry.key + ".") &&
                      removePath(entry, path.substr(entry.key.size() + 1));
           });
}

void collectPaths(const Node& table, const std::string& prefix, Words& paths) {
    for (const Node& entry : table.entries()) {
        paths.push_back(prefix + entry.key);
        if (entry.isTable()) {
            collectPaths(entry, prefix + entry.key + ".", paths);
        }
    }
}

void removeAll(const Node& file, Node& below) {
    for (const Node& path : file.itemsOf("remove")) {
        const bool removed = removePath(below, path.text());
        if (!removed) {
            Words paths;
            collectPaths(below, "", paths);
            path.fail(fmt::format("there is no '{}' to remove{}", path.text(), suggestion(path.text(), paths)));
        }
    }
}

void addLayer(const std::string& path, Layers& layers) {
    layers.files.push_back(path);
    Node file = readToml(path);
    checkFormat(file, kDescriptionFormat);
    file.allowKeys({"format", "extends", "variant", "remove", "name", "summary", "demo", "keyboards", "sources",
                    "controls", "effects", "buses", "outputs", "defaults", "panel", "pipes", "divisions", "couplers",
                    "ventils"});
    if (const Node* base = file.find("extends")) {
        const std::string& name = base->text();
        const std::string basePath = base->blame([&] { return builtInConsoles().locate(name, path); });
        if (std::ranges::count(layers.files, canonicalPath(basePath), canonicalPath) > 0) {
            base->fail(fmt::format("'{}' extends itself, by way of this file", name));
        }
        if (layers.files.size() == kMostLayers) {
            base->fail(fmt::format("more than {} descriptions extend one another", kMostLayers));
        }
        addLayer(basePath, layers);
        markInherited(layers.merged);
        std::ranges::for_each(layers.defaults, markInherited);
        // These say what one console is, and would be untrue of another.
        layers.merged.remove("name");
        layers.merged.remove("summary");
    }
    if (!file.flagOr("variant", false)) {
        layers.organFile = path;
    } else if (file.find("extends") == nullptr) {
        file.at("variant").fail("a variant needs 'extends', which names its original");
    }
    removeAll(file, layers.merged);
    if (const Node* defaults = file.find("defaults")) {
        std::ranges::move(dottedEntries(*defaults), std::back_inserter(layers.defaults));
    }
    for (const char* key : {"extends", "variant", "remove", "defaults"}) {
        file.remove(key);
    }
    merge(layers.merged, file);
}

} // namespace

Layers readLayers(const std::string& path) {
    Layers layers;
    addLayer(path, layers);
    return layers;
}

} // namespace halfmoon
