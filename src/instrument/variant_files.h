#pragma once

#include "engine/effects/effect.h"

#include <filesystem>
#include <optional>

// The files that the SoundEditor keeps: variants, and the impulse responses that they name. All throw InputError.
namespace halfmoon {

/// A link that leads nowhere counts too.
bool isPresent(const std::string& path);
std::optional<std::string> textIfPresent(const std::string& path);
/// "hall.wav", "hall-2.wav" and so on.
std::string numberedPath(const std::filesystem::path& path, int number);

/// Without `bytes`, the file is removed.
void saveOrRemove(const std::string& path, const std::optional<std::string>& bytes);
/// Throws if a description beside `path` extends it.
void requireNoHeir(const std::string& path);
/// Copies `response` into `folder`, unless the same bytes are there, and returns the copy's path. Refuses one that an
/// effect of this `type` could not use.
std::string keepResponse(const std::string& response, const EffectType& type, double sampleRate,
                         const std::string& folder);

} // namespace halfmoon
