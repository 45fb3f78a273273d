#include "src/voicing/segments.h"

#include "src/formats/text/input_error.h"

#include <algorithm>
#include <numeric>

namespace halfmoon {
namespace {

constexpr double kStepSeconds = 0.002;
constexpr double kShortestNoteSeconds = 0.25;
constexpr double kLongestSteadySeconds = 4;

int stepsIn(double seconds) {
    return static_cast<int>(std::lround(seconds / kStepSeconds));
}

/// RMS about each step, without the offset that a converter may add.
Numbers loudnessOf(const Recording& recording, double windowSeconds) {
    const std::int64_t width = std::min<std::int64_t>(std::llround(windowSeconds * recording.rate), recording.frames());
    Numbers loudness(stepsIn(recording.seconds()));
    for (const std::vector<float>& samples : recording.channels) {
        const double offset = std::reduce(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
        const auto energyBetween = [&](std::int64_t from, std::int64_t to) {
            return std::transform_reduce(samples.begin() + from, samples.begin() + to, 0.0, std::plus{},
                                         [&](double sample) { return (sample - offset) * (sample - offset); });
        };
        std::int64_t first = 0;
        double energy = energyBetween(0, width);
        for (int step = 0; step < std::ssize(loudness); ++step) {
            const std::int64_t centre = std::llround(step * kStepSeconds * recording.rate);
            const auto from = std::clamp<std::int64_t>(centre - width / 2, 0, recording.frames() - width);
            energy += energyBetween(first + width, from + width) - energyBetween(first, from);
            first = from;
            loudness[step] += energy;
        }
    }
    for (double& value : loudness) {
        value = std::sqrt(std::max(value, 0.0) / static_cast<double>(width));
    }
    return loudness;
}

double medianBetween(const Numbers& values, int from, int to) {
    return medianOf({values.begin() + from, values.begin() + to});
}

/// The longest run of steps within 12 dB of the loudest that is kept up. A knock or a cough may be louder.
std::pair<int, int> longestLoudRun(const Numbers& loudness) {
    const int keptUp = std::min(stepsIn(2 * kShortestNoteSeconds), static_cast<int>(loudness.size()));
    double loudest = 0;
    for (int from = 0; from + keptUp <= std::ssize(loudness); from += 10) {
        loudest = std::max(loudest, medianBetween(loudness, from, from + keptUp));
    }
    std::pair longest{0, 0};
    for (int step = 0, from = 0; step < std::ssize(loudness); ++step) {
        if (loudness[step] <= loudest / 4) {
            from = step + 1;
        } else if (step + 1 - from > longest.second - longest.first) {
            longest = {from, step + 1};
        }
    }
    return longest;
}

/// A sample's loop and its release marker, where the sound bears them out.
struct MarkedSteps {
    std::optional<std::pair<int, int>> loop;
    std::optional<int> release;
};

MarkedSteps markedStepsOf(const Recording& recording, const Numbers& loudness) {
    const int count = static_cast<int>(loudness.size());
    const auto stepOf = [&](std::int64_t frame) {
        return std::min(stepsIn(static_cast<double>(frame) / recording.rate), count - 1);
    };
    const double loudest = std::ranges::max(loudness);
    MarkedSteps marked;
    if (const auto& loop = recording.markers.loop) {
        const int from = stepOf(loop->fromFrame);
        const int to = stepOf(loop->toFrame);
        const int quarter = (to - from) / 4;
        // Some editors mark the whole file as a loop, silence and all.
        const auto isHeld = [&](int start) {
            return medianBetween(loudness, start, start + 1 + quarter / 8) > loudest / 5;
        };
        if (quarter > 0 && isHeld(from) && isHeld(from + 2 * quarter) && isHeld(to - quarter / 8)) {
            marked.loop = {from, to};
        }
    }
    if (const auto& frame = recording.markers.releaseFrame) {
        const int step = stepOf(*frame);
        const int later = std::min(step + stepsIn(0.8), count - 1);
        if (step > stepsIn(kShortestNoteSeconds)) {
            const double before = medianBetween(loudness, step - stepsIn(0.2), step);
            if (before > loudest / 5 && loudness[later] < before / 3 && loudness[step] > before / 2) {
                marked.release = step;
            }
        }
    }
    return marked;
}

/// The run of steps about a loop that are within 12 dB of it.
std::pair<int, int> loudRunAbout(const Numbers& loudness, std::pair<int, int> loop) {
    const double least = medianBetween(loudness, loop.first, loop.second) / 4;
    while (loop.first > 0 && loudness[loop.first - 1] > least) {
        --loop.first;
    }
    while (loop.second < std::ssize(loudness) && loudness[loop.second] > least) {
        ++loop.second;
    }
    return loop;
}

std::optional<Span> attackOf(const Numbers& loudness, int loudFrom, int loudTo, double steady) {
    const double background = loudFrom > stepsIn(0.3) ? medianBetween(loudness, 0, loudFrom - stepsIn(0.15)) : 0;
    int onset = loudFrom;
    while (onset > 0 && loudness[onset] > std::max(0.015 * steady, 1.5 * background) &&
           loudFrom - onset < stepsIn(0.4)) {
        --onset;
    }
    if (loudness[onset] > 0.6 * steady) {
        return std::nullopt;
    }
    int risen = loudFrom;
    while (risen + 1 < loudTo && loudness[risen] < 0.8 * steady) {
        ++risen;
    }
    // Upper harmonics may go on settling well after the whole has all but arrived.
    const double seconds =
        std::min(std::clamp(4 * (risen - onset) * kStepSeconds, 0.15, 0.9), (loudTo - onset) * kStepSeconds / 2);
    return Span{onset * kStepSeconds, onset * kStepSeconds + seconds};
}

std::optional<Span> releaseOf(const Numbers& loudness, int loudFrom, int loudTo, double steady) {
    const int count = static_cast<int>(loudness.size());
    if (loudTo == count) {
        return std::nullopt;
    }
    int start = loudTo - 1;
    while (start > loudFrom + 1 && loudness[start] < 0.8 * steady) {
        --start;
    }
    const double justBefore = medianBetween(loudness, std::max(loudFrom, start - stepsIn(0.4)), start + 1);
    for (const int earliest = std::max(loudFrom, start - stepsIn(0.15));
         start > earliest && loudness[start] < 0.985 * justBefore;) {
        --start;
    }
    const double background = *std::min_element(loudness.begin() + loudTo, loudness.end());
    int end = loudTo;
    while (end < count && loudness[end] > std::max(0.01 * steady, 2 * background)) {
        ++end;
    }
    return Span{start * kStepSeconds, end * kStepSeconds};
}

/// A marker stands a little before the sound falls, so it only sets limits to where the release is heard to begin.
void obeyMarkers(Segments& segments, const MarkedSteps& marked, double lengthSeconds) {
    constexpr double kLatestAfterMarkerSeconds = 0.4;
    constexpr double kLongestFadeSeconds = 0.05;
    if (!segments.release) {
        return;
    }
    Span& release = *segments.release;
    if (marked.release) {
        const double seconds = *marked.release * kStepSeconds;
        if (release.toSeconds > seconds && std::abs(release.fromSeconds - seconds) > kLatestAfterMarkerSeconds) {
            release.fromSeconds = seconds;
        }
    } else if (marked.loop && lengthSeconds - marked.loop->second * kStepSeconds < kLongestFadeSeconds) {
        // An editor's fade after the loop is not the pipe's release.
        segments.release.reset();
    }
}

} // namespace

Segments segmentsOf(const Recording& recording, std::optional<double> pitchHz) {
    const auto tooShort = [] { return InputError("it holds no note of a quarter of a second or more"); };
    if (recording.seconds() < kShortestNoteSeconds) {
        throw tooShort();
    }
    // Over whole periods, a steady tone has no ripple.
    const double windowSeconds = pitchHz ? std::ceil(0.004 * *pitchHz) / *pitchHz : 0.06;
    const Numbers loudness = loudnessOf(recording, windowSeconds);
    const MarkedSteps marked = markedStepsOf(recording, loudness);
    const auto [from, to] = marked.loop ? loudRunAbout(loudness, *marked.loop) : longestLoudRun(loudness);
    if (to - from < stepsIn(kShortestNoteSeconds)) {
        throw tooShort();
    }
    // The first part only, since a reverberant tail may be longer than the note.
    const double steady = medianBetween(loudness, from, from + 2 * (to - from) / 3);
    Segments segments{attackOf(loudness, from, to, steady), {}, releaseOf(loudness, from, to, steady)};
    // The window sees each edge coming before its middle gets there.
    for (std::optional<Span>* edge : {&segments.attack, &segments.release}) {
        if (*edge && (*edge)->fromSeconds > 0) {
            (*edge)->fromSeconds += windowSeconds / 2;
        }
    }
    obeyMarkers(segments, marked, recording.seconds());
    const double end = segments.release ? segments.release->fromSeconds - 0.02 : recording.seconds();
    const double loudSeconds = from * kStepSeconds;
    const double start = std::min(segments.attack ? segments.attack->toSeconds : loudSeconds, (loudSeconds + end) / 2);
    if (end - start < kShortestNoteSeconds / 3) {
        throw InputError("its sound dies away, where a pipe's would hold steady");
    }
    segments.steady = {start, std::min(end, start + kLongestSteadySeconds)};
    return segments;
}

bool diesAway(const Recording& recording) {
    constexpr double kWindowSeconds = 0.04;
    constexpr double kLatestPeakSeconds = 0.15;
    // A ringing bar spends a third of its fall in the first third of the decibels, and a held pipe far more.
    constexpr double kMostShareOfFall = 0.48;
    if (recording.seconds() < 3 * kWindowSeconds) {
        return false;
    }
    const Numbers loudness = loudnessOf(recording, kWindowSeconds);
    const auto peak = std::ranges::max_element(loudness);
    const auto secondsAt = [&](auto place) { return static_cast<double>(place - loudness.begin()) * kStepSeconds; };
    const auto lastAbove = [&](double db) {
        const double least = *peak * std::pow(10, db / 20);
        return secondsAt(
            std::find_if(loudness.rbegin(), loudness.rend(), [&](double one) { return one >= least; }).base());
    };
    const double onset = secondsAt(std::ranges::find_if(loudness, [&](double one) { return one >= *peak / 10; }));
    const double fallDb = std::max(2 * dbOfPower(*std::min_element(peak, loudness.end()) / *peak) + 3, -30.0);
    const auto fallSeconds = [&](double db) { return lastAbove(db) - onset - kWindowSeconds; };
    return fallDb < -9 && secondsAt(peak) - onset < kLatestPeakSeconds &&
           fallSeconds(fallDb / 3) < kMostShareOfFall * fallSeconds(fallDb);
}

} // namespace halfmoon
