#pragma once

#include <map>
#include <string>

namespace halfmoon {

/// The bytes of a user's files by their paths, so that a console can be read again where those files are not.
using FileCopies = std::map<std::string, std::string>;

/// For as long as it lives, the descriptions, ranks and sounds that this thread reads go through `copies`.
class ReadThroughCopies {
public:
    enum class Mode {
        collect, ///< what is not among them is read from the disk, and added
        replay,  ///< the disk is not looked at
    };

    ReadThroughCopies(FileCopies& copies, Mode mode);
    ~ReadThroughCopies();
    ReadThroughCopies(const ReadThroughCopies&) = delete;
    ReadThroughCopies& operator=(const ReadThroughCopies&) = delete;

    /// This thread's, or null.
    static ReadThroughCopies* active();

    bool has(const std::string& path) const;
    /// Throws as readBytes() does.
    const std::string& read(const std::string& path, std::size_t mostBytes);

private:
    FileCopies& copies_;
    Mode mode_;
    ReadThroughCopies* outer_;
};

} // namespace halfmoon
