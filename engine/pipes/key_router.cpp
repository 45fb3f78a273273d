#include "engine/pipes/key_router.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

// Apart, so that a finger which trembles on the spring does not make the second touch chatter.
constexpr float kSecondTouchMakes = 0.6F;
constexpr float kSecondTouchBreaks = 0.45F;

NoteSet shifted(const NoteSet& notes, int semitones) {
    return semitones >= 0 ? notes << semitones : notes >> -semitones;
}

NoteSet picked(const NoteSet& notes, CoupledKeys keys) {
    if (keys == CoupledKeys::all || notes.none()) {
        return notes;
    }
    return NoteSet().set(keys == CoupledKeys::lowest ? lowestOf(notes) : highestOf(notes));
}

NoteSet within(const NoteSet& notes, int lowest, int highest) {
    const int above = kNoteCount - 1 - highest;
    return (notes >> lowest << lowest) << above >> above;
}

} // namespace

int crescendoStepAt(float position) {
    return static_cast<int>(std::lround(position * kCrescendoSteps));
}

bool hasWind(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values) {
    return std::ranges::all_of(knob.ventils, [&](const VentilSpec& ventil) {
        const bool on = values[ventil.control] > 0;
        return ventil.admits ? on || values[controls.tutti] > 0 : !on;
    });
}

bool acts(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values) {
    const bool on = values[knob.control] > 0 || (knob.inTutti && values[controls.tutti] > 0) ||
                    (knob.crescendoStep > 0 && crescendoStepAt(values[controls.crescendo]) >= knob.crescendoStep);
    return on && hasWind(knob, controls, values);
}

KeyRouter::KeyRouter(const PipeOrganSpec& organ)
    : organ_(organ), divisions_(organ.divisions.size()), couplers_(organ.couplers.size()), stops_(organ.stops.size()),
      ranks_(organ.ranks.size()), traps_(organ.traps.size()) {
    for (int index = 0; index < std::ssize(organ.stops); ++index) {
        const StopSpec& stop = organ.stops[index];
        for (const int rank : stop.ranks) {
            ranks_[rank].stops.push_back(index);
            ranks_[rank].hasStopLevels |= stop.levelDb != 0;
        }
        if (stop.articulation.pizzicato || stop.articulation.reiterateHz > 0) {
            stops_[index].relay = std::make_unique<KeyRelay>(stop.articulation);
        }
    }
    for (std::size_t index = 0; index < couplers_.size(); ++index) {
        const CouplerSpec& coupler = organ.couplers[index];
        if (coupler.keys == CoupledKeys::melody) {
            couplers_[index].melody = std::make_unique<MelodyFinder>();
        }
        if (coupler.articulation.pizzicato) {
            couplers_[index].relay = std::make_unique<KeyRelay>(coupler.articulation);
        }
    }
    int keyboardCount = 0;
    for (const DivisionSpec& division : organ.divisions) {
        keyboardCount = std::max(keyboardCount, division.keyboard + 1);
    }
    held_.resize(keyboardCount);
    transferred_.resize(keyboardCount);
}

bool KeyRouter::take(const Event& event) {
    if (event.keyboard >= held_.size()) {
        return false;
    }
    Touches& touches = held_[event.keyboard];
    const Touches before = touches;
    if (event.type == EventType::keyDepth) {
        touches[1][event.note] = event.value >= (touches[1][event.note] ? kSecondTouchBreaks : kSecondTouchMakes);
    } else {
        touches[0][event.note] = event.type == EventType::keyDown;
        touches[1][event.note] = false;
    }
    return touches != before;
}

void KeyRouter::route(std::span<const float> values) {
    clock_.clearAlarm();
    routeKeyboards(values);
    routeCouplers(values);
    routeStops(values);
    routeTraps(values);
}

double KeyRouter::stopDbOf(int rank, int note) const {
    double loudestDb = std::numeric_limits<double>::lowest();
    for (const int stop : ranks_[rank].stops) {
        if (stops_[stop].notes[note]) {
            loudestDb = std::max(loudestDb, organ_.stops[stop].levelDb);
        }
    }
    return loudestDb;
}

void KeyRouter::routeKeyboards(std::span<const float> values) {
    std::ranges::fill(transferred_, Touches{});
    for (int keyboard = 0; keyboard < std::ssize(held_); ++keyboard) {
        const auto transfer = std::ranges::find(organ_.transfers, keyboard, &TransferSpec::keyboard);
        const int played = transfer == organ_.transfers.end()
                               ? keyboard
                               : transfer->keyboards[static_cast<int>(values[transfer->control])];
        transferred_[played][0] |= held_[keyboard][0];
        transferred_[played][1] |= held_[keyboard][1];
    }
    for (std::size_t index = 0; index < divisions_.size(); ++index) {
        const DivisionSpec& spec = organ_.divisions[index];
        DivisionRoute& division = divisions_[index];
        const NoteSet& keys = transferred_[spec.keyboard][spec.secondTouch ? 1 : 0];
        const bool unisonOff =
            spec.unisonOffControl && values[*spec.unisonOffControl] > 0 && values[organ_.controls.tutti] == 0;
        division.hasNewKey = (keys & ~division.keys).any();
        division.keys = keys;
        division.notes = unisonOff ? NoteSet() : keys;
    }
}

void KeyRouter::routeCouplers(std::span<const float> values) {
    for (std::size_t index = 0; index < couplers_.size(); ++index) {
        const CouplerSpec& spec = organ_.couplers[index];
        CouplerRoute& coupler = couplers_[index];
        const NoteSet& keys = divisions_[spec.to].keys;
        // Relays follow the keys even while their coupler is off, so that it can come on in the middle of a phrase.
        coupler.keys = coupler.melody ? coupler.melody->follow(keys, clock_) : picked(keys, spec.keys);
        if (coupler.relay) {
            coupler.keys = coupler.relay->follow(coupler.keys, clock_);
        }
        coupler.acts = acts(spec.knob, organ_.controls, values);
    }
    // Notes are only ever added, so even a ring of chained couplers comes to rest.
    for (bool grew = true; std::exchange(grew, false);) {
        for (std::size_t index = 0; index < couplers_.size(); ++index) {
            const CouplerSpec& spec = organ_.couplers[index];
            if (!couplers_[index].acts) {
                continue;
            }
            const NoteSet notes = shifted(couplers_[index].keys, spec.semitones);
            divisions_[spec.from].notes |= notes;
            for (const int next : spec.chained) {
                grew = grew || (notes & ~couplers_[next].keys).any();
                couplers_[next].keys |= notes;
            }
        }
    }
}

void KeyRouter::routeStops(std::span<const float> values) {
    for (std::size_t index = 0; index < stops_.size(); ++index) {
        const StopSpec& spec = organ_.stops[index];
        StopRoute& stop = stops_[index];
        const NoteSet& keys = divisions_[spec.division].notes;
        const NoteSet passed = stop.relay ? stop.relay->follow(keys, clock_) : keys;
        stop.notes = stop.lifted = {};
        if (keys.any() && acts(spec.knob, organ_.controls, values)) {
            stop.notes = shifted(within(passed, spec.lowestKey, spec.highestKey), spec.semitones);
            if (spec.articulation.reiterateHz > 0) {
                stop.lifted = shifted(within(keys & ~passed, spec.lowestKey, spec.highestKey), spec.semitones);
            }
        }
    }
    for (std::size_t index = 0; index < ranks_.size(); ++index) {
        NoteSet wanted;
        NoteSet barred = organ_.ranks[index].silentNotes;
        for (const int stop : ranks_[index].stops) {
            wanted |= stops_[stop].notes;
            barred |= stops_[stop].lifted;
        }
        ranks_[index].notes = wanted & ~barred;
    }
}

void KeyRouter::routeTraps(std::span<const float> values) {
    std::ranges::fill(traps_, TrapKeys{});
    for (const TrapStopSpec& stop : organ_.trapStops) {
        const DivisionRoute& division = divisions_[stop.division];
        if (division.keys.any() && acts(stop.knob, organ_.controls, values)) {
            TrapKeys& trap = traps_[stop.trap];
            trap.held = true;
            trap.struck = trap.struck || division.hasNewKey;
            trap.reiterateHz = std::max(trap.reiterateHz, stop.reiterateHz);
        }
    }
}

} // namespace halfmoon
