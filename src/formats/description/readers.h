#pragma once

#include "src/formats/description/description.h"
#include "src/formats/text/node.h"

// The parts of a description, each read into `console` by its own file. All throw InputError.
namespace halfmoon {

/// A description laid over all those that it extends.
struct Layers {
    /// Tables are merged key by key; any other value replaces the one below it.
    Node merged;
    /// The entries of every [defaults] under their full dotted ids, from the lowest layer up.
    std::vector<Node> defaults;
    /// From the top layer down.
    Words files;
    /// The topmost of them that is no variant of the next.
    std::string organFile;
};

Layers readLayers(const std::string& path);

/// A name that becomes part of control ids: small letters, digits, '-' and '_'.
const std::string& checkedName(const Node& entry);

/// Takes the keys of `table` that are among `specs`. Any other key must be one of `otherKeys`.
Settings readSettings(const Node& table, const std::vector<SettingSpec>& specs, Words otherKeys);
SettingValue readSetting(const Node& value, const SettingSpec& spec);

/// The place among the console's keyboards of the one that `name` names; `node` is blamed if there is none.
int keyboardNamed(const std::string& name, const Node& node, const ConsoleSpec& spec);

// One for each type of source.
std::shared_ptr<const SourcePlan> readTonewheels(const Node& source, Description& console);
std::shared_ptr<const SourcePlan> readAdditive(const Node& source, Description& console);
std::shared_ptr<const SourcePlan> readChest(const Node& source, Description& console);

/// [pipes], [divisions], [couplers] and all sources of pipes, which readChest() then only looks up.
void readPipeOrgan(const Node& file, Description& console);

/// [buses], [outputs] and [effects].
void readRouting(const Node& file, ConsoleSpec& spec);

void readPanel(const Node& file, Description& console);

} // namespace halfmoon
