#include "src/voicing/samples/pitch_choice.h"

#include "engine/pipes/rank_voice.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// As much as one harmonic 34 dB below the strongest.
constexpr double kWitnessVotes = 12;
/// Wide enough for any temperament, and for a marker without its fraction.
constexpr double kSameNoteSemitones = 0.7;
constexpr std::size_t kNeighbours = 8;
/// Of a note that two witnesses vouch for, this much of the power may be hum or another pipe.
constexpr double kMostVouchedStrayShare = 0.1;
/// Against two witnesses, what lies between the harmonics counts for nothing until it has this much of the power.
constexpr double kNegligibleStrayShare = 0.003;

bool isSameNote(std::optional<double> claim, double note) {
    return claim && std::abs(*claim - note) < kSameNoteSemitones;
}

/// The note that a sample's key would sound, if most of the nearest keys agree on the interval. Those on one side will
/// do, since a stop may break back an octave.
std::vector<double> notesByNeighbours(const std::vector<PitchEvidence>& samples, const PitchEvidence& sample) {
    std::vector<const PitchEvidence*> others;
    for (const PitchEvidence& other : samples) {
        if (sample.key && other.key && &other != &sample && !other.guesses.empty() &&
            !other.guesses.front().isChord()) {
            others.push_back(&other);
        }
    }
    std::ranges::stable_sort(others, {},
                             [&](const PitchEvidence* other) { return std::abs(*other->key - *sample.key); });
    others.resize(std::min(others.size(), kNeighbours));
    const auto notes = transformed<Numbers>(others, [&](const PitchEvidence* other) {
        return noteOfHz(other->guesses.front().hz) + *sample.key - *other->key;
    });
    Numbers agreed;
    for (const double note : notes) {
        const auto agreeing = std::ranges::count_if(notes, [&](double other) { return isSameNote(other, note); });
        if (agreeing >= 2 && 8 * agreeing >= 3 * std::ssize(notes)) {
            agreed.push_back(note);
        }
    }
    return agreed;
}

ChosenPitch choosePitch(const PitchEvidence& sample, const Numbers& neighbourNotes) {
    const auto suitsNeighbours = [&](double note) {
        return std::ranges::any_of(neighbourNotes, [&](double other) { return isSameNote(other, note); });
    };
    const auto witnessesOf = [&](const PitchGuess& guess) {
        const double note = noteOfHz(guess.hz);
        return std::ranges::count(
            std::array{isSameNote(sample.markedNote, note), isSameNote(sample.hintedNote, note), suitsNeighbours(note)},
            true);
    };
    const auto isOneNote = [&](const PitchGuess& guess) {
        return !guess.isChord() || (witnessesOf(guess) >= 2 && guess.strayShare < kMostVouchedStrayShare);
    };
    const PitchGuess* best = &sample.guesses.front();
    const auto votesOf = [&](const PitchGuess& guess) {
        const auto witnesses = static_cast<double>(witnessesOf(guess));
        const bool isSettled = witnesses >= 2 && guess.strayShare < kNegligibleStrayShare;
        return isSettled ? HUGE_VAL : guess.votes + kWitnessVotes * witnesses;
    };
    for (const PitchGuess& guess : sample.guesses) {
        best = isOneNote(guess) && votesOf(guess) > votesOf(*best) ? &guess : best;
    }
    if (!isOneNote(*best)) {
        return {};
    }

    const double note = noteOfHz(best->hz);
    Words others;
    if (best != &sample.guesses.front()) {
        others.push_back(fmt::format("its sound alone suggests {:.0f}", noteOfHz(sample.guesses.front().hz)));
    }
    if (sample.markedNote && !isSameNote(sample.markedNote, note)) {
        others.push_back(fmt::format("its smpl chunk says {:.0f}", *sample.markedNote));
    }
    if (sample.hintedNote && !isSameNote(sample.hintedNote, note)) {
        others.push_back(fmt::format("it is listed as {:.0f}", *sample.hintedNote));
    }
    if (!neighbourNotes.empty() && !suitsNeighbours(note)) {
        others.push_back(fmt::format("its name and its neighbours say {:.0f}", neighbourNotes.front()));
    }
    ChosenPitch chosen{best->hz};
    if (!others.empty()) {
        chosen.remarks.push_back(fmt::format("heard as note {:.0f}, though {}", note, fmt::join(others, ", and ")));
    }
    return chosen;
}

} // namespace

std::vector<ChosenPitch> choosePitches(const std::vector<PitchEvidence>& samples) {
    return transformed<std::vector<ChosenPitch>>(samples, [&](const PitchEvidence& sample) {
        return sample.guesses.empty() ? ChosenPitch{} : choosePitch(sample, notesByNeighbours(samples, sample));
    });
}

} // namespace halfmoon
