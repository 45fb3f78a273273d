#include "src/voicing/samples/hearing.h"

#include "src/voicing/samples/release_splice.h"
#include "src/voicing/samples/side_tones.h"

namespace halfmoon {
namespace {

/// One tremulant beats alike for all its pipes, within this share.
constexpr double kSameRateShare = 0.12;

/// An editor's fade is over far sooner than any pipe in any room.
bool hasOwnRelease(const Recording& recording, const Segments& segments) {
    constexpr double kLongestFadeSeconds = 0.06;
    return segments.release && recording.seconds() - segments.release->fromSeconds > kLongestFadeSeconds;
}

/// Greater the fewer bins hold the power. A tremulant spreads each harmonic over many.
double sharpnessOf(const Spectrum& spectrum) {
    return deviationOf(spectrum.power) / meanOf(spectrum.power);
}

void hearHeldSound(const Sample& sample, Recording recording, Hearing& hearing) {
    const Segments segments = segmentsOf(recording, std::nullopt);
    if (sample.openRelease && !hasOwnRelease(recording, segments)) {
        try {
            recording = withRelease(recording, decodeRecording(sample.openRelease()));
            hearing.takesRelease = true;
        } catch (const InputError& error) {
            hearing.remarks.push_back(std::string("its release was left out: ") + error.what());
        }
    }
    const Span steady = hearing.takesRelease ? segmentsOf(recording, std::nullopt).steady : segments.steady;
    Spectrum spectrum = spectrumOf(recording, steady, 1);
    hearing.tremulant = tremulantOf(recording, steady, spectrum);
    if (hearing.tremulant) {
        Spectrum steadied = spectrumOf(withoutTremulant(recording, *hearing.tremulant), steady, 1);
        if (sharpnessOf(steadied) > sharpnessOf(spectrum)) {
            spectrum = std::move(steadied);
        } else {
            hearing.tremulant.reset();
        }
    }
    hearing.tones = tonesOf(spectrum);
    refuseUnpitched(spectrum, hearing.tones);
    double blurShare = 0;
    if (hearing.tremulant) {
        GatheredTones gathered = gatherTones(spectrum, hearing.tones, hearing.tremulant->figures);
        hearing.tones = std::move(gathered.tones);
        hearing.tremulant->echoCents = gathered.swingCents;
        blurShare = std::exp2(gathered.swingCents / 1200) - 1;
    }
    hearing.pitch.guesses = pitchGuessesOf(hearing.tones, spectrum.binHz, blurShare);
}

} // namespace

Hearing hear(const Sample& sample) {
    Hearing hearing;
    hearing.pitch = {{}, sample.key, std::nullopt, sample.noteHint};
    Recording recording;
    try {
        recording = decodeRecording(sample.open());
        refuseSilentOrClipped(recording);
    } catch (const InputError& error) {
        hearing.refusal = error.what();
        return hearing;
    }
    hearing.pitch.markedNote = recording.markers.note;
    hearing.diesAway = diesAway(recording);
    try {
        hearHeldSound(sample, std::move(recording), hearing);
    } catch (const InputError& error) {
        hearing.heldRefusal = error.what();
    }
    return hearing;
}

std::optional<TremulantFigures> settleTremulant(std::vector<Hearing>& hearings) {
    const auto medianOfAll = [&](double TremulantFigures::*figure) {
        Numbers values;
        for (const Hearing& hearing : hearings) {
            if (hearing.isHeld() && hearing.tremulant) {
                values.push_back(hearing.tremulant->wholeFigures().*figure);
            }
        }
        return values.empty() ? 0 : medianOf(values);
    };
    const double rateHz = medianOfAll(&TremulantFigures::rateHz);
    const auto beatsAlike = [&](const Hearing& hearing) {
        return hearing.isHeld() && hearing.tremulant &&
               std::abs(hearing.tremulant->figures.rateHz - rateHz) < kSameRateShare * rateHz;
    };
    const auto held = std::ranges::count_if(hearings, &Hearing::isHeld);
    const auto alike = std::ranges::count_if(hearings, beatsAlike);
    const bool isShared = alike >= 3 && 2 * alike >= held;
    for (Hearing& hearing : hearings) {
        if (hearing.tremulant && !(isShared && beatsAlike(hearing)) && !hearing.tremulant->isUnmistakable()) {
            hearing.tremulant.reset();
        }
    }
    const auto left = std::ranges::count_if(hearings, [](const Hearing& one) { return one.isHeld() && one.tremulant; });
    if (left == 0 || 2 * left < held) {
        return std::nullopt;
    }
    return TremulantFigures{medianOfAll(&TremulantFigures::rateHz), medianOfAll(&TremulantFigures::cents),
                            medianOfAll(&TremulantFigures::db)};
}

Recording recordingOf(const Sample& sample, const Hearing& hearing) {
    Recording recording = decodeRecording(sample.open());
    // The file may have changed since it was heard.
    if (recording.frames() < 2) {
        throw InputError("it is silent");
    }
    if (hearing.takesRelease) {
        recording = withRelease(std::move(recording), decodeRecording(sample.openRelease()));
    }
    return hearing.tremulant ? withoutTremulant(recording, *hearing.tremulant) : recording;
}

} // namespace halfmoon
