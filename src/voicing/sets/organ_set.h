#pragma once

#include "src/voicing/sets/set_files.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// Another program's organ, with the files that its pipes are in.
struct OrganSet {
    SetOrgan organ;
    std::shared_ptr<const SetFiles> files{};
    /// Among `files`, the folder from which its samples' paths start.
    std::string folder{};
    /// The names of the files that its combinations came from.
    Words combinationFiles{};
    /// The texts of its licence and read-me files, by plain names.
    std::map<std::string, std::string> notices{};

    std::string pathOf(const std::string& sample) const { return folder + "/" + sample; }
    /// Each once, in the set's order.
    Words samples() const;
    Words missingSamples() const;
    /// "1 manual and pedals, 11 stops, 1 coupler".
    std::string contents() const;
};

struct SetChoice {
    /// A .organ or .orgue file, or an Aeolus instrument's folder or `definition`.
    std::string path;
    /// Of a package with several, from 1.
    int organNumber = 1;
    /// GrandOrgue's .cmb and .yaml files. Those that lie beside the set and are for it need not be named.
    Words combinationPaths{};
};

/// By its name alone. Hauptwerk's files count too, so that their owners are told what to do.
bool isOrganSet(const std::string& path);
bool isCombinationFile(const std::string& path);

/// Reads no sample. Throws InputError with file, line and cause.
OrganSet openOrganSet(const SetChoice& choice);

} // namespace halfmoon
