#include "src/formats/text/file_copies.h"

#include "src/formats/text/input_error.h"
#include "src/formats/text/read_file.h"

#include <filesystem>
#include <utility>

namespace halfmoon {
namespace {

thread_local ReadThroughCopies* activeCopies = nullptr;

/// Without following links, which another machine may not have.
std::string keyOfCopy(const std::string& path) {
    return std::filesystem::path(path).lexically_normal();
}

} // namespace

ReadThroughCopies::ReadThroughCopies(FileCopies& copies, Mode mode)
    : copies_(copies), mode_(mode), outer_(std::exchange(activeCopies, this)) {}

ReadThroughCopies::~ReadThroughCopies() {
    activeCopies = outer_;
}

ReadThroughCopies* ReadThroughCopies::active() {
    return activeCopies;
}

bool ReadThroughCopies::has(const std::string& path) const {
    std::error_code ignored;
    return copies_.contains(keyOfCopy(path)) || (mode_ == Mode::collect && std::filesystem::exists(path, ignored));
}

const std::string& ReadThroughCopies::read(const std::string& path, std::size_t mostBytes) {
    if (const auto found = copies_.find(keyOfCopy(path)); found != copies_.end()) {
        return found->second;
    }
    if (mode_ == Mode::replay) {
        throw ReadError({path}, "the project has no copy of this file");
    }
    std::string bytes = readBytesFromDisk(path, mostBytes);
    return copies_[keyOfCopy(path)] = std::move(bytes);
}

} // namespace halfmoon
