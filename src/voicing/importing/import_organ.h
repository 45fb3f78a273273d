#pragma once

#include "src/voicing/importing/rank_building.h"

namespace halfmoon {

struct ImportedOrgan {
    std::string name;
    /// Of its description.
    std::string path;
    /// A sentence for each thing that was made or found.
    Words done{};
    Words leftOut{};
};

/// A folder in `consolesFolder` that is named after the organ, and not there yet.
std::string freeFolderFor(const SetOrgan& organ, const std::string& consolesFolder);

/// Fits the set's pipes and writes its console into `folder`. Nothing is overwritten, and nothing is written unless all
/// is. Returns nothing if it was cancelled. Throws InputError.
std::optional<ImportedOrgan> importOrgan(OrganSet set, const std::string& folder, const ImportProgress& progress);

} // namespace halfmoon
