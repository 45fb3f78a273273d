#include "src/mapping/silence.h"

#include "engine/pipes/key_router.h"

#include <algorithm>

namespace halfmoon {
namespace {

bool reachesAnyPipe(int keyboard, const PipeOrganSpec& organ, std::span<const float> values) {
    KeyRouter router(organ);
    for (int note = 0; note < kNoteCount; ++note) {
        router.take(Event::key(EventType::keyDown, keyboard, note));
        router.take(Event::key(EventType::keyDepth, keyboard, note, 1));
    }
    router.route(values);
    for (int rank = 0; rank < std::ssize(organ.ranks); ++rank) {
        if (router.notesOf(rank).any()) {
            return true;
        }
    }
    for (int trap = 0; trap < std::ssize(organ.traps); ++trap) {
        if (router.keysOfTrap(trap).held) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<Silence> silenceOf(int keyboard, const ConsoleSpec& console, std::span<const float> values) {
    if (console.pipeOrgan && reachesAnyPipe(keyboard, *console.pipeOrgan, values)) {
        return std::nullopt;
    }
    const KeyboardSpec& keys = console.keyboards[keyboard];
    if (keys.drawbarSets.empty()) {
        return console.pipeOrgan ? std::optional(Silence::noStop) : std::nullopt;
    }
    const ControlGroup* set = console.controls.findGroup(keys.soundingSet(values));
    if (set == nullptr) {
        return Silence::cancelKey;
    }
    const bool anyIsOut = std::ranges::any_of(set->members, [&](int drawbar) { return values[drawbar] > 0; });
    return anyIsOut ? std::nullopt : std::optional(Silence::drawbarsIn);
}

} // namespace halfmoon
