#pragma once

#include "src/formats/text/words.h"

#include <memory>

namespace halfmoon {

/// The files of a sample set, in a folder or a package. Sets come from Windows, so a path may have backslashes, and
/// may differ from its file's in letter case and encoding. Any thread may read.
class SetFiles {
public:
    virtual ~SetFiles() = default;

    virtual bool has(std::string_view path) const = 0;
    /// At most the first `mostBytes`. Throws InputError, without a place.
    virtual std::string read(std::string_view path, std::size_t mostBytes) const = 0;
    /// Of the files that lie in `folder` itself.
    virtual Words namesIn(std::string_view folder) const = 0;
};

std::unique_ptr<SetFiles> filesInFolder(const std::string& folder);
/// A .orgue file. What it lacks is looked for in the packages beside it. Throws InputError.
std::unique_ptr<SetFiles> filesInPackage(const std::string& path);

} // namespace halfmoon
