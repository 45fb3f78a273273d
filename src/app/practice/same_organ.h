#pragma once

#include "src/formats/description/description.h"

namespace halfmoon {

/// True across an edit of the description that leaves the keyboards as they are.
inline bool isSameOrgan(const Description& one, const Description& other) {
    return one.organId == other.organId &&
           std::ranges::equal(one.spec.keyboards, other.spec.keyboards, {}, &KeyboardSpec::id, &KeyboardSpec::id);
}

} // namespace halfmoon
