#pragma once

#include "src/instrument/host.h"
#include "src/remote/catalogue.h"

namespace halfmoon {

/// What the page lays out: the blocks of the Panel view in their order, and the controls on them. page/types.d.ts has
/// the shapes.
QJsonObject pagePanel(const Description& console, const KioskPolicy& policy, const Catalogue& catalogue);

} // namespace halfmoon
