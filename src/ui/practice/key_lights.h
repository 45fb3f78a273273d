#pragma once

#include "src/app/practice/player.h"
#include "src/ui/console_model.h"

namespace halfmoon {

/// Lights the keys of the player's own parts: those that should be down, and on each keyboard those that come next.
/// While the piece waits for the player, both are the chord that it waits for.
void lightKeys(const ConsoleModel& organ, const Player& player);
void putOutKeyLights(const ConsoleModel& organ);

} // namespace halfmoon
