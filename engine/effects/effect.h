#pragma once

#include "engine/controls/control.h"
#include "engine/controls/settings.h"
#include "engine/dsp/glide.h"
#include "engine/dsp/limiter_work.h"
#include "engine/dsp/tick.h"

#include <cstdint>
#include <memory>
#include <span>

namespace halfmoon {

/// An effect's controls, smoothed, in the order in which its type declares them.
using EffectControls = std::span<const Glide>;

struct EffectSetup {
    double sampleRate;
    int inputChannels;
    std::uint64_t seed;
    const Settings& settings;
};

/// Far below the last bit of any sound.
inline constexpr float kSilenceLevel = 1e-12F;

/// One tick of sound, processed in place. A mono input stands in both channels.
struct EffectTick {
    Tick& left;
    Tick& right;
    EffectControls controls;
    /// Speed of the generator's motor that feeds this chain: 1 when locked to the mains, or when there is none.
    float motorSpeed;
};

/// The constructor allocates all that the effect will need; everything else runs on an audio thread.
class Effect {
public:
    Effect() = default;
    Effect(const Effect&) = delete;
    Effect& operator=(const Effect&) = delete;
    virtual ~Effect() = default;

    /// Forgets all sound and takes up the controls at once. Comes before the first tick, when the effect is switched
    /// back on, and after it has made a NaN.
    virtual void reset(EffectControls controls) = 0;
    virtual void process(const EffectTick& tick) = 0;
    /// Offered in place of process() once input and output have been silent for a second, with no control moving.
    /// An effect that holds no sound moves only what turns without any, and returns true; its tick is then silent.
    virtual bool rest(const EffectTick& /*tick*/) { return false; }
    /// May come between two ticks, on any thread: does whatever work of the next `tickCount` needs none of their
    /// sound. It never changes the result.
    virtual void workAhead(int /*tickCount*/) {}

    /// Delay that is no part of the sound. Chains are lined up by it, and offline commands take it out.
    virtual int latencyFrames() const { return 0; }
    /// Asked only of Channels::together.
    virtual int outputChannels() const { return 2; }
    /// The present value of one of the type's `readings`.
    virtual float reading(int /*index*/) const { return 0; }
    /// Of an effect that holds peaks down. Asked only while nothing renders.
    virtual LimiterWork limiterWork() const { return {}; }
};

enum class Channels {
    each,     ///< the effect works on `left` alone, and a stereo signal gets two of it
    together, ///< one instance sees both channels
};

struct EffectType {
    std::string name;
    std::string summary;
    Channels channels = Channels::each;
    /// Ids are without the instance's name. Every instance also gets `enabled`.
    std::vector<ControlSpec> controls{};
    std::vector<SettingSpec> settings{};
    /// Names of values that the effect shows to the screen, such as a rotor's angle.
    std::vector<std::string> readings{};
    /// Rough share of the processor, with `rotary` as 10. Decides whether a console is worth a second thread.
    int cost = 1;
    /// How much of that workAhead() can do.
    int costAhead = 0;
    std::unique_ptr<Effect> (*make)(const EffectSetup&) = nullptr;
};

template <typename Kind>
std::unique_ptr<Effect> makeEffect(const EffectSetup& setup) {
    return std::make_unique<Kind>(setup);
}

/// Every effect there is, in the order of the docs.
const std::vector<EffectType>& effectTypes();
/// Null if there is none of that name.
const EffectType* findEffectType(std::string_view name);

} // namespace halfmoon
