#include "src/app/practice/rehearsal.h"

namespace halfmoon {

Rehearsal::Rehearsal(Score score, const ConsoleSpec& console, std::vector<float> values, PlayheadOutput& output)
    : console_(console), output_(output), playhead_(std::move(score), console, std::move(values), *this),
      chart_(std::make_shared<KeyChart>(playhead_.score(), console, playhead_.settings())) {}

void Rehearsal::runTo(double clockSeconds, double aheadSeconds) {
    clockSeconds_ = clockSeconds;
    // Keys that were down beforehand count as the piece comes to them.
    do {
        playhead_.runTo(clockSeconds + aheadSeconds);
    } while (playhead_.isHeld() && acceptChord(clockSeconds));
    while (!passes_.empty() && clockSeconds > passes_.front().endClockSeconds + kReachSeconds + latencySeconds_) {
        judgeFirstPass();
    }
    const bool isJudging = std::ranges::any_of(passes_, [](const Pass& pass) { return !pass.chart->chords.empty(); });
    if (!isJudging) {
        std::erase_if(strokes_, [&](const Stroke& stroke) { return stroke.upSeconds < clockSeconds; });
    }
}

void Rehearsal::hear(double clockSeconds, const Event& event) {
    if (event.keyboard >= console_.keyboards.size()) {
        return;
    }
    const ChartKey key{event.keyboard, event.note, console_.keyboards[event.keyboard].kind == KeyboardKind::pedalboard};
    if (event.type == EventType::keyDown) {
        // Two devices' keys may arrive a little out of turn.
        Stroke& stroke = *strokes_.insert(std::ranges::upper_bound(strokes_, clockSeconds, {}, &Stroke::downSeconds),
                                          {key, clockSeconds});
        const std::optional<std::size_t> chord = awaitedChord();
        if (chord &&
            chart_->chords[*chord].seconds - playhead_.seconds() < kForesightSeconds * playhead_.settings().tempo) {
            stroke.wasAwaited = std::ranges::any_of(chart_->chords[*chord].notes,
                                                    [&](int note) { return key.standsFor(chart_->notes[note].key); });
            if (stroke.wasAwaited && !playhead_.isCounting()) {
                acceptChord(clockSeconds);
            }
        }
        return;
    }
    for (Stroke& stroke : strokes_) {
        if (stroke.upSeconds == HUGE_VAL && event.type == EventType::releaseAll) {
            stroke.upSeconds = clockSeconds;
        } else if (stroke.upSeconds == HUGE_VAL && event.type == EventType::keyUp && stroke.key == key) {
            stroke.upSeconds = clockSeconds;
            return;
        }
    }
}

void Rehearsal::play() {
    playhead_.play();
}

void Rehearsal::pause() {
    endPass(true);
    playhead_.pause();
}

void Rehearsal::seek(double seconds) {
    endPass(true);
    playhead_.seek(seconds);
}

void Rehearsal::change(const PracticeSettings& settings) {
    const PracticeSettings& before = playhead_.settings();
    const PracticeSettings next = settings.fittedTo(playhead_.score());
    const bool takesOtherKeys = next.semitones != before.semitones || next.mutedParts != before.mutedParts;
    if (takesOtherKeys || next.waits != before.waits || next.loopBars != before.loopBars) {
        endPass(true);
    }
    if (takesOtherKeys) {
        chart_ = std::make_shared<KeyChart>(playhead_.score(), console_, next);
    }
    playhead_.change(next);
}

double Rehearsal::secondsAt(double clockSeconds) const {
    if (!isInPass()) {
        return playhead_.seconds();
    }
    const Pass& before = passes_[std::max<std::size_t>(passes_.size(), 2) - 2];
    return (!before.isBrokenOff && clockSeconds < before.endClockSeconds ? before : passes_.back())
        .secondsAt(clockSeconds);
}

bool Rehearsal::isWaiting() const {
    return playhead_.isHeld() && isInPass() && clockSeconds_ >= passes_.back().paces.back().clockSeconds;
}

std::optional<std::size_t> Rehearsal::awaitedChord() const {
    if (!isInPass() || !passes_.back().waits || chord_ >= chart_->chordFrom(playhead_.endSeconds())) {
        return std::nullopt;
    }
    return chord_;
}

void Rehearsal::paced(const Pace& pace) {
    const PracticeSettings& settings = playhead_.settings();
    if (!isInPass()) {
        const bool isRepeat =
            !passes_.empty() && !passes_.back().isBrokenOff && passes_.back().endClockSeconds == pace.clockSeconds;
        passes_.push_back({.chart = chart_,
                           .fromSeconds = playhead_.seconds(),
                           .slowestTempo = settings.tempo,
                           .waits = settings.waits,
                           .beginsUnannounced = !isRepeat && !playhead_.isCounting()});
        await(chart_->chordFrom(playhead_.seconds()));
    }
    Pass& pass = passes_.back();
    pass.slowestTempo = std::min(pass.slowestTempo, settings.tempo);
    // A piece that goes on after a wait does so from the key's time, which lies before the playhead's.
    while (!pass.paces.empty() && pass.paces.back().clockSeconds >= pace.clockSeconds) {
        pass.paces.pop_back();
    }
    pass.paces.push_back(pace);
}

void Rehearsal::endPass(bool isBrokenOff) {
    if (isInPass()) {
        Pass& pass = passes_.back();
        pass.toSeconds = playhead_.seconds();
        pass.endClockSeconds = playhead_.clockSeconds();
        pass.isBrokenOff = isBrokenOff;
    }
}

void Rehearsal::await(std::size_t chord) {
    chord_ = chord;
    playhead_.holdAt(awaitedChord() ? chart_->chords[chord].seconds : HUGE_VAL);
}

bool Rehearsal::acceptChord(double clockSeconds) {
    if (!awaitedChord()) {
        return false;
    }
    const KeyChart::Chord& chord = chart_->chords[chord_];
    std::vector<Stroke*> taken;
    for (const int index : chord.notes) {
        const KeyChart::Note& note = chart_->notes[index];
        const std::size_t takenBefore = taken.size();
        // A repeated note needs a stroke of its own.
        for (Stroke& stroke : strokes_) {
            if (stroke.upSeconds == HUGE_VAL && stroke.key.standsFor(note.key) && (!stroke.isSpent || note.mayBeTied)) {
                taken.push_back(&stroke);
            }
        }
        if (taken.size() == takenBefore) {
            return false;
        }
    }
    for (Stroke* stroke : taken) {
        stroke->isSpent = true;
    }
    await(chord_ + 1);
    playhead_.goOnTo(chord.seconds, clockSeconds);
    return true;
}

void Rehearsal::judgeFirstPass() {
    const Pass pass = std::move(passes_.front());
    passes_.pop_front();
    const bool isRepeated = !pass.isBrokenOff && !passes_.empty();
    const std::optional<RunResult> result =
        judge(pass, isRepeated ? &passes_.front() : nullptr, strokes_, latencySeconds_);
    std::erase_if(strokes_,
                  [&](const Stroke& stroke) { return stroke.upSeconds < pass.endClockSeconds - kReachSeconds; });
    // Marks for another transposition or other parts would lie beside the notes.
    if (!result || pass.chart != chart_) {
        return;
    }
    results_.push_back(*result);

    PracticeSettings settings = playhead_.settings();
    const double firstSeconds = settings.loopBars ? playhead_.score().secondsOfBar(settings.loopBars->first) : 0;
    const bool isComplete = !pass.isBrokenOff && chart_->chordFrom(pass.fromSeconds) == chart_->chordFrom(firstSeconds);
    if (settings.speedsUp && settings.tempo < 1 && isComplete && !pass.waits && result->marks.empty()) {
        settings.tempo = std::min(settings.tempo + kTempoStep, 1.0);
        playhead_.change(settings);
    }
}

} // namespace halfmoon
