#include "src/instrument/host.h"

#include "src/instrument/translation.h"

namespace halfmoon {

void KioskPolicy::requireUnlocked() const {
    if (!allowsSaving(Saved::settings)) {
        throw InputError(translate("Registrations", "Nothing can be saved while the kiosk is locked."));
    }
}

} // namespace halfmoon
