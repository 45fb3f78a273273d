#pragma once

namespace halfmoon {

/// Asks for real-time scheduling of the calling thread, and says whether it has it. A refusal does no harm.
bool requestRealTime();

} // namespace halfmoon
