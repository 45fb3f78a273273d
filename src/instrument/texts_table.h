#pragma once

#include "src/formats/registrations_file.h"

namespace halfmoon {

/// Of a table whose keys are whole ids. Throws InputError.
inline ControlTexts textsOfTable(const Node& table) {
    ControlTexts texts;
    for (const Node& entry : table.entries()) {
        texts[entry.key] = entry.spelled();
    }
    return texts;
}

} // namespace halfmoon
