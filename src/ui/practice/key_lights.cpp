#include "src/ui/practice/key_lights.h"

namespace halfmoon {
namespace {

using LightsByKeyboard = std::map<int, KeyLights>;

LightsByKeyboard lightsOf(const Player& player) {
    LightsByKeyboard lights;
    const KeyChart& chart = *player.chart();
    const PracticeSettings settings = player.settings();
    const Player::Progress progress = player.progress();
    const double furthestSeconds = progress.seconds + Rehearsal::kForesightSeconds * settings.tempo;
    if (settings.waits) {
        if (progress.awaitedChord && chart.chords[*progress.awaitedChord].seconds < furthestSeconds) {
            for (const int index : chart.chords[*progress.awaitedChord].notes) {
                const ChartKey& key = chart.notes[index].key;
                lights[key.keyboard].due.set(key.note);
                lights[key.keyboard].next.set(key.note);
            }
        }
        return lights;
    }

    std::map<int, double> nextSeconds;
    const auto lightBetween = [&](double fromSeconds, double toSeconds, bool showsHeld) {
        for (const int index : chart.notesBetween(fromSeconds, toSeconds)) {
            const auto& [startSeconds, endSeconds, key, part, isOwn, mayBeTied] = chart.notes[index];
            const bool isHeld = startSeconds < fromSeconds;
            if (!isOwn || (isHeld && !showsHeld)) {
                continue;
            }
            if (isHeld) {
                lights[key.keyboard].due.set(key.note);
            } else if (std::abs(startSeconds - nextSeconds.emplace(key.keyboard, startSeconds).first->second) <
                       kTogetherSeconds) {
                lights[key.keyboard].next.set(key.note);
            }
        }
    };
    const Score& score = *player.score();
    const double endSeconds = settings.loopBars ? score.secondsOfBar(settings.loopBars->second + 1) : HUGE_VAL;
    // During a count, the place lies among notes that are not going to be played.
    const double fromSeconds = std::max(progress.seconds, progress.passFromSeconds - kMomentSeconds);
    lightBetween(fromSeconds, std::min(furthestSeconds, endSeconds - kMomentSeconds), fromSeconds == progress.seconds);
    if (furthestSeconds > endSeconds) {
        const double firstSeconds = score.secondsOfBar(settings.loopBars->first) - kMomentSeconds;
        lightBetween(firstSeconds, std::min(firstSeconds + furthestSeconds - endSeconds, endSeconds - kMomentSeconds),
                     false);
    }
    return lights;
}

void show(const ConsoleModel& organ, LightsByKeyboard lights) {
    for (const QVariant& entry : organ.keyboards()) {
        auto* keyboard = entry.value<KeyboardModel*>();
        keyboard->light(lights[keyboard->index()]);
    }
}

} // namespace

void lightKeys(const ConsoleModel& organ, const Player& player) {
    show(organ, lightsOf(player));
}

void putOutKeyLights(const ConsoleModel& organ) {
    show(organ, {});
}

} // namespace halfmoon
