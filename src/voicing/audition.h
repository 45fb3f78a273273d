#pragma once

#include "engine/engine.h"
#include "src/formats/description/compound_file.h"

namespace halfmoon {

/// All that an Engine needs to sound one pipe: dry, mono, in tune and on steady wind.
struct Audition {
    /// `note` may lie between two keys.
    Audition(const RankVoice& voice, double note, double heldSeconds, double sampleRate);
    /// All the pipes of one key. Throws InputError if it has none.
    Audition(const CompoundVoice& compound, int key, double heldSeconds, double sampleRate);

    std::vector<float> render() const;

    ConsoleSpec console;
    EngineSetup setup;
    std::vector<Event> events;
    /// To the end of its release.
    std::int64_t frames = 0;

private:
    Audition(std::vector<RankSpec> ranks, double heldSeconds, double sampleRate);
};

} // namespace halfmoon
