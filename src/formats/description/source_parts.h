#pragma once

#include "src/formats/description/description.h"

namespace halfmoon {

/// The controls that have no handle on the panel or among the stops and belong to no effect, by the part of the
/// instrument that declared them. Those that only the description declares come last, without a label.
std::vector<SourcePart> sourceParts(const Description& console);

} // namespace halfmoon
