#pragma once

#include "src/formats/text/node.h"

// For those who read the user's files and never write them. Each is empty if the user has none, and throws InputError.
namespace halfmoon {

Node readUserFile(const std::string& path, int newestFormat);
Node readUserRegistrationsFile();

} // namespace halfmoon
