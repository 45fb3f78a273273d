#pragma once

#include "engine/pipes/key_relay.h"
#include "engine/pipes/melody_finder.h"
#include "engine/source.h"

namespace halfmoon {

/// The step that a crescendo shoe stands on, from 0 (closed) to kCrescendoSteps.
int crescendoStepAt(float position);

/// Whether all its ventils are open. The tutti opens those that admit wind. `values` are those of all the console's
/// controls.
bool hasWind(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values);

/// Whether a stop or coupler acts: it has wind, and is drawn by hand or brought on by the crescendo or the tutti.
bool acts(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values);

/// What the keys want of a trap.
struct TrapKeys {
    /// A key has gone down since the route before.
    bool struck = false;
    bool held = false;
    double reiterateHz = 0;
};

/// From keys, through couplers and stops, to the pallets of each rank. It works from what is down and drawn now, so a
/// pipe that two routes reach is open once, until the last of them lets go.
class KeyRouter {
public:
    /// `organ` must outlive it.
    explicit KeyRouter(const PipeOrganSpec& organ);

    /// Takes a key's change. Returns whether that could move a pallet.
    bool take(const Event& event);
    void route(std::span<const float> values);

    void advance(double seconds) { clock_.advance(seconds); }
    /// A relay has run its time, and wants another route().
    bool isDue() const { return clock_.isDue(); }

    /// As of the last route(). It may hold notes for which the rank has no pipe.
    const NoteSet& notesOf(int rank) const { return ranks_[rank].notes; }
    /// Whether any stop plays the rank at a level of its own.
    bool hasStopLevels(int rank) const { return ranks_[rank].hasStopLevels; }
    /// Of the loudest stop that sounds a note among notesOf().
    double stopDbOf(int rank, int note) const;
    const TrapKeys& keysOfTrap(int trap) const { return traps_[trap]; }

private:
    /// First touch, then second.
    using Touches = std::array<NoteSet, 2>;

    struct DivisionRoute {
        NoteSet keys;
        bool hasNewKey = false;
        /// With what couplers bring.
        NoteSet notes;
    };
    struct CouplerRoute {
        std::unique_ptr<MelodyFinder> melody;
        std::unique_ptr<KeyRelay> relay;
        NoteSet keys;
        bool acts = false;
    };
    struct StopRoute {
        std::unique_ptr<KeyRelay> relay;
        NoteSet notes;
        /// Between two strokes of a reiteration. The hammer falls back even if another stop would hold it.
        NoteSet lifted;
    };
    struct RankRoute {
        std::vector<int> stops;
        bool hasStopLevels = false;
        NoteSet notes;
    };

    void routeKeyboards(std::span<const float> values);
    void routeCouplers(std::span<const float> values);
    void routeStops(std::span<const float> values);
    void routeTraps(std::span<const float> values);

    const PipeOrganSpec& organ_;
    RelayClock clock_;
    std::vector<Touches> held_;
    /// After each keyboard has been sent to the one that it stands in for.
    std::vector<Touches> transferred_;
    std::vector<DivisionRoute> divisions_;
    std::vector<CouplerRoute> couplers_;
    std::vector<StopRoute> stops_;
    std::vector<RankRoute> ranks_;
    std::vector<TrapKeys> traps_;
};

} // namespace halfmoon
