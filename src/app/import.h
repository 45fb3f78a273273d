#pragma once

#include "src/app/midi_hub.h"
#include "src/instrument/registrations.h"

namespace halfmoon {

struct ImportReport {
    /// A sentence for each thing that was made.
    QStringList done;
    /// What has no counterpart.
    QStringList leftOut;
};

/// Makes registrations, a controller profile and a console of what one of setBfree's files holds. Nothing of the
/// player's is overwritten, and importing a file again makes nothing twice. Throws InputError; a file with an error
/// changes nothing.
ImportReport importSetbfreeFile(const std::string& path, MidiHub& midi, Registrations& registrations);

} // namespace halfmoon
