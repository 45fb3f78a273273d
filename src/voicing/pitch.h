#pragma once

#include "src/voicing/measures.h"

namespace halfmoon {

/// The pitch of the one note that sounds through `steady`, however weak its fundamental. Throws InputError, without
/// a place, if there are several notes or none.
double pitchOf(const Recording& recording, Span steady);

} // namespace halfmoon
