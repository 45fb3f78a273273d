#pragma once

#include "src/formats/text/node.h"

namespace halfmoon {

/// Throws InputError with file, line and cause.
Node readToml(const std::string& path);

/// `fileName` is for messages.
Node parseToml(std::string_view text, const std::string& fileName);

/// Text that parseToml() reads back as the same values. Within a table, plain values come before tables.
std::string tomlText(const Node& table);

} // namespace halfmoon
