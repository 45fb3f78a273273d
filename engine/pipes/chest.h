#pragma once

#include "engine/pipes/pipe_organ_spec.h"
#include "engine/source.h"

namespace halfmoon {

/// One of an organ's chests as a source, with one stereo port.
std::shared_ptr<const SourcePlan> chestPlan(std::shared_ptr<const PipeOrganSpec> organ, int chest);

} // namespace halfmoon
