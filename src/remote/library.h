#pragma once

#include "src/remote/catalogue.h"

// The consoles and pieces that a remote may choose from. It knows them by names, and never by paths.
namespace halfmoon {

/// `consoles`: each with its `name` for the command `console`, its `title` and its `summary`.
QJsonObject consoleList(const Description& playing, const Catalogue& catalogue);
std::string nameOfConsole(const Description& playing);
/// What loadConsole() takes for one of those names. Throws InputError, which is Forbidden for a path.
std::string consoleIdOf(const std::string& name, const Description& playing);

/// The names of the `folders` and `pieces` in a `folder` of the music folder, such as "" or "Bach/Trios".
/// Throws InputError, which is Forbidden for what lies outside.
QJsonObject pieceList(const std::string& folder);
/// The path of "Bach/Trios/1.mid". Throws likewise.
std::string pieceInMusicFolder(const std::string& name);

} // namespace halfmoon
