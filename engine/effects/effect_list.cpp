#include "engine/effects/effect.h"

// Each name is a function, in the file of that name, that returns the effect's declaration.
// clang-format off
#define HALFMOON_EFFECTS(EFFECT) \
    EFFECT(scannerEffect) \
    EFFECT(preampEffect) \
    EFFECT(tremulantEffect) \
    EFFECT(amplifierEffect) \
    EFFECT(rotaryEffect) \
    EFFECT(rotaryLiteEffect) \
    EFFECT(springEffect) \
    EFFECT(roomEffect) \
    EFFECT(convolutionEffect) \
    EFFECT(chorusEffect) \
    EFFECT(flangerEffect) \
    EFFECT(phaserEffect) \
    EFFECT(vibratoEffect) \
    EFFECT(doublerEffect) \
    EFFECT(swellEffect) \
    EFFECT(eqEffect) \
    EFFECT(limiterEffect)
// clang-format on

namespace halfmoon {

#define HALFMOON_DECLARE(function) EffectType function();
HALFMOON_EFFECTS(HALFMOON_DECLARE)

const std::vector<EffectType>& effectTypes() {
#define HALFMOON_CALL(function) function(),
    static const std::vector<EffectType> types{HALFMOON_EFFECTS(HALFMOON_CALL)};
    return types;
}

const EffectType* findEffectType(std::string_view name) {
    const auto found = std::ranges::find(effectTypes(), name, &EffectType::name);
    return found == effectTypes().end() ? nullptr : &*found;
}

} // namespace halfmoon
