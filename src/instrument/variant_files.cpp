#include "src/instrument/variant_files.h"

#include "engine/dsp/response_level.h"
#include "src/formats/description/variant.h"
#include "src/formats/sound/impulse_response.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/toml_file.h"
#include "src/formats/text/write_file.h"
#include "src/instrument/translation.h"

#include <cmath>

namespace halfmoon {
namespace {

constexpr std::size_t kMostResponseBytes = 128 << 20;
/// A response that is fainter holds nothing but the noise of its last bit.
constexpr double kFaintestResponseDb = -100;

/// Reads it as the engine would.
void checkResponse(const std::string& path, const EffectType& type, double sampleRate) {
    const std::string& key = soundFileSetting(type)->key;
    ConsoleSpec trial;
    EffectSpec effect = declareEffect(type, type.name, trial.controls);
    effect.settings.set(key, path);
    trial.buses.push_back({.name = "trial", .chain = {effect}});
    trial = withSoundsLoaded(std::move(trial), sampleRate);
    const double gainDb = responseGainDb(trial.buses.front().chain.front().settings.sound(key), sampleRate);
    if (!std::isfinite(gainDb) || gainDb < kFaintestResponseDb) {
        throw InputError({path}, translate("SoundEditor", "it holds no sound"));
    }
}

} // namespace

bool isPresent(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::symlink_status(path, ignored));
}

std::optional<std::string> textIfPresent(const std::string& path) {
    return isPresent(path) ? std::optional(readText(path)) : std::nullopt;
}

std::string numberedPath(const std::filesystem::path& path, int number) {
    const std::string suffix = number > 1 ? "-" + std::to_string(number) : "";
    return path.parent_path() / (path.stem().string() + suffix + path.extension().string());
}

void saveOrRemove(const std::string& path, const std::optional<std::string>& bytes) {
    try {
        std::error_code error;
        if (bytes) {
            writeWholeFile(path, *bytes);
        } else if (std::filesystem::remove(path, error); error) {
            throw InputError(error.message());
        }
    } catch (const InputError& error) {
        throw InputError(withArguments(translate("SoundEditor", "Nothing was changed, since %1 cannot be written: %2"),
                                       {path, error.what()}));
    }
}

void requireNoHeir(const std::string& path) {
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(std::filesystem::path(path).parent_path(), ignored)) {
        std::string extended;
        try {
            const bool isDescription = entry.path().extension() == ".toml" && entry.is_regular_file(ignored);
            extended = isDescription ? readToml(entry.path()).textOr("extends", "") : "";
        } catch (const InputError&) {
            continue;
        }
        if (!extended.empty() && canonicalPath(pathBeside(entry.path(), extended)) == path) {
            throw InputError(withArguments(translate("SoundEditor", "%1 is kept, since %2 extends it."),
                                           {path, entry.path().filename()}));
        }
    }
}

std::string keepResponse(const std::string& response, const EffectType& type, double sampleRate,
                         const std::string& folder) {
    std::string bytes;
    try {
        checkResponse(response, type, sampleRate);
        bytes = readBytesFromDisk(response, kMostResponseBytes);
    } catch (const InputError& error) {
        throw InputError(withArguments(translate("SoundEditor", "This is no impulse response that can be used. %1"),
                                       {error.what()}));
    }
    // A description is UTF-8, which a file's name need not be.
    const std::string name = decodeText(std::filesystem::path(response).filename().string());
    for (int number = 1;; ++number) {
        std::string copy = numberedPath(std::filesystem::path(folder) / name, number);
        if (!isPresent(copy)) {
            saveOrRemove(copy, bytes);
            return copy;
        }
        std::error_code unreadable;
        if (std::filesystem::file_size(copy, unreadable) == bytes.size() &&
            readBytesFromDisk(copy, kMostResponseBytes) == bytes) {
            return copy;
        }
    }
}

} // namespace halfmoon
