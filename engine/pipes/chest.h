#pragma once

#include "engine/pipes/hop_synthesis.h"
#include "engine/pipes/pipe_organ_spec.h"
#include "engine/source.h"

namespace halfmoon {

/// Quick only where a hammer or a deep tremulant needs it, since that doubles the work.
HopClock clockFor(const PipeOrganSpec& organ, int chest, double sampleRate);

/// One of an organ's chests as a source, with one stereo port.
std::shared_ptr<const SourcePlan> chestPlan(std::shared_ptr<const PipeOrganSpec> organ, int chest);

} // namespace halfmoon
