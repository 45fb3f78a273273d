#include "src/voicing/sets/set_files.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"

#include <QString>
#include <fmt/format.h>
#include <zip.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <map>
#include <mutex>

namespace halfmoon {
namespace {

namespace fs = std::filesystem;

constexpr zip_int64_t kMostPackedFiles = 200'000;
constexpr std::size_t kMostPackages = 32;

/// The same text for every way in which one name is written.
std::string folded(std::string_view name) {
    return QString::fromStdString(decodeText(name))
        .normalized(QString::NormalizationForm_C)
        .toCaseFolded()
        .toStdString();
}

fs::path relativePath(std::string_view written) {
    std::string path(written);
    std::ranges::replace(path, '\\', '/');
    return fs::path("./" + path).lexically_normal();
}

/// `readPiece` fills a buffer and returns how far; 0 at the end.
std::string readInPieces(std::size_t mostBytes, auto readPiece) {
    std::string bytes;
    std::array<char, 1 << 16> piece{};
    while (bytes.size() < mostBytes) {
        const std::size_t count = readPiece(piece.data(), std::min(piece.size(), mostBytes - bytes.size()));
        if (count == 0) {
            break;
        }
        bytes.append(piece.data(), count);
    }
    return bytes;
}

class FolderFiles final : public SetFiles {
public:
    explicit FolderFiles(fs::path folder) : folder_(std::move(folder)) {}

    bool has(std::string_view path) const override { return isFile(located(path)); }

    std::string read(std::string_view path, std::size_t mostBytes) const override {
        const fs::path found = located(path);
        if (!isFile(found)) {
            throw InputError("it is missing");
        }
        std::ifstream file(found, std::ios::binary);
        if (!file) {
            throw InputError("it cannot be read: " + std::generic_category().message(errno));
        }
        return readInPieces(mostBytes, [&](char* piece, std::size_t size) {
            return static_cast<std::size_t>(file.read(piece, static_cast<std::streamsize>(size)).gcount());
        });
    }

    Words namesIn(std::string_view folder) const override {
        const fs::path found = located(folder);
        const std::scoped_lock lock(mutex_);
        Words names;
        for (const auto& [key, name] : listingOf(found)) {
            if (isFile(found / name)) {
                names.push_back(name);
            }
        }
        return names;
    }

private:
    /// Names as they are, by their folded forms.
    using Listing = std::map<std::string, std::string>;

    /// A pipe or a device might never end.
    static bool isFile(const fs::path& path) {
        std::error_code ignored;
        return fs::is_regular_file(path, ignored);
    }

    const Listing& listingOf(const fs::path& folder) const {
        const auto [listing, isNew] = listings_.try_emplace(folder);
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); isNew && !error && entry != end(entry);
             entry.increment(error)) {
            const std::string name = entry->path().filename();
            listing->second.emplace(folded(name), name);
        }
        return listing->second;
    }

    fs::path located(std::string_view path) const {
        const std::scoped_lock lock(mutex_);
        fs::path found = folder_;
        for (const fs::path& part : relativePath(path)) {
            std::error_code ignored;
            if (fs::exists(found / part, ignored)) {
                found /= part;
            } else if (const Listing& names = listingOf(found); names.contains(folded(part.native()))) {
                found /= names.at(folded(part.native()));
            } else {
                return {};
            }
        }
        return found;
    }

    fs::path folder_;
    mutable std::mutex mutex_;
    mutable std::map<fs::path, Listing> listings_;
};

class PackageFiles final : public SetFiles {
public:
    explicit PackageFiles(const std::string& path) {
        add(path);
        const fs::path folder = fs::absolute(path).parent_path();
        for (const std::string& name : FolderFiles(folder).namesIn("")) {
            if (endsInOneOf(name, {"orgue"}) && name != fs::path(path).filename() && others_.size() < kMostPackages) {
                others_.push_back(folder / name);
            }
        }
    }

    bool has(std::string_view path) const override {
        const std::scoped_lock lock(mutex_);
        return find(path) != nullptr;
    }

    std::string read(std::string_view path, std::size_t mostBytes) const override {
        const std::scoped_lock lock(mutex_);
        const Member* member = find(path);
        if (member == nullptr) {
            throw InputError("it is missing");
        }
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(member->package, member->index, 0),
                                                                     zip_fclose);
        if (file == nullptr) {
            throw InputError(fmt::format("it cannot be unpacked: {}", zip_strerror(member->package)));
        }
        return readInPieces(mostBytes, [&](char* piece, std::size_t size) {
            const zip_int64_t count = zip_fread(file.get(), piece, size);
            if (count < 0) {
                throw InputError(fmt::format("it cannot be unpacked: {}", zip_file_strerror(file.get())));
            }
            return static_cast<std::size_t>(count);
        });
    }

    Words namesIn(std::string_view folder) const override {
        const std::scoped_lock lock(mutex_);
        const fs::path wanted = fs::path(folded(relativePath(std::string(folder) + "/x").native())).parent_path();
        Words names;
        for (const auto& [key, member] : members_) {
            if (member.package == packages_.front().get() && fs::path(key).parent_path() == wanted &&
                !key.ends_with('/')) {
                names.push_back(fs::path(key).filename());
            }
        }
        return names;
    }

private:
    struct Member {
        zip_t* package;
        zip_uint64_t index;
    };

    void add(const std::string& path) const {
        int code = 0;
        zip_t* package = zip_open(path.c_str(), ZIP_RDONLY, &code);
        if (package == nullptr) {
            throw InputError({path}, code == ZIP_ER_NOENT ? "there is no such file"
                                                          : "this is no organ package, or it is damaged or cut short");
        }
        packages_.emplace_back(package, zip_discard);
        const zip_int64_t count = zip_get_num_entries(package, 0);
        if (count > kMostPackedFiles) {
            throw InputError({path}, fmt::format("the package holds more than {} files", kMostPackedFiles));
        }
        for (zip_int64_t index = 0; index < count; ++index) {
            if (const char* name = zip_get_name(package, index, ZIP_FL_ENC_RAW)) {
                members_.emplace(folded(relativePath(name).native()),
                                 Member{package, static_cast<zip_uint64_t>(index)});
            }
        }
    }

    const Member* find(std::string_view path) const {
        const std::string key = folded(relativePath(path).native());
        while (!members_.contains(key) && !others_.empty()) {
            const std::string other = std::move(others_.back());
            others_.pop_back();
            try {
                add(other);
            } catch (const InputError&) {
                // What only that package has then counts as missing.
                continue;
            }
        }
        const auto found = members_.find(key);
        return found != members_.end() ? &found->second : nullptr;
    }

    /// libzip serves one thread at a time.
    mutable std::mutex mutex_;
    mutable std::vector<std::unique_ptr<zip_t, void (*)(zip_t*)>> packages_;
    mutable std::map<std::string, Member> members_;
    mutable Words others_;
};

} // namespace

std::unique_ptr<SetFiles> filesInFolder(const std::string& folder) {
    return std::make_unique<FolderFiles>(folder.empty() ? "." : folder);
}

std::unique_ptr<SetFiles> filesInPackage(const std::string& path) {
    return std::make_unique<PackageFiles>(path);
}

} // namespace halfmoon
