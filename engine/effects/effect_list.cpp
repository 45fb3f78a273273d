#include "engine/effects/effect.h"

// Each name is that of a file, and of its namespace, in which effectType() returns the effect's declaration.
// clang-format off
#define HALFMOON_EFFECTS(EFFECT) \
    EFFECT(scanner) \
    EFFECT(preamp) \
    EFFECT(tremulant) \
    EFFECT(amplifier) \
    EFFECT(rotary) \
    EFFECT(rotary_lite) \
    EFFECT(spring) \
    EFFECT(room) \
    EFFECT(convolution) \
    EFFECT(chorus) \
    EFFECT(flanger) \
    EFFECT(phaser) \
    EFFECT(vibrato) \
    EFFECT(doubler) \
    EFFECT(swell) \
    EFFECT(eq) \
    EFFECT(limiter)
// clang-format on

namespace halfmoon {

#define HALFMOON_DECLARE(name)                                                                                         \
    namespace effects::name {                                                                                          \
    EffectType effectType();                                                                                           \
    }
HALFMOON_EFFECTS(HALFMOON_DECLARE)

const std::vector<EffectType>& effectTypes() {
#define HALFMOON_CALL(name) effects::name::effectType(),
    static const std::vector<EffectType> types{HALFMOON_EFFECTS(HALFMOON_CALL)};
    return types;
}

const EffectType* findEffectType(std::string_view name) {
    const auto found = std::ranges::find(effectTypes(), name, &EffectType::name);
    return found == effectTypes().end() ? nullptr : &*found;
}

} // namespace halfmoon
