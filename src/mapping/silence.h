#pragma once

#include "engine/console_spec.h"

namespace halfmoon {

/// Why a keyboard's keys sound nothing.
enum class Silence { noStop, cancelKey, drawbarsIn };

/// Nothing if the keyboard sounds while the controls have `values`, or if they cannot tell.
std::optional<Silence> silenceOf(int keyboard, const ConsoleSpec& console, std::span<const float> values);

/// Whether the keyboard may sound in spite of that, as its percussion does with all drawbars in.
inline bool maySoundAnyway(Silence silence, const KeyboardSpec& keyboard) {
    return silence == Silence::drawbarsIn && keyboard.hasMoreThanDrawbars;
}

} // namespace halfmoon
